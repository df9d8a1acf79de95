package ccn.systemtests.sdr;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import ccn.client.CcnClient;
import ccn.client.ClientListener;
import ccn.client.ClientOptions;
import ccn.client.Grant;
import ccn.client.Link;
import ccn.client.Request;
import ccn.client.StopCause;
import ccn.client.Transmitter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The example's sweep has broadcasts in channels 22, 25 and 26. */
class TelevisionChannelsTest {
    private static final Path SWEEP = Site.ROOT.resolve("examples/uhf/sweep.csv");

    private final List<String> everUsed = new CopyOnWriteArrayList<>();
    private final Map<String, String> onAir = new ConcurrentHashMap<>();

    @TempDir
    Path folder;

    @Test
    void aReplayedSweepClosesTheOccupiedChannelsAndTheRadiosGetOnlyFreeOnes() throws Exception {
        try (Site site = new Site(folder, config());
                CcnClient client = eightRadios(site)) {
            Site.patiently().until(() -> site.zone().radios() == 8);
            assertThat(verdicts(site)).isEqualTo("UUUUUUUU");

            Child sensor = site.node("roof", "--replay", SWEEP.toString());

            Site.patiently().until(() -> onAir.size() == 5);
            assertThat(verdicts(site)).isEqualTo("FOFFOOFF");
            assertThat(everUsed).containsOnly("ch21", "ch23", "ch24", "ch27", "ch28");
            assertThat(sensor.terminate()).isZero();
            assertThat(sensor.output()).doesNotContain("warning");
        }
    }

    @Test
    void ourOwnRadioIsNoPrimaryButABroadcastIsAndASourceThatStallsClosesEverything() throws Exception {
        try (Site site = new Site(folder, config().replace("max_age: 10s", "max_age: 5s"));
                CcnClient client = eightRadios(site)) {
            Child sensor = site.node("roof", "--stdin", "--interval=10ms");
            Site.patiently().until(() -> feed(sensor, 0, 0) && onAir.size() == 5);

            Site.patiently()
                    .until(() -> feed(sensor, 471, 478) && sensor.output().contains("ch21 sounds occupied"));
            long epoch = site.zone().epoch().number();
            Site.patiently()
                    .until(() -> feed(sensor, 471, 478) && site.zone().epoch().number() > epoch + 3);
            // The hold-off would still show a false alarm. The grants would not, since radios take turns.
            assertThat(verdicts(site)).isEqualTo("FOFFOOFF");

            Site.patiently()
                    .until(() -> feed(sensor, 470, 478) && verdicts(site).equals("OOFFOOFF"));
            Site.patiently().until(() -> feed(sensor, 470, 478) && !onAir.containsValue("ch21"));

            Site.patiently().until(() -> onAir.isEmpty() && verdicts(site).equals("UUUUUUUU"));
        }
    }

    private static String config() throws IOException {
        return Files.readString(Site.ROOT.resolve("examples/uhf/coordinator.yaml")) + "timers: {epoch: 100ms}\n";
    }

    /** Sends a sweep that is 20 dB up in the example's broadcasts, and between two frequencies. */
    private static boolean feed(Child sensor, int fromMhz, int toMhz) throws IOException {
        StringBuilder row = new StringBuilder("2026-01-05, 10:00:00, 470000000, 534000000, 250000, 64");
        for (double megahertz = 470; megahertz < 534; megahertz += 0.25) {
            boolean broadcast = List.of(22, 25, 26).contains(21 + (int) (megahertz - 470) / 8);
            row.append(broadcast || (megahertz >= fromMhz && megahertz < toMhz) ? ", -4" : ", -24");
        }
        sensor.type(row + "\n");
        return true;
    }

    private static String verdicts(Site site) {
        return site.zone().bands().stream()
                .map(band -> String.valueOf(band.verdict()).substring(0, 1))
                .collect(joining());
    }

    /** Each fills a channel. */
    private CcnClient eightRadios(Site site) throws IOException {
        CcnClient client = CcnClient.connect(ClientOptions.of(site.address()), new ClientListener() {});
        for (int index = 0; index < 8; index++) {
            String id = "radio-" + index;
            Transmitter transmitter = new Transmitter() {
                @Override
                public void start(Grant grant) {
                    everUsed.add(grant.bandId());
                    onAir.put(id, grant.bandId());
                }

                @Override
                public void stop(StopCause cause) {
                    onAir.remove(id);
                }
            };
            client.radio(id, transmitter).request(Request.of(6_000_000, new Link.Modelled(0, 0, 10, 15)));
        }
        return client;
    }
}
