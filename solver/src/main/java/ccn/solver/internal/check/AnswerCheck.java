package ccn.solver.internal.check;

import ccn.solver.Instance;

/** TODO: not built yet. */
public final class AnswerCheck {
    private AnswerCheck() {}

    /** Throws IllegalStateException, naming the first broken rule. */
    public static void verify(Instance instance, int[] bandOf, double throughputBps, double upperBoundBps) {}
}
