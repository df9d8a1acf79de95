package ccn.bench.internal.simulation;

import ccn.systemtests.internal.simulation.Fault;
import ccn.systemtests.internal.simulation.Safeguard;
import ccn.systemtests.internal.simulation.Simulation;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Exits with 1 if any seed breaks the safety rule or fails otherwise. */
@Command(name = "bench/run simulation", mixinStandardHelpOptions = true)
public final class Main implements Callable<Integer> {
    private static final int FAILURES_SHOWN = 10;

    @Option(names = "--seeds", description = "How many seeds to run (default: ${DEFAULT-VALUE}).")
    private long seeds = 1000;

    @Option(names = "--first", description = "The first of them (default: ${DEFAULT-VALUE}).")
    private long first = 1;

    @Option(names = "--replay", paramLabel = "SEED", description = "Runs one seed, and prints every step.")
    private @Nullable Long replay;

    @Option(names = "--without", description = "Removes a safeguard: ${COMPLETION-CANDIDATES}.")
    private @Nullable Safeguard without;

    private Main() {}

    public static void main(String[] args) {
        System.exit(new CommandLine(new Main())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .execute(args));
    }

    @Override
    public Integer call() {
        List<Simulation.Result> results = replay != null
                ? List.of(Simulation.run(replay, without, System.out::println))
                : LongStream.range(first, first + seeds)
                        .parallel()
                        .mapToObj(seed -> Simulation.run(seed, without, null))
                        .toList();
        Map<Fault, Long> faults = new EnumMap<>(Fault.class);
        results.forEach(result -> result.faults().forEach((fault, count) -> faults.merge(fault, count, Long::sum)));
        faults.forEach((fault, count) ->
                print("%,12d %s", count, fault.name().toLowerCase(Locale.ROOT).replace('_', ' ')));
        List<Simulation.Result> bad = results.stream()
                .filter(result -> result.violation() != null || result.failure() != null)
                .toList();
        bad.stream()
                .limit(FAILURES_SHOWN)
                .forEach(result -> print(
                        "seed %d at %.6f s: %s",
                        result.seed(),
                        result.nanos() / 1e9,
                        Objects.requireNonNullElse(result.violation(), result.failure())));
        long violations =
                bad.stream().filter(result -> result.violation() != null).count();
        print(
                "%,d seeds, %.1f simulated hours, %,d faults, %,d transmissions: %d violations, %d other failures",
                results.size(),
                results.stream().mapToLong(Simulation.Result::nanos).sum() / 3.6e12,
                faults.values().stream().mapToLong(Long::longValue).sum(),
                results.stream().mapToLong(Simulation.Result::starts).sum(),
                violations,
                bad.size() - violations);
        return bad.isEmpty() ? 0 : 1;
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation is not on the class path.
    private static void print(String format, Object... values) {
        System.out.println(String.format(Locale.ROOT, format, values));
    }
}
