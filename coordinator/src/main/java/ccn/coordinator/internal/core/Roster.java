package ccn.coordinator.internal.core;

import ccn.coordinator.internal.journal.Entry;
import ccn.coordinator.internal.journal.ZoneImage;
import ccn.coordinator.internal.model.Demand;
import ccn.coordinator.internal.model.Grant;
import ccn.coordinator.internal.model.Moment;
import ccn.coordinator.internal.model.RadioOverride;
import ccn.coordinator.internal.model.Service;
import java.time.Duration;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The zone's radios, their requests' ends, and what outlives a radio's visit: its history and the operator's word. */
final class Roster {
    /** After this many half-lives a history is a thousandth of what it was. */
    private static final int HALF_LIVES_KEPT = 10;

    private record Absence(Service service, long sinceNanos) {}

    private final Spectrum spectrum;
    private final Journal journal;
    private final Map<String, Radio> radios = new LinkedHashMap<>();
    private final TreeSet<Radio> byRequestEnd = new TreeSet<>(
            Comparator.comparingLong((Radio radio) -> radio.requestEndsAtNanos).thenComparing(radio -> radio.id));
    /** The histories of radios that are away, longest gone first: until they fade, and for as many as the zone may have. */
    private final Map<String, Absence> absent = new LinkedHashMap<>();

    private final Map<String, RadioOverride> overrides;
    /** By id, so that connecting again does not end a pause. */
    private final Map<String, Long> pausedUntilNanos = new HashMap<>();

    Roster(Spectrum spectrum, Journal journal, ZoneImage image, Moment now) {
        this.spectrum = spectrum;
        this.journal = journal;
        this.overrides = new HashMap<>(image.radioOverrides());
        Set<String> granted = image.grants().stream().map(Grant::radio).collect(Collectors.toSet());
        image.services()
                .forEach((id, service) -> absent.put(
                        id,
                        new Absence(
                                granted.contains(id)
                                        ? service
                                        : new Service(
                                                service.averageBps(),
                                                0,
                                                service.atUnixMicros(),
                                                service.waitingSinceUnixMicros()),
                                now.nanos())));
    }

    @Nullable
    Radio find(String id) {
        return radios.get(id);
    }

    Radio admit(String id) {
        return radios.computeIfAbsent(id, key -> {
            Absence absence = absent.remove(id);
            return new Radio(id, absence == null ? Service.NONE : absence.service);
        });
    }

    Collection<Radio> all() {
        return radios.values();
    }

    /** Drops a radio that is neither connected nor possibly on the air. */
    void forgetIfGone(Radio radio, Moment now) {
        if (radio.session != null || radio.holding != null || !radios.remove(radio.id, radio)) {
            return;
        }
        serve(radio, 0, radio.service.waiting(), now.unixMicros());
        if (!radio.service.equals(Service.NONE)) {
            absent.put(radio.id, new Absence(radio.service, now.nanos()));
        }
        long fadedNanos = now.nanos()
                - HALF_LIVES_KEPT * spectrum.spec().fairness().halfLife().toNanos();
        Iterator<Map.Entry<String, Absence>> longestGone = absent.entrySet().iterator();
        while (longestGone.hasNext()) {
            Map.Entry<String, Absence> gone = longestGone.next();
            if (gone.getValue().sinceNanos >= fadedNanos
                    && absent.size() <= spectrum.spec().maxRadios()) {
                return;
            }
            journal.add(new Entry.Served(now.unixMicros(), gone.getKey(), Service.NONE));
            longestGone.remove();
        }
    }

    /** Notes what the radio has been getting since this time, if that is news. */
    void serve(Radio radio, double rateBps, boolean waiting, long sinceUnixMicros) {
        if (radio.service.rateBps() != rateBps || radio.service.waiting() != waiting) {
            radio.service = radio.service.then(
                    rateBps,
                    waiting,
                    sinceUnixMicros,
                    spectrum.spec().fairness().halfLife());
            journal.add(new Entry.Served(sinceUnixMicros, radio.id, radio.service));
        }
    }

    /** Makes this the radio's request, undecided. */
    void setRequest(Radio radio, Demand demand, Moment now) {
        clearRequest(radio);
        radio.demand = demand;
        radio.idle = Message.Idle.PENDING;
        if (!demand.ask().duration().isZero()) {
            radio.requestEndsAtNanos = now.nanos() + demand.ask().duration().toNanos();
            byRequestEnd.add(radio);
        }
    }

    void clearRequest(Radio radio) {
        byRequestEnd.remove(radio);
        radio.requestEndsAtNanos = Long.MAX_VALUE;
        radio.demand = null;
        radio.refusal = null;
        radio.idle = Message.Idle.NO_REQUEST;
        radio.revision++;
        breakPromise(radio);
    }

    void breakPromise(Radio radio) {
        if (radio.promise != null) {
            radio.promise.band().promised.remove(radio);
            radio.promise = null;
        }
    }

    /** A radio whose request has run its duration, or null. */
    @Nullable
    Radio nextEnded(Moment now) {
        return !byRequestEnd.isEmpty() && byRequestEnd.first().requestEndsAtNanos <= now.nanos()
                ? byRequestEnd.first()
                : null;
    }

    RadioOverride override(String id) {
        return overrides.getOrDefault(id, RadioOverride.NONE);
    }

    void override(String id, RadioOverride override, Moment now) {
        if (override.equals(RadioOverride.NONE)) {
            overrides.remove(id);
        } else {
            overrides.put(id, override);
        }
        journal.add(new Entry.RadioOverridden(now.unixMicros(), id, override));
    }

    void pause(String id, Duration pause, Moment now) {
        pausedUntilNanos.values().removeIf(until -> until <= now.nanos());
        pausedUntilNanos.put(id, now.nanos() + pause.toNanos());
    }

    boolean paused(String id, Moment now) {
        return !pausedUntilNanos.isEmpty() && now.nanos() < pausedUntilNanos.getOrDefault(id, 0L);
    }

    Stream<String> banned() {
        return overrides.keySet().stream().filter(id -> override(id).banned());
    }

    double weight(String id) {
        Double set = override(id).weight();
        return set != null ? set : spectrum.spec().fairness().weights().getOrDefault(id, 1.0);
    }
}
