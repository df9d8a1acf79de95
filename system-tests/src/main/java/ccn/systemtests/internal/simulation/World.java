package ccn.systemtests.internal.simulation;

import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** True time, chance, and the queue of what happens next. Everything in a run derives from its seed. */
final class World {
    static final long MILLIS = 1_000_000;
    static final long SECONDS = 1000 * MILLIS;

    private record Step(long nanos, long order, Runnable action) {}

    final Random random;
    final Map<Fault, Long> faults = new EnumMap<>(Fault.class);
    /** Once set, nothing more goes wrong. */
    boolean healed;

    private final @Nullable Safeguard removed;
    private final @Nullable Consumer<String> trace;
    private final Set<Fault> enabled = new HashSet<>();
    private final PriorityQueue<Step> steps =
            new PriorityQueue<>(Comparator.comparingLong(Step::nanos).thenComparingLong(Step::order));
    private long nanos;
    private long scheduled;

    World(long seed, @Nullable Safeguard removed, @Nullable Consumer<String> trace) {
        // Random's first draws from neighbouring seeds are alike, so the seed is scrambled.
        this.random = new Random(new SplittableRandom(seed).nextLong());
        this.removed = removed;
        this.trace = trace;
        // Each run has its own mix, since a frequent fault would otherwise hide what only a rare one brings out.
        double share = 0.3 + 0.7 * random.nextDouble();
        Arrays.stream(Fault.values()).filter(fault -> chance(share)).forEach(enabled::add);
    }

    long nanos() {
        return nanos;
    }

    long steps() {
        return scheduled;
    }

    void at(long dueNanos, Runnable action) {
        steps.add(new Step(Math.max(nanos, dueNanos), scheduled++, action));
    }

    void after(long delayNanos, Runnable action) {
        at(nanos + delayNanos, action);
    }

    /** Repeats for ever, with pauses of up to twice the mean. */
    void every(long meanNanos, Runnable action) {
        after(upTo(2 * meanNanos), () -> {
            action.run();
            every(meanNanos, action);
        });
    }

    void runUntil(long endNanos, Runnable afterEachStep) {
        while (!steps.isEmpty() && steps.element().nanos <= endNanos) {
            Step step = steps.remove();
            nanos = step.nanos;
            step.action.run();
            afterEachStep.run();
        }
        nanos = endNanos;
    }

    /** Whether this fault happens now. */
    boolean inject(Fault fault, double probability) {
        boolean happens = allows(fault) && chance(probability);
        if (happens) {
            count(fault);
        }
        return happens;
    }

    boolean allows(Fault fault) {
        return !healed && enabled.contains(fault);
    }

    void count(Fault fault) {
        faults.merge(fault, 1L, Long::sum);
        log(() -> "fault " + fault);
    }

    boolean without(Safeguard safeguard) {
        return removed == safeguard;
    }

    boolean chance(double probability) {
        return random.nextDouble() < probability;
    }

    long upTo(long most) {
        return (long) (random.nextDouble() * most);
    }

    <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    void log(Supplier<String> line) {
        if (trace != null) {
            trace.accept(String.format(
                    Locale.ROOT, "%10.6f %s", nanos / 1e9, line.get().replaceAll("\\s+", " ")));
        }
    }
}
