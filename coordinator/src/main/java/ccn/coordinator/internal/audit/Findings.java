package ccn.coordinator.internal.audit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The violations that bear on a period. */
final class Findings {
    static final int MAX_LISTED = 100;

    private final long fromUnixMicros;
    private final long untilUnixMicros;
    private final List<Violation> listed = new ArrayList<>();
    /** Bad grants from before the period, by id. They count if they last into it. */
    private final Map<Long, Violation> earlier = new LinkedHashMap<>();

    private long count;

    Findings(long fromUnixMicros, long untilUnixMicros) {
        this.fromUnixMicros = fromUnixMicros;
        this.untilUnixMicros = untilUnixMicros;
    }

    boolean covers(long unixMicros) {
        return fromUnixMicros <= unixMicros && unixMicros < untilUnixMicros;
    }

    /** For something that began at this time or later, and showed at the violation's. */
    void addSince(long sinceUnixMicros, Violation violation) {
        if (Math.min(sinceUnixMicros, violation.unixMicros()) < untilUnixMicros
                && Math.max(sinceUnixMicros, violation.unixMicros()) >= fromUnixMicros) {
            add(violation);
        }
    }

    /** For something that lasts as long as a grant does. */
    void addForGrant(long grantId, Violation violation) {
        if (violation.unixMicros() < fromUnixMicros) {
            earlier.putIfAbsent(grantId, violation);
        } else if (covers(violation.unixMicros())) {
            add(violation);
        }
    }

    void released(long grantId, long unixMicros) {
        Violation violation = earlier.remove(grantId);
        if (violation != null && unixMicros >= fromUnixMicros) {
            add(violation);
        }
    }

    /** The records have ended, so what was never released lasts into any period. */
    void end() {
        earlier.values().forEach(this::add);
        earlier.clear();
    }

    private void add(Violation violation) {
        if (count++ < MAX_LISTED) {
            listed.add(violation);
        }
    }

    long count() {
        return count;
    }

    List<Violation> listed() {
        return List.copyOf(listed);
    }
}
