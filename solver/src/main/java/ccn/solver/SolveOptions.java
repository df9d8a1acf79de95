package ccn.solver;

import java.time.Duration;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** How to solve, and when to stop. Immutable: each {@code with} method returns a changed copy. */
public final class SolveOptions {
    Algorithm algorithm = Algorithm.AUTO;
    Duration timeLimit = Duration.ofSeconds(1);
    long workBudget = Long.MAX_VALUE;
    int threads = Runtime.getRuntime().availableProcessors();
    long seed = 1;
    BooleanSupplier cancelled = () -> false;

    @Nullable
    Prices warmStart;

    @Nullable
    Preferences preferences;

    private SolveOptions() {}

    /** {@link Algorithm#AUTO} for one second on every core. */
    public static SolveOptions defaults() {
        return new SolveOptions();
    }

    public SolveOptions withAlgorithm(Algorithm value) {
        SolveOptions copy = copy();
        copy.algorithm = value;
        return copy;
    }

    public SolveOptions withTimeLimit(Duration value) {
        require(!value.isNegative(), "the time limit must not be negative");
        SolveOptions copy = copy();
        copy.timeLimit = value;
        return copy;
    }

    /**
     * Stops after this much work, where a unit is about one look at a request in a band. With the same seed and thread
     * count, a solve that its work budget ends gives the same answer every time.
     */
    public SolveOptions withWorkBudget(long value) {
        require(value >= 0, "the work budget must not be negative");
        SolveOptions copy = copy();
        copy.workBudget = value;
        return copy;
    }

    public SolveOptions withThreads(int value) {
        require(value >= 1, "at least one thread is needed");
        SolveOptions copy = copy();
        copy.threads = value;
        return copy;
    }

    public SolveOptions withSeed(long value) {
        SolveOptions copy = copy();
        copy.seed = value;
        return copy;
    }

    /** Asked often, from any thread. Once it says yes, the solve returns the best answer that it has. */
    public SolveOptions withCancellation(BooleanSupplier value) {
        SolveOptions copy = copy();
        copy.cancelled = value;
        return copy;
    }

    /**
     * Starts from the prices of an earlier answer over the same bands. Unless the preferences say where requests stand,
     * the search also starts from that answer, matching requests by id.
     */
    public SolveOptions withWarmStart(Prices value) {
        SolveOptions copy = copy();
        copy.warmStart = value;
        return copy;
    }

    public SolveOptions withPreferences(Preferences value) {
        SolveOptions copy = copy();
        copy.preferences = value;
        return copy;
    }

    private SolveOptions copy() {
        SolveOptions copy = new SolveOptions();
        copy.algorithm = algorithm;
        copy.timeLimit = timeLimit;
        copy.workBudget = workBudget;
        copy.threads = threads;
        copy.seed = seed;
        copy.cancelled = cancelled;
        copy.warmStart = warmStart;
        copy.preferences = preferences;
        return copy;
    }

    private static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new IllegalArgumentException(otherwise);
        }
    }
}
