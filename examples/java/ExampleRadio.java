import ccn.client.CcnClient;
import ccn.client.ClientListener;
import ccn.client.ClientOptions;
import ccn.client.Grant;
import ccn.client.Link;
import ccn.client.Radio;
import ccn.client.Refusal;
import ccn.client.Request;
import ccn.client.StopCause;
import ccn.client.Transmitter;

/** Asks for 200 kHz, and says what a real radio would do. Arguments: HOST:PORT SECONDS. */
public final class ExampleRadio implements Transmitter, ClientListener {
    public static void main(String[] args) throws Exception {
        ExampleRadio example = new ExampleRadio();
        try (CcnClient client = CcnClient.connect(ClientOptions.of(args[0]), example)) {
            Radio radio = client.radio("example-1", example);
            // 3 km east and 4 km north of the origin, at 0 dBm, with an SNR of 15 dB.
            radio.request(Request.of(200_000, new Link.Modelled(3_000, 4_000, 0, 15)));
            Thread.sleep(1_000 * Long.parseLong(args[1]));
        }
    }

    @Override
    public void start(Grant grant) {
        System.out.println("transmit at " + grant.segment().centreHz() + " Hz in band " + grant.bandId());
    }

    @Override
    public void stop(StopCause cause) {
        System.out.println("stop: " + cause);
    }

    @Override
    public void refused(Radio radio, Refusal refusal) {
        System.out.println("refused: " + refusal.message());
    }

    @Override
    public void disconnected(String address, String reason) {
        System.out.println("no connection to " + address + ": " + reason);
    }
}
