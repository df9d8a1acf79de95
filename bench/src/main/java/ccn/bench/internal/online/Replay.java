package ccn.bench.internal.online;

import ccn.solver.Assignment;
import ccn.solver.Band;
import ccn.solver.Instance;
import ccn.solver.OnlineAllocator;
import ccn.solver.Request;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Plays arrivals to a policy, with prices refreshed once a second as the daemon's default epoch does. */
final class Replay {
    static final int SECONDS = 100;
    static final double MEAN_HOLD_SECONDS = 10;

    private final List<String> bandIds;
    private final OnlineAllocator allocator;
    /** At the end of each second. */
    private final double[] throughputBps = new double[SECONDS];

    private int refreshedSecond;

    private Replay(Instance instance, OnlineAllocator.Policy policy) {
        bandIds = instance.bands().stream().map(Band::id).toList();
        allocator = new OnlineAllocator(instance.bands(), policy);
    }

    /** Each request arrives once, in random order at an even pace, and stays to the end. Gives the final bit/s. */
    static double filling(Instance instance, OnlineAllocator.Policy policy, long seed) {
        Replay replay = new Replay(instance, policy);
        List<Request> order = new ArrayList<>(instance.requests());
        Collections.shuffle(order, new Random(seed));
        for (int k = 0; k < order.size(); k++) {
            replay.offer(order.get(k), (double) SECONDS * k / order.size(), SECONDS);
        }
        return replay.throughputBps[SECONDS - 1];
    }

    /**
     * Copies of the requests arrive as a Poisson stream and hold for exponential times, so that if none were refused each
     * would have {@code copies} copies present on average. Gives the bit/s at the end of each second.
     */
    static double[] churning(Instance instance, OnlineAllocator.Policy policy, double copies, long seed) {
        Replay replay = new Replay(instance, policy);
        SplittableRandom random = new SplittableRandom(seed);
        List<Request> pool = instance.requests();
        double gapSeconds = MEAN_HOLD_SECONDS / (copies * pool.size());
        int serial = 0;
        for (double at = 0; at < SECONDS; at += gapSeconds * random.nextExponential()) {
            Request like = pool.get(random.nextInt(pool.size()));
            Request copy = Request.of(
                    "r" + serial++,
                    like.bandwidthHz(),
                    IntStream.range(0, instance.bands().size())
                            .mapToDouble(like::throughputBps)
                            .toArray(),
                    IntStream.range(0, instance.bands().size())
                            .mapToDouble(like::interferenceMw)
                            .toArray());
            replay.offer(copy, at, at + 1e-6 + MEAN_HOLD_SECONDS * random.nextExponential());
        }
        return replay.throughputBps;
    }

    private void offer(Request request, double atSeconds, double endSeconds) {
        if ((int) atSeconds > refreshedSecond) {
            refreshedSecond = (int) atSeconds;
            allocator.refresh(Duration.ofSeconds(refreshedSecond));
        }
        Duration now = seconds(atSeconds);
        Optional<Assignment> segment =
                allocator.offer(request, seconds(endSeconds).minus(now), now);
        for (int second = (int) atSeconds;
                segment.isPresent() && second + 1 <= Math.min(SECONDS, endSeconds);
                second++) {
            throughputBps[second] +=
                    request.throughputBps(bandIds.indexOf(segment.get().band()));
        }
    }

    private static Duration seconds(double seconds) {
        return Duration.ofNanos(Math.round(seconds * 1e9));
    }
}
