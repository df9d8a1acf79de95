package ccn.sim.internal.observer;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Every transmission, by frequency. A change costs O(log n) for as long as none overlap. */
final class Airwaves {
    private final Map<String, Transmission> byRadio = new HashMap<>();

    /** Disjoint, so that only one neighbour needs a look. */
    private final TreeMap<Long, Transmission> byLowHz = new TreeMap<>();

    /** Those that overlapped another when they began. */
    private final Set<Transmission> intruders = new LinkedHashSet<>();

    /** Returns a transmission that the new one overlaps, or null. */
    @Nullable
    Transmission add(Transmission added) {
        byRadio.put(added.radioId(), added);
        Transmission hit = within(added.lowHz(), added.highHz());
        if (hit == null) {
            byLowHz.put(added.lowHz(), added);
        } else {
            intruders.add(added);
        }
        return hit;
    }

    @Nullable
    Transmission remove(String radioId) {
        Transmission removed = byRadio.remove(radioId);
        if (removed != null && !intruders.remove(removed)) {
            byLowHz.remove(removed.lowHz());
        }
        return removed;
    }

    /** A transmission that overlaps this range, or null. */
    @Nullable
    Transmission within(long lowHz, long highHz) {
        Map.Entry<Long, Transmission> below = byLowHz.lowerEntry(highHz);
        if (below != null && below.getValue().overlaps(lowHz, highHz)) {
            return below.getValue();
        }
        for (Transmission intruder : intruders) {
            if (intruder.overlaps(lowHz, highHz)) {
                return intruder;
            }
        }
        return null;
    }

    Collection<Transmission> all() {
        return List.copyOf(byRadio.values());
    }

    int count() {
        return byRadio.size();
    }
}
