package ccn.solver.internal.online;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * What the recent arrivals say about the future. The horizon is when half of today's holders will have gone. What matters
 * then is who is still there, and who has come meanwhile and not yet left.
 *
 * @param arrivals the newest first
 * @param meanStayNanos of open-ended requests
 */
record Outlook(List<Arrival> arrivals, List<Holder> holders, double meanStayNanos, long nowNanos) {
    /** The rate comes from the last two horizons, and the mix from the last ten, but from no fewer arrivals than this. */
    private static final int FEWEST_FOR_RATE = 50;

    private static final int FEWEST_FOR_MIX = 1000;
    private static final int LATEST_FOR_STAY = 9;
    /** A burst is not a trend: no more than this many times what was just seen is expected to follow. */
    private static final double MOST_EXTRAPOLATION = 20;

    private static final double GOLDEN_RATIO = 0.618_033_988_749_895;

    /** Who is there at the horizon. */
    record Horizon(List<Holder> staying, Demand demand) {}

    Horizon horizon() {
        double[] leftNanos = new double[holders.size()];
        Arrays.setAll(leftNanos, k -> leftNanos(holders.get(k), k));
        double horizonNanos = horizonNanos(leftNanos);
        // Holders that end together, but for the jitter of their arrivals, all count as staying.
        List<Holder> staying = IntStream.range(0, holders.size())
                .filter(k -> leftNanos[k] >= 0.99 * horizonNanos)
                .mapToObj(holders::get)
                .toList();
        List<Arrival> mix = latest(FEWEST_FOR_MIX, 10 * horizonNanos);
        // The chance that one like it, arriving at any moment before the horizon, is still there at the horizon.
        double[] presence = mix.stream()
                .mapToDouble(arrival -> Math.min(1, Math.max(1, stayNanos(arrival)) / horizonNanos))
                .toArray();
        double expected = arrivalsWithin(horizonNanos) * Arrays.stream(presence).sum() / presence.length;
        return new Horizon(
                staying, new Demand(mix.stream().map(Arrival::request).toList(), presence, expected));
    }

    /** Holders that came together leave together, so the horizon is also at least half the stay that is asked for now. */
    private double horizonNanos(double[] leftNanos) {
        double askedNanos = median(arrivals.stream().limit(LATEST_FOR_STAY).mapToDouble(this::stayNanos));
        return Math.max(
                1, Math.max(askedNanos / 2, median(Arrays.stream(leftNanos).filter(Double::isFinite))));
    }

    private static double median(DoubleStream values) {
        double[] sorted = values.sorted().toArray();
        return sorted.length == 0 ? 0 : sorted[sorted.length / 2];
    }

    private double arrivalsWithin(double horizonNanos) {
        List<Arrival> recent = latest(FEWEST_FOR_RATE, 2 * horizonNanos);
        double spanNanos = Math.max(1, nowNanos - recent.get(recent.size() - 1).atNanos());
        // A full memory may cover a small part of a horizon, and is a trend however short it is.
        double mostTimes = recent.size() == Traffic.MOST_REMEMBERED ? Double.POSITIVE_INFINITY : MOST_EXTRAPOLATION;
        return recent.size() * Math.min(mostTimes, horizonNanos / spanNanos);
    }

    private List<Arrival> latest(int fewest, double windowNanos) {
        List<Arrival> latest = new ArrayList<>();
        for (Arrival arrival : arrivals) {
            if (latest.size() >= fewest && (double) (nowNanos - arrival.atNanos()) > windowNanos) {
                break;
            }
            latest.add(arrival);
        }
        return latest;
    }

    /** Open-ended holders are given exponential stays, spread evenly rather than drawn. */
    private double leftNanos(Holder holder, int place) {
        if (!holder.online()) {
            return Double.POSITIVE_INFINITY;
        }
        return holder.endsAtNanos() == Admission.OPEN_ENDED
                ? -meanStayNanos * Math.log(((place + 1) * GOLDEN_RATIO) % 1)
                : (double) (holder.endsAtNanos() - nowNanos);
    }

    private double stayNanos(Arrival arrival) {
        return arrival.endsAtNanos() == Admission.OPEN_ENDED
                ? meanStayNanos
                : (double) (arrival.endsAtNanos() - arrival.atNanos());
    }
}
