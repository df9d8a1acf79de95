package ccn.solver.internal.online;

import ccn.solver.Band;
import ccn.solver.OnlineAllocator.Policy;
import ccn.solver.Request;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The recent arrivals, refused ones too, and what they say about the future. The horizon is when half of today's holders
 * will have gone. What matters then is who is still there, and who has come meanwhile and not yet left.
 */
final class Traffic {
    private static final int MOST_REMEMBERED = 2000;
    /** The rate comes from the last two horizons, and the mix from the last ten, but from no fewer arrivals than this. */
    private static final int FEWEST_FOR_RATE = 50;

    private static final int FEWEST_FOR_MIX = 1000;
    private static final int LATEST_FOR_STAY = 9;
    /** A burst is not a trend: no more than this many times what was just seen is expected to follow. */
    private static final double MOST_EXTRAPOLATION = 20;
    /** What is known of how long open-ended requests stay is halved whenever this many have left. */
    private static final double DEPARTURES_REMEMBERED = 200;

    private static final double GOLDEN_RATIO = 0.618_033_988_749_895;

    /** The newest first. */
    private final Deque<Arrival> arrivals = new ArrayDeque<>();

    private final Map<String, Arrival> latestById = new HashMap<>();
    private long lastForecastNanos;
    /** Open-ended holders at the last forecast, and those admitted since. */
    private long openEnded;

    private double openEndedHeldNanos;
    private double openEndedDepartures;

    private static final class Arrival {
        final Request request;
        final long atNanos;
        final boolean admitted;
        /** Brought forward when it is seen to have left, so that a radio that keeps asking counts as one radio. */
        long endsAtNanos;

        Arrival(Request request, long atNanos, long endsAtNanos, boolean admitted) {
            this.request = request;
            this.atNanos = atNanos;
            this.endsAtNanos = endsAtNanos;
            this.admitted = admitted;
        }
    }

    boolean isEmpty() {
        return arrivals.isEmpty();
    }

    void record(Request request, long endsAtNanos, long nowNanos, boolean admitted) {
        if (arrivals.isEmpty()) {
            lastForecastNanos = nowNanos;
        } else if (arrivals.size() == MOST_REMEMBERED) {
            Arrival oldest = arrivals.removeLast();
            latestById.remove(oldest.request.id(), oldest);
        }
        arrivals.addFirst(new Arrival(request, nowNanos, endsAtNanos, admitted));
        Arrival replaced = latestById.put(request.id(), arrivals.getFirst());
        if (replaced != null) {
            replaced.endsAtNanos = Math.min(replaced.endsAtNanos, nowNanos);
        }
        openEnded += admitted && endsAtNanos == Admission.OPEN_ENDED ? 1 : 0;
    }

    Forecast forecast(Policy policy, List<Band> bands, List<Holder> holders, long nowNanos) {
        observeEarlyLeavers(holders, nowNanos);
        double meanStayNanos = observeOpenEnded(holders, nowNanos);
        double[] leftNanos = new double[holders.size()];
        Arrays.setAll(leftNanos, k -> leftNanos(holders.get(k), k, meanStayNanos, nowNanos));
        double horizonNanos = horizonNanos(leftNanos, meanStayNanos);
        // Holders that end together, but for the jitter of their arrivals, all count as staying.
        List<Holder> staying = IntStream.range(0, holders.size())
                .filter(k -> leftNanos[k] >= 0.99 * horizonNanos)
                .mapToObj(holders::get)
                .toList();
        List<Arrival> mix = latest(FEWEST_FOR_MIX, 10 * horizonNanos, nowNanos);
        // The chance that one like it, arriving at any moment before the horizon, is still there at the horizon.
        double[] presence = mix.stream()
                .mapToDouble(arrival -> Math.min(1, Math.max(1, stayNanos(arrival, meanStayNanos)) / horizonNanos))
                .toArray();
        double expected =
                arrivalsWithin(horizonNanos, nowNanos) * Arrays.stream(presence).sum() / presence.length;
        Demand demand = new Demand(mix.stream().map(arrival -> arrival.request).toList(), presence, expected);
        return new Forecast(policy, bands, holders, staying, demand, nowNanos);
    }

    /** Holders that came together leave together, so the horizon is also at least half the stay that is asked for now. */
    private double horizonNanos(double[] leftNanos, double meanStayNanos) {
        double askedNanos = median(
                arrivals.stream().limit(LATEST_FOR_STAY).mapToDouble(arrival -> stayNanos(arrival, meanStayNanos)));
        return Math.max(
                1, Math.max(askedNanos / 2, median(Arrays.stream(leftNanos).filter(Double::isFinite))));
    }

    private static double median(DoubleStream values) {
        double[] sorted = values.sorted().toArray();
        return sorted.length == 0 ? 0 : sorted[sorted.length / 2];
    }

    private double arrivalsWithin(double horizonNanos, long nowNanos) {
        List<Arrival> recent = latest(FEWEST_FOR_RATE, 2 * horizonNanos, nowNanos);
        double spanNanos = Math.max(1, nowNanos - recent.get(recent.size() - 1).atNanos);
        // A full memory may cover a small part of a horizon, and is a trend however short it is.
        double mostTimes = recent.size() == MOST_REMEMBERED ? Double.POSITIVE_INFINITY : MOST_EXTRAPOLATION;
        return recent.size() * Math.min(mostTimes, horizonNanos / spanNanos);
    }

    private List<Arrival> latest(int fewest, double windowNanos, long nowNanos) {
        List<Arrival> latest = new ArrayList<>();
        for (Arrival arrival : arrivals) {
            if (latest.size() >= fewest && (double) (nowNanos - arrival.atNanos) > windowNanos) {
                break;
            }
            latest.add(arrival);
        }
        return latest;
    }

    private void observeEarlyLeavers(List<Holder> holders, long nowNanos) {
        Set<String> present =
                holders.stream().filter(Holder::online).map(Holder::id).collect(Collectors.toSet());
        for (Arrival arrival : latestById.values()) {
            if (arrival.admitted
                    && arrival.endsAtNanos != Admission.OPEN_ENDED
                    && !present.contains(arrival.request.id())) {
                arrival.endsAtNanos = Math.min(arrival.endsAtNanos, nowNanos);
            }
        }
    }

    /** The mean stay of open-ended requests: the time that they have held, over the number that have left. */
    private double observeOpenEnded(List<Holder> holders, long nowNanos) {
        long present = holders.stream()
                .filter(holder -> holder.online() && holder.endsAtNanos() == Admission.OPEN_ENDED)
                .count();
        openEndedHeldNanos += (double) present * (double) (nowNanos - lastForecastNanos);
        openEndedDepartures += (double) Math.max(0, openEnded - present);
        if (openEndedDepartures > DEPARTURES_REMEMBERED) {
            openEndedHeldNanos /= 2;
            openEndedDepartures /= 2;
        }
        openEnded = present;
        lastForecastNanos = nowNanos;
        return openEndedHeldNanos / Math.max(1, openEndedDepartures);
    }

    /** Open-ended holders are given exponential stays, spread evenly rather than drawn. */
    private static double leftNanos(Holder holder, int place, double meanStayNanos, long nowNanos) {
        if (!holder.online()) {
            return Double.POSITIVE_INFINITY;
        }
        return holder.endsAtNanos() == Admission.OPEN_ENDED
                ? -meanStayNanos * Math.log(((place + 1) * GOLDEN_RATIO) % 1)
                : (double) (holder.endsAtNanos() - nowNanos);
    }

    private static double stayNanos(Arrival arrival, double meanStayNanos) {
        return arrival.endsAtNanos == Admission.OPEN_ENDED
                ? meanStayNanos
                : (double) (arrival.endsAtNanos - arrival.atNanos);
    }
}
