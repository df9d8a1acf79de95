package ccn.solver.internal.auto;

import ccn.solver.internal.Budget;
import ccn.solver.internal.Outcome;
import ccn.solver.internal.Problem;
import ccn.solver.internal.Workers;
import ccn.solver.internal.exact.ExactSearch;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/**
 * The exact search's part in a solve. It takes turns between the rounds of annealing, or races them on a thread of its
 * own. A race cannot be repeated, so there is none under a work budget.
 */
final class Prover {
    private static final int SMALL_REQUESTS = 64;
    private static final int MODEST_PAIRS = 10_000;
    /** Up to this size a turn has as much work as the rounds before it, and beyond it less in proportion. */
    private static final double PAIRS_FOR_FULL_TURN = 800;
    /** A shorter turn would end before its first bound. */
    private static final long LEAST_WORK_PER_PAIR = 60;

    private static final double MOST_SHARE_OF_BUDGET = 0.6;

    private final Problem problem;
    private final Incumbent incumbent;
    private final long pairs;
    private final double turnSize;
    private final boolean takesPart;
    private final AtomicBoolean raceOver = new AtomicBoolean();
    private @Nullable CompletableFuture<Outcome> race;
    private long annealedSinceTurn;
    private long annealedBeforeTurn;

    Prover(Problem problem, Incumbent incumbent, boolean allowed) {
        this.problem = problem;
        this.incumbent = incumbent;
        pairs = (long) problem.requests * problem.bands;
        boolean small = problem.requests <= SMALL_REQUESTS || problem.bands == 1;
        takesPart = allowed && (small || pairs <= MODEST_PAIRS);
        turnSize = small ? 1 : Math.min(1, PAIRS_FOR_FULL_TURN / pairs);
    }

    /** Follows a round of this much work, and says whether it found a better answer. */
    boolean takeTurn(long roundWork, Budget budget) {
        annealedSinceTurn += roundWork;
        long work = (long) (annealedSinceTurn * turnSize);
        // Each turn starts afresh, so it waits until it can be twice as long as the last.
        boolean due = annealedSinceTurn >= 2 * annealedBeforeTurn && work >= LEAST_WORK_PER_PAIR * pairs;
        if (!takesPart || racing() || !due || incumbent.proven() || budget.exhausted()) {
            return false;
        }
        Budget turn = budget.share(Math.min(MOST_SHARE_OF_BUDGET, turnSize)).limitedTo(work);
        annealedBeforeTurn = annealedSinceTurn;
        annealedSinceTurn = 0;
        Outcome found = ExactSearch.improve(problem, turn, incumbent.outcome());
        budget.spend(turn.spent());
        return accept(found);
    }

    /** Starts a race, if one is worth a thread and none is on. */
    void startRace(Budget budget) {
        if (takesPart && !racing() && !budget.limitsWork()) {
            Budget own = budget.until(raceOver::get);
            Outcome start = incumbent.outcome();
            race = Workers.start(true, () -> {
                Outcome found = ExactSearch.improve(problem, own, start);
                raceOver.compareAndSet(false, found.optimal());
                return found;
            });
        }
    }

    boolean racing() {
        return race != null;
    }

    boolean raceOver() {
        return raceOver.get();
    }

    /** Stops any race, and takes what it found. */
    void finish() {
        raceOver.set(true);
        if (race != null) {
            accept(race.join());
        }
    }

    private boolean accept(Outcome found) {
        incumbent.tighten(found.bound());
        return incumbent.offer(found.bandOf());
    }
}
