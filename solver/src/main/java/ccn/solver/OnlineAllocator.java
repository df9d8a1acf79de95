package ccn.solver;

import ccn.solver.internal.online.Admission;
import ccn.solver.internal.online.Holder;
import ccn.solver.internal.online.Shelf;
import java.time.Duration;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.concurrent.TimeUnit;

/**
 * Places or refuses each request as it arrives, for good, out of free capacity and without moving anyone. Every band's
 * {@link Protection} holds after each step.
 *
 * <p>It reads no clock: {@code now} is the time since any fixed start, and must not go back. The same calls give the same
 * answers. Not thread-safe.
 */
public final class OnlineAllocator {
    /** How a band is chosen, or the request refused. */
    public enum Policy {
        /** The first band with room. It refuses nothing that fits. */
        FIRST_FIT,
        /** The band where the request earns most above its price. Prices come from the mean of the expected traffic. */
        PRICES,
        /** The same, with prices from several futures sampled from the observed arrivals. */
        SAMPLING
    }

    private final List<Band> bands;
    private final List<Shelf> shelves;
    private final Admission admission;
    private final Map<String, Held> byId = new LinkedHashMap<>();
    private final NavigableSet<Held> byEnd =
            new TreeSet<>(Comparator.comparingLong((Held held) -> held.holder().endsAtNanos())
                    .thenComparing(held -> held.segment().request()));
    private long nowNanos;

    private record Held(Assignment segment, Holder holder) {}

    public OnlineAllocator(List<Band> bands, Policy policy) {
        this.bands = List.copyOf(bands);
        shelves = bands.stream().map(Shelf::new).toList();
        admission = new Admission(policy, bands);
    }

    /**
     * Answers a request, whose id must not be that of a present holder.
     *
     * @param hold how long it keeps its segment; zero for until it is released
     */
    public Optional<Assignment> offer(Request request, Duration hold, Duration now) {
        if (request.interferenceMw.length != bands.size() || hold.isNegative()) {
            throw new IllegalArgumentException(
                    "request " + request.id() + " needs one interference figure per band, and a hold of zero or more");
        }
        advance(now);
        if (byId.containsKey(request.id())) {
            throw new IllegalArgumentException("request " + request.id() + " already holds a segment");
        }
        long endsAtNanos =
                hold.isZero() ? Admission.OPEN_ENDED : nowNanos + Math.min(nanos(hold), Long.MAX_VALUE - nowNanos);
        long widthHz = request.bandwidthHz();
        int band = admission.decide(
                request, endsAtNanos, nowNanos, j -> shelves.get(j).fits(widthHz, request.emission(j)));
        if (band == Solution.REFUSED) {
            return Optional.empty();
        }
        long lowHz = shelves.get(band).take(widthHz, request.emission(band));
        Held held = new Held(
                new Assignment(request.id(), bands.get(band).id(), lowHz, lowHz + widthHz),
                new Holder(request.id(), band, widthHz, request.emission(band), endsAtNanos, true));
        byId.put(request.id(), held);
        byEnd.add(held);
        return Optional.of(held.segment());
    }

    /** Frees the request's segment before its hold ends. Does nothing if it has none. */
    public void release(String requestId) {
        Held held = byId.remove(requestId);
        if (held != null) {
            byEnd.remove(held);
            shelves.get(held.holder().band())
                    .giveBack(
                            held.segment().lowHz(),
                            held.segment().highHz(),
                            held.holder().emission());
        }
    }

    /** Learns new prices from the traffic so far, which takes milliseconds. Call it many times within a typical hold. */
    public void refresh(Duration now) {
        advance(now);
        admission
                .forecast(bands, byId.values().stream().map(Held::holder).toList(), nowNanos)
                .ifPresent(forecast -> admission.adopt(forecast.solve(() -> false)));
    }

    private void advance(Duration now) {
        if (nanos(now) < nowNanos) {
            throw new IllegalArgumentException(
                    "time must not go back, but " + now + " follows " + Duration.ofNanos(nowNanos));
        }
        nowNanos = nanos(now);
        while (!byEnd.isEmpty() && byEnd.first().holder().endsAtNanos() <= nowNanos) {
            release(byEnd.first().segment().request());
        }
    }

    private static long nanos(Duration duration) {
        return TimeUnit.NANOSECONDS.convert(duration);
    }
}
