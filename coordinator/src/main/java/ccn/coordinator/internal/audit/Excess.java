package ccn.coordinator.internal.audit;

import ccn.coordinator.internal.journal.Entry;
import ccn.coordinator.internal.model.BandRule;
import ccn.input.internal.SafeText;
import ccn.input.internal.Units;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * A rule that its band did not obey when it was imposed. What is too much must be revoked at once, and released within
 * the lease and the guard time.
 *
 * <p>This is the only check that needs times. They are the wall clock's, so only forward steps between neighbouring
 * records count, and the longest step is left out: it may be a clock that was set, or a coordinator that stood still,
 * in which case nothing was renewed and the radios stopped by themselves.
 */
final class Excess {
    /** For the coordinator's tick and the scheduler. */
    static final long SLACK_MICROS = 1_000_000;

    private final BandBook band;
    private final Entry.Ruled ruled;
    private final long allowedMicros;
    private boolean revocationDue;
    private long elapsedMicros;
    private long longestStepMicros;
    private boolean overdue;
    private boolean settled;

    /** An excess that {@code mayWait} was inherited, and goes unrenewed and unrevoked until the sensors have spoken. */
    Excess(BandBook band, Entry.Ruled ruled, Duration silence, boolean mayWait) {
        this.band = band;
        this.ruled = ruled;
        allowedMicros = silence.toNanos() / 1000 + SLACK_MICROS;
        revocationDue = !mayWait;
    }

    /** Whether it is still to be met once this rule is imposed. */
    boolean outlasts(Entry.Ruled next) {
        BandRule before = ruled.rule();
        boolean noLooser = !next.rule().open() || (before.open() && next.rule().limitMw() <= before.limitMw());
        return !next.band().equals(ruled.band())
                || (noLooser && next.protection().equals(ruled.protection()));
    }

    /** Time has passed up to the next record. Returns what is wrong by then, or null. */
    @Nullable
    String advance(long stepMicros) {
        elapsedMicros += stepMicros;
        longestStepMicros = Math.max(longestStepMicros, stepMicros);
        String unrevoked = elapsedMicros > SLACK_MICROS ? unrevoked() : null;
        if (unrevoked != null || elapsedMicros <= allowedMicros) {
            return unrevoked;
        }
        boolean expired = elapsedMicros - longestStepMicros > allowedMicros;
        if (overdue && !expired) {
            return null;
        }
        settled = band.obeys(ruled.rule());
        overdue |= !settled;
        if (settled || !expired) {
            return null;
        }
        settled = true;
        overdue = false;
        return subject() + ", and was still beyond that "
                + Units.formatDuration(Duration.ofMillis(elapsedMicros / 1000)) + " later";
    }

    /** What is wrong if no revocation is to come, or null. They share the rule's batch, so a crash cannot part them. */
    @Nullable
    String unrevoked() {
        boolean broken = revocationDue && !band.standingObey(ruled);
        revocationDue = false;
        settled |= broken;
        return broken ? subject() + ", and the grants beyond that were not revoked" : null;
    }

    boolean settled() {
        return settled;
    }

    /** Whether it outlived its time only by the longest step. */
    boolean excused() {
        return overdue;
    }

    long sinceUnixMicros() {
        return ruled.unixMicros();
    }

    private String subject() {
        return "band " + SafeText.quote(ruled.band()) + " was " + BandBook.describe(ruled.rule());
    }
}
