package ccn.sim.internal;

import static org.assertj.core.api.Assertions.assertThat;

import ccn.client.ClientOptions;
import ccn.sim.internal.observer.Observer;
import ccn.v1.EpochSummary;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class ScoreboardTest {
    private static final long SECOND = 1_000_000_000;

    private Scoreboard score = new Scoreboard(0);

    @Test
    void plannedAndDeliveredAreMeansOverTheSameTimeFromTheFirstEpoch() {
        score.delivered.set(100, 0);
        plan(200, 10 * SECOND);
        score.delivered.set(400, 12 * SECOND);
        plan(600, 13 * SECOND);

        Summary summary = summaryAt(14 * SECOND);

        assertThat(summary.plannedBps()).isEqualTo(300);
        assertThat(summary.deliveredBps()).isEqualTo(250);
        assertThat(summary.epochs()).isEqualTo(2);
        assertThat(summary.vacateP99Ms()).isNull();
        assertThat(summary.resumeMs()).isNull();
    }

    @Test
    void vacatingIsTimedFromTheFirstReportAndTheWarmUpIsLeftOut() {
        score = new Scoreboard(5 * SECOND);
        score.primaryReported("tv", 0);
        score.vacated("tv", SECOND);
        score.primaryLeft("tv");
        score.primaryReported("tv", 6 * SECOND);
        score.primaryReported("tv", 6 * SECOND + 1_000_000);
        score.vacated("tv", 6 * SECOND + 2_000_000);

        assertThat(summaryAt(7 * SECOND).vacateP99Ms()).isEqualTo(2);
    }

    @Test
    void anOutageRunsFromTheLastWordUntilTheLastRadioIsServedOrUntilNow() {
        score.outages.heard(SECOND);
        score.outages.cutOff();
        score.outages.cutOff();
        score.outages.heard(3 * SECOND);
        score.outages.restored(3 * SECOND);
        assertThat(summaryAt(4 * SECOND).resumeMs()).isEqualTo(3_000);

        score.outages.restored(5 * SECOND);
        assertThat(summaryAt(9 * SECOND))
                .extracting(Summary::outages, Summary::resumeMs)
                .containsExactly(1L, 4_000.0);
    }

    @Test
    void jainsIndexIsOfEachRadiosShareOfItsOwnStay() {
        score.served(SECOND, 2 * SECOND);
        score.served(5 * SECOND, 10 * SECOND);
        score.served(0, 10 * SECOND);
        score.served(0, SECOND / 2);

        assertThat(summaryAt(SECOND).jainIndex()).isEqualTo(0.667);
    }

    private void plan(double plannedBps, long nowNanos) {
        score.epoch(EpochSummary.newBuilder().setPlannedBps(plannedBps).build(), nowNanos);
    }

    private Summary summaryAt(long nowNanos) {
        SimOptions options = new SimOptions(ClientOptions.of("unused:1"), 1, 1, "", 0, Duration.ZERO);
        return score.summary(options, new Observer(sentence -> {}), 1, 0, nowNanos);
    }
}
