package ccn.solver.internal.knapsack;

import ccn.solver.internal.Budget;

/** How much of a budget one piece of a search may use. */
public final class Effort {
    private final Budget budget;
    private long left;

    public Effort(Budget budget) {
        this.budget = budget;
    }

    /** Starts the next piece. */
    public void allow(long work) {
        left = work;
    }

    /** Counts work, and says whether the piece may go on. */
    public boolean charge(long work) {
        left -= work;
        return budget.spend(work) && left > 0;
    }
}
