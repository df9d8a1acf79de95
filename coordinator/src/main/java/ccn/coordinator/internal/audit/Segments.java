package ccn.coordinator.internal.audit;

import ccn.coordinator.internal.model.Grant;
import java.util.HashSet;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The segments that may be on the air in a zone, whatever their band. */
final class Segments {
    private final NavigableMap<Long, Grant> disjoint = new TreeMap<>();
    /** Kept apart, so that one overlap does not hide the next. Empty in a safe history. */
    private final Set<Grant> overlapping = new HashSet<>();

    /** Adds a grant, and returns one that it overlaps, or null. */
    @Nullable
    Grant add(Grant grant) {
        Map.Entry<Long, Grant> below = disjoint.lowerEntry(grant.segment().highHz());
        if (below != null && below.getValue().segment().overlaps(grant.segment())) {
            overlapping.add(grant);
            return below.getValue();
        }
        disjoint.put(grant.segment().lowHz(), grant);
        for (Grant other : overlapping) {
            if (other.segment().overlaps(grant.segment())) {
                return other;
            }
        }
        return null;
    }

    void remove(Grant grant) {
        if (!disjoint.remove(grant.segment().lowHz(), grant)) {
            overlapping.remove(grant);
        }
    }
}
