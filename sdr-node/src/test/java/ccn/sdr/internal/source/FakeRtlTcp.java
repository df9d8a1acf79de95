package ccn.sdr.internal.source;

import java.io.DataInputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CopyOnWriteArrayList;

/** An R820T dongle that hears one carrier. Like a real one, it sends old samples for a while after a retune. */
final class FakeRtlTcp implements AutoCloseable {
    static final int RATE_HZ = 2_400_000;
    static final long CARRIER_HZ = 471_100_000;
    private static final int BLOCK_SAMPLES = 8192;
    private static final int STALE_BLOCKS = 2;

    private final ServerSocket server = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
    private final List<String> commands = new CopyOnWriteArrayList<>();
    private final SplittableRandom random = new SplittableRandom(1);

    FakeRtlTcp() throws IOException {
        Thread thread = new Thread(this::serve);
        thread.setDaemon(true);
        thread.start();
    }

    InetSocketAddress address() {
        return (InetSocketAddress) server.getLocalSocketAddress();
    }

    /** Each as its number, a colon and its value. */
    List<String> commands() {
        return commands;
    }

    @Override
    public void close() throws IOException {
        server.close();
    }

    private void serve() {
        try (Socket client = server.accept()) {
            // The kernel's buffer is part of the delay that the settling time has to cover.
            client.setSendBufferSize(BLOCK_SAMPLES);
            DataInputStream in = new DataInputStream(client.getInputStream());
            client.getOutputStream()
                    .write(ByteBuffer.allocate(12)
                            .putInt(0x52544C30)
                            .putInt(5)
                            .putInt(29)
                            .array());
            long centreHz = CARRIER_HZ - 300_000;
            for (long block = 0; ; block++) {
                long nextHz = centreHz;
                while (in.available() >= 5) {
                    int command = in.readByte();
                    int value = in.readInt();
                    commands.add(command + ":" + value);
                    nextHz = command == 1 ? value : nextHz;
                }
                for (int count = nextHz == centreHz ? 1 : STALE_BLOCKS; count > 0; count--) {
                    client.getOutputStream().write(samples(centreHz, block));
                }
                centreHz = nextHz;
            }
        } catch (IOException clientLeft) {
            commands.add("closed");
        }
    }

    private byte[] samples(long centreHz, long block) {
        double cycles = (double) (CARRIER_HZ - centreHz) / RATE_HZ;
        double amplitude = Math.abs(cycles) < 0.5 ? 12 : 0;
        byte[] bytes = new byte[2 * BLOCK_SAMPLES];
        for (int index = 0; index < bytes.length; index++) {
            double phase = 2 * Math.PI * cycles * (block * BLOCK_SAMPLES + index / 2) - index % 2 * Math.PI / 2;
            double carrier = amplitude == 0 ? 0 : amplitude * Math.cos(phase);
            bytes[index] = (byte) Math.round(127.5 + carrier + 6 * random.nextGaussian());
        }
        return bytes;
    }
}
