import ccn.solver.Assignment;
import ccn.solver.Band;
import ccn.solver.Instance;
import ccn.solver.Request;
import ccn.solver.Solution;
import ccn.solver.SolveOptions;
import ccn.solver.Solver;
import java.time.Duration;
import java.util.List;

/** Shares two television channels among three radios. */
public final class ExampleSolver {
    public static void main(String[] args) {
        List<Band> bands = List.of(
                Band.of("tv21", 8_000_000, 1.0).withLowHz(470_000_000),
                Band.of("tv22", 8_000_000, 0.5).withLowHz(478_000_000));
        List<Request> requests = List.of(
                Request.of("farm", 5_000_000, 18e6, 0.6, 0.4),
                Request.of("school", 6_000_000, 25e6, 0.3, Request.CLOSED),
                Request.of("clinic", 3_000_000, 9e6, 0.8, 0.1));
        SolveOptions options = SolveOptions.defaults().withTimeLimit(Duration.ofSeconds(5));
        Solution solution = Solver.solve(new Instance(bands, requests), options);
        for (Assignment segment : solution.assignments()) {
            System.out.println(segment.request() + " starts at " + segment.lowHz() + " Hz");
        }
    }
}
