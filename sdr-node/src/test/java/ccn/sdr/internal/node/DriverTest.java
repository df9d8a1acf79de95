package ccn.sdr.internal.node;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import ccn.client.FrequencyRange;
import ccn.client.Grant;
import ccn.client.Link;
import ccn.client.Request;
import ccn.client.StopCause;
import ccn.sdr.internal.transmit.Device;
import java.io.IOException;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class DriverTest {
    private static final Request REQUEST = Request.of(200, new Link.Modelled(0, 0, 0, 10));
    private static final Grant GRANT = new Grant(1, "a", new FrequencyRange(900, 1100), 1, REQUEST);

    private final List<String> calls = new CopyOnWriteArrayList<>();
    private final Driver driver = new Driver(
            new Transmitting(REQUEST, new Recorder(), Duration.ofMillis(50), 10),
            new Journal(),
            () -> calls.add("ask"));
    private volatile String failing = "";
    private volatile Thread feeder;
    private double reportedHz = 1010;

    @BeforeEach
    void startSilent() throws Exception {
        driver.ensureSilent();
        assertThat(calls).containsExactly("silence");
        calls.clear();
    }

    @Test
    void theWatchdogIsFedFromBeforeTheKeyingUntilTheStop() throws Exception {
        driver.start(GRANT);
        await().until(() -> Collections.frequency(calls, "feed") > 3);
        driver.stop(StopCause.LEASE_ENDED);

        await().until(() -> !feeder.isAlive());
        assertThat(calls)
                .startsWith("tune", "feed", "key")
                .containsOnlyOnce("silence")
                .doesNotContain("ask");
    }

    @Test
    void aDeviceThatLandsElsewhereIsNeverKeyed() throws Exception {
        reportedHz = 1011;

        assertThatThrownBy(() -> driver.start(GRANT)).hasMessageContaining("the device reports 1.011kHz");
        driver.stop(StopCause.START_FAILED);

        assertThat(calls).containsExactly("tune");
    }

    @Test
    void aGrantThatEndsDuringTheTuningIsNeverKeyed() {
        Thread.currentThread().interrupt();

        assertThatThrownBy(() -> driver.start(GRANT)).isInstanceOf(InterruptedException.class);
        assertThat(calls).containsExactly("tune");
    }

    @Test
    void aKeyingThatFailedMayHaveWorkedSoOnlyARealSilenceCountsAsAStop() throws Exception {
        failing = "key";
        assertThatThrownBy(() -> driver.start(GRANT)).hasMessage("key");
        failing = "silence";
        assertThatThrownBy(() -> driver.stop(StopCause.START_FAILED)).hasMessage("silence");
        failing = "";
        driver.stop(StopCause.START_FAILED);

        assertThat(calls).endsWith("key", "silence", "silence");
    }

    @Test
    void aDeviceThatDropsOutIsKeyedAgainOnlyOnANewGrant() throws Exception {
        driver.start(GRANT);
        failing = "feed";

        await().until(() -> calls.contains("ask") && !feeder.isAlive());
        assertThat(calls).containsOnlyOnce("key", "ask");
    }

    private final class Recorder implements Device {
        @Override
        public OptionalDouble tune(Grant grant) throws IOException {
            note("tune");
            return OptionalDouble.of(reportedHz);
        }

        @Override
        public void key(Grant grant) throws IOException {
            note("key");
        }

        @Override
        public void silence() throws IOException {
            note("silence");
        }

        @Override
        public void feedWatchdog(Duration allowed) throws IOException {
            feeder = Thread.currentThread();
            note("feed");
        }

        private void note(String call) throws IOException {
            calls.add(call);
            if (call.equals(failing)) {
                throw new IOException(call);
            }
        }
    }
}
