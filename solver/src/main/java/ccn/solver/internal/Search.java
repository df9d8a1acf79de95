package ccn.solver.internal;

import org.jspecify.annotations.Nullable;

/** One way to solve the nominal problem. Whatever the budget, it returns a feasible answer and a valid bound. */
@FunctionalInterface
public interface Search {
    Outcome run(Problem problem, Settings settings, Budget budget);

    /** The prices are those of an earlier outcome over the same bands, or null for a cold start. */
    @SuppressWarnings("ArrayRecordComponent") // Handed on, never compared.
    record Settings(int threads, long seed, double @Nullable [] pricePerHz, double @Nullable [] pricePerMw) {}
}
