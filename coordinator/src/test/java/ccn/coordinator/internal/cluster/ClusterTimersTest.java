package ccn.coordinator.internal.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ccn.coordinator.internal.model.Timers;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class ClusterTimersTest {
    private static final Duration SECOND = Duration.ofSeconds(1);

    @Test
    void anOwnerStopsATwentiethBeforeTheDatabaseWouldLetAnotherIn() {
        assertThat(ClusterTimers.DEFAULTS.ownedUntilNanos(7)).isEqualTo(1_900_000_007L);
    }

    @Test
    void theDefaultsLetATakeoverEndWithinALease() {
        assertThatCode(() -> ClusterTimers.DEFAULTS.check(Timers.DEFAULTS)).doesNotThrowAnyException();
    }

    @Test
    void aShorterLeaseIsRefusedWithTheSum() {
        Timers timers = new Timers(SECOND, SECOND, Duration.ofMillis(4400), SECOND);

        assertThatThrownBy(() -> ClusterTimers.DEFAULTS.check(timers))
                .hasMessageContaining("heartbeat (1s) + ownership (2s) + poll (200ms) + 1s to resume");
    }

    @Test
    void anOwnershipMustOutlastThreeRenewals() {
        ClusterTimers timers = new ClusterTimers(Duration.ofSeconds(2), SECOND, Duration.ofMillis(100));

        assertThatThrownBy(() -> timers.check(Timers.DEFAULTS)).hasMessageStartingWith("3 x renewal");
    }
}
