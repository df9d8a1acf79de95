package ccn.coordinator.internal.view;

/**
 * How an epoch went.
 *
 * @param upperBoundBps no plan for these requests had more throughput
 * @param gap the certified share of the objective that the solver may have missed
 * @param moves standing grants that the plan moved
 * @param solveNanos in the solver alone
 * @param totalNanos from when the epoch was due until its plan was put into effect
 * @param fairness Jain's index over the radios' recent shares of time served
 */
public record EpochView(
        long number,
        long closedUnixMicros,
        int requests,
        int grants,
        int moves,
        double plannedBps,
        double upperBoundBps,
        double gap,
        long solveNanos,
        long totalNanos,
        double fairness) {}
