package ccn.solver.internal.online;

import ccn.solver.Request;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Remembers the recent arrivals, refused ones too. Requests wait while it works, so the sums are left to {@link Outlook}. */
final class Traffic {
    static final int MOST_REMEMBERED = 2000;
    /** What is known of how long open-ended requests stay is halved whenever this many have left. */
    private static final double DEPARTURES_REMEMBERED = 200;

    /** A ring that is filled downwards, so that it reads from the newest to the oldest. */
    private final Arrival[] arrivals = new Arrival[MOST_REMEMBERED];

    private final Map<String, Integer> latestPlaceById = new HashMap<>();
    /** The admitted arrivals that named an end, until they are seen to have left. */
    private final Set<String> watched = new HashSet<>();

    private int newest = MOST_REMEMBERED;
    private int remembered;
    private long lastForecastNanos;
    /** Open-ended holders at the last forecast, and those admitted since. */
    private long openEnded;

    private double openEndedHeldNanos;
    private double openEndedDepartures;

    boolean isEmpty() {
        return remembered == 0;
    }

    void record(Request request, long endsAtNanos, long nowNanos, boolean admitted) {
        if (isEmpty()) {
            lastForecastNanos = nowNanos;
        }
        newest = Math.floorMod(newest - 1, MOST_REMEMBERED);
        if (remembered < MOST_REMEMBERED) {
            remembered++;
        } else if (latestPlaceById.remove(arrivals[newest].request().id(), newest)) {
            watched.remove(arrivals[newest].request().id());
        }
        arrivals[newest] = new Arrival(request, nowNanos, endsAtNanos);
        Integer replaced = latestPlaceById.put(request.id(), newest);
        if (replaced != null) {
            arrivals[replaced] = arrivals[replaced].endingBy(nowNanos);
            watched.remove(request.id());
        }
        if (admitted && endsAtNanos == Admission.OPEN_ENDED) {
            openEnded++;
        } else if (admitted) {
            watched.add(request.id());
        }
    }

    Outlook outlook(List<Holder> holders, long nowNanos) {
        observeEarlyLeavers(holders, nowNanos);
        Arrival[] newestFirst = Arrays.copyOfRange(arrivals, newest, newest + remembered);
        int unwrapped = MOST_REMEMBERED - newest;
        System.arraycopy(arrivals, 0, newestFirst, unwrapped, remembered - unwrapped);
        return new Outlook(
                Arrays.asList(newestFirst), List.copyOf(holders), observeOpenEnded(holders, nowNanos), nowNanos);
    }

    private void observeEarlyLeavers(List<Holder> holders, long nowNanos) {
        Set<String> gone = new HashSet<>(watched);
        for (Holder holder : holders) {
            if (holder.online()) {
                gone.remove(holder.id());
            }
        }
        for (String id : gone) {
            int place = Objects.requireNonNull(latestPlaceById.get(id));
            arrivals[place] = arrivals[place].endingBy(nowNanos);
            watched.remove(id);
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
}
