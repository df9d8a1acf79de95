package ccn.coordinator.internal.daemon;

import ccn.coordinator.internal.core.Notice;
import ccn.coordinator.internal.core.Zone;
import ccn.coordinator.internal.model.BandRule;
import ccn.input.internal.Units;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Logs what an operator would want to be told of a zone, and nothing while all is well. For the zone's thread. */
final class ZoneLog {
    private static final Logger LOG = LoggerFactory.getLogger(ZoneLog.class);
    /** What radios can cause at will is logged at most this often. The metrics count every time. */
    private static final long REPEAT_NANOS = TimeUnit.SECONDS.toNanos(30);

    private final String zone;
    private final Map<Class<?>, Long> lastWarnedNanos = new HashMap<>();
    private final Map<String, BandRule> rules = new HashMap<>();
    private boolean obstructed;

    ZoneLog(String zone) {
        this.zone = zone;
    }

    void notice(Notice notice) {
        if (notice instanceof Notice.Readiness readiness) {
            readiness(readiness.obstacle());
        } else if (notice instanceof Notice.Ruled ruled) {
            ruled(ruled.band(), ruled.rule());
        } else if (notice instanceof Notice.Stuck stuck && isDue(notice)) {
            LOG.warn("Radio {} of zone {} failed to stop; its segment stays reserved", stuck.radio(), zone);
        } else if (notice instanceof Notice.Overrun && isDue(notice)) {
            LOG.warn("Zone {} was still solving when its next epoch was due", zone);
        } else if (notice instanceof Notice.TooManyRadios && isDue(notice)) {
            LOG.warn("Zone {} is turning radios away: it has reached max_radios", zone);
        }
    }

    private void readiness(@Nullable String obstacle) {
        if (obstacle == null) {
            if (obstructed) {
                LOG.info("Zone {} is granting", zone);
            }
            obstructed = false;
        } else if (!obstacle.equals(Zone.STARTING)) {
            obstructed = true;
            LOG.warn("Zone {} grants nothing new for now: {}", zone, obstacle);
        }
    }

    private void ruled(String band, BandRule rule) {
        BandRule before = rules.put(band, rule);
        if (before != null && !before.equals(rule)) {
            String state = rule.open()
                    ? "open under " + Units.formatPower(rule.limitMw())
                    : rule.access().name().toLowerCase(Locale.ROOT);
            LOG.info("Band {} of zone {} is {}", band, zone, state);
        }
    }

    private boolean isDue(Notice notice) {
        long nowNanos = ProcessClock.nanos();
        Long last = lastWarnedNanos.get(notice.getClass());
        boolean due = last == null || nowNanos - last >= REPEAT_NANOS;
        if (due) {
            lastWarnedNanos.put(notice.getClass(), nowNanos);
        }
        return due;
    }
}
