package ccn.bench.internal.solvers;

import java.time.Duration;

/**
 * One run of one solver.
 *
 * @param throughputBps zero for an invalid answer
 * @param boundBps infinite for a peer, whose bound nothing here can check
 */
record Result(Entrant entrant, Duration limit, Duration took, Status status, double throughputBps, double boundBps) {
    enum Status {
        OPTIMAL,
        FEASIBLE,
        INVALID
    }

    boolean isOptimal() {
        return status == Status.OPTIMAL;
    }

    double millis() {
        return (double) took.toNanos() / 1e6;
    }
}
