package ccn.coordinator.internal.core;

import ccn.coordinator.internal.journal.Entry;
import ccn.coordinator.internal.model.Moment;
import ccn.coordinator.internal.model.Timers;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** This coordinator's term on the zone: whether it may extend leases, and whether it may grant. */
final class Tenure {
    final long term;
    /** When every lease of an earlier term is over. */
    final long inheritedSilentAtNanos;

    private final Journal journal;
    private final Duration silence;
    private final boolean strangers;
    private long ownedUntilNanos;
    private boolean begun;
    private boolean inheritanceOver;

    Tenure(Zone.Start start, Timers timers, Journal journal, Moment now) {
        this.term = start.term();
        this.journal = journal;
        this.silence = timers.silence();
        this.strangers = start.image().strangers() && !start.assumeSilent();
        this.ownedUntilNanos = start.ownedUntilNanos();
        Duration longest = Collections.max(List.of(silence, start.image().silence()));
        this.inheritedSilentAtNanos = now.nanos() + longest.toNanos();
        // The next term must know how long this one's leases are before any of them covers a grant.
        journal.add(new Entry.Horizon(now.unixMicros(), longest, strangers), written -> begun = true);
    }

    void tick(Moment now) {
        if (!inheritanceOver && now.nanos() >= inheritedSilentAtNanos) {
            inheritanceOver = true;
            journal.add(new Entry.Horizon(now.unixMicros(), silence, false));
        }
    }

    void ownedUntil(long nanos) {
        ownedUntilNanos = Math.max(ownedUntilNanos, nanos);
    }

    boolean owned(Moment now) {
        return now.nanos() < ownedUntilNanos;
    }

    boolean begun() {
        return begun;
    }

    /** Why nothing new may be granted, or null. */
    @Nullable
    String obstacle(Moment now) {
        String trouble = journal.trouble(now);
        if (trouble != null) {
            return trouble;
        }
        if (!owned(now)) {
            return "its ownership of the zone has lapsed";
        }
        // By the journal and not by the clock, so that the audit shows the wait ending before the first grant.
        if (strangers && !inheritanceOver) {
            return "the store was empty, so it is waiting out any leases that it does not know of";
        }
        return begun ? null : Zone.STARTING;
    }
}
