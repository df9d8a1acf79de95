package ccn.bench.internal.solvers;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** Every result on one instance. A solver's results are in order of their limits, and end with its first proof. */
record Row(String name, int requests, int bands, List<Result> results, OptionalDouble referenceBps) {
    /** The least bound of our solvers, or the best answer if none of them ran. */
    double boundBps() {
        double bound = results.stream().mapToDouble(Result::boundBps).min().orElse(0);
        return Double.isFinite(bound) ? bound : bestBps();
    }

    double bestBps() {
        return results.stream().mapToDouble(Result::throughputBps).max().orElse(0);
    }

    double percentOfBound(double throughputBps) {
        return boundBps() > 0 ? 100 * throughputBps / boundBps() : 100;
    }

    /** Whether a checked answer is above one of our bounds, which would be a fault in our solver. */
    boolean breaksOurBound() {
        return bestBps() > boundBps() * (1 + 1e-11);
    }

    /** What the solver had within this limit. A proof under a shorter one stands. */
    Optional<Result> at(Entrant entrant, Duration limit) {
        return results.stream()
                .filter(result -> result.entrant() == entrant)
                .filter(result -> result.limit().equals(limit)
                        || (result.isOptimal() && result.limit().compareTo(limit) < 0))
                .findFirst();
    }

    Optional<Result> last(Entrant entrant) {
        return results.stream().filter(result -> result.entrant() == entrant).reduce((first, second) -> second);
    }

    Optional<Result> proof(Entrant entrant) {
        return last(entrant).filter(Result::isOptimal);
    }
}
