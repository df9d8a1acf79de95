package ccn.sdr.internal.source;

import static ccn.sdr.internal.detect.State.FREE;
import static ccn.sdr.internal.detect.State.OCCUPIED;
import static ccn.sdr.internal.detect.State.UNKNOWN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import ccn.sdr.internal.detect.Finding;
import ccn.sdr.internal.detect.Survey;
import ccn.sdr.internal.detect.Thresholds;
import ccn.sdr.internal.iq.Tuning;
import ccn.sdr.internal.process.UserCommand;
import ccn.sdr.internal.spectrum.Channel;
import ccn.sdr.internal.spectrum.Looks;
import ccn.sdr.internal.spectrum.Spectrum;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "it runs sh")
class LiveSourcesTest {
    private static final String ROW = "'2026-01-05, 10:00:00, 470000000, 471000000, 1000000, 1, -24, -24'";
    private static final Duration NEVER = Duration.ofHours(1);

    private final List<String> warnings = new CopyOnWriteArrayList<>();
    private final List<Spectrum> looks = new CopyOnWriteArrayList<>();

    @Test
    void aCommandThatEndsIsStartedAgain() throws Exception {
        run("echo " + ROW, NEVER, () -> looks.size() >= 3);

        assertThat(warnings).contains("echo has ended; starting it again");
    }

    @Test
    void aCommandThatTalksNonsenseIsStartedAgain() throws Exception {
        run("echo 1, 2, 3, 4, 5", NEVER, () -> warnings.size() >= 2);

        assertThat(warnings.get(1)).startsWith("echo:1: expected date, time");
        assertThat(looks).isEmpty();
    }

    @Test
    void aCommandThatStallsIsKilledAndItsHalfSweepIsNotReported() throws Exception {
        String stalling = "sh -c \"echo " + ROW + "; exec sleep 61\"";

        run(
                stalling,
                Duration.ofMillis(200),
                () -> warnings.stream()
                                .filter(text -> text.contains("gave nothing"))
                                .count()
                        >= 2);

        assertThat(looks).isEmpty();
    }

    @Test
    void rtlTcpHopsOverTheWantedChannelsAndDropsTheSamplesOfTheHopBefore() throws IOException {
        List<Channel> wanted = new ArrayList<>(Channel.parse("470MHz:2MHz:3"));
        wanted.add(new Channel(2_400_000_000L, 2_402_000_000L));
        Survey survey = new Survey(wanted, Thresholds.DEFAULT);

        try (FakeRtlTcp dongle = new FakeRtlTcp();
                Looks session =
                        new RtlTcp(dongle.address(), Tuning.UNKNOWN, 28, Duration.ofMillis(100)).open(() -> wanted)) {
            survey.add(session.next());

            assertThat(dongle.commands())
                    .containsExactly(
                            "2:2400000", "3:1", "4:280", "1:470700000", "1:472500000", "1:474300000", "1:476100000");
        }
        assertThat(survey.findings()).extracting(Finding::state).containsExactly(OCCUPIED, FREE, FREE, UNKNOWN);
    }

    private void run(String command, Duration stallTime, Callable<Boolean> until) throws Exception {
        Decoding decoding = new Decoding(null, Tuning.UNKNOWN, warnings::add);
        Source source = new Restarting(
                new CommandReceiver(UserCommand.parse("--flag", command, List.of()), decoding),
                stallTime,
                warnings::add);
        FutureTask<Void> running = new FutureTask<>(() -> {
            source.run(List::of, looks::add);
            return null;
        });
        new Thread(running).start();
        try (source) {
            await().atMost(Duration.ofSeconds(30)).until(until);
        }
        running.get(30, TimeUnit.SECONDS);
        assertThat(ProcessHandle.current().children()).isEmpty();
    }
}
