package ccn.coordinator.internal.sensing;

import java.util.LinkedHashMap;
import java.util.Map;

/** The reputations of sensors that have gone quiet or left, so that coming back wipes nothing. */
final class Absentees {
    static final int MAX_OF_EACH_KIND = 16_384;

    // Apart, so that a stream of new names cannot push the blemished ones out.
    private final Map<String, Reputation> blemished = new LinkedHashMap<>();
    private final Map<String, Reputation> trusted = new LinkedHashMap<>();

    void keep(String reporter, Reputation reputation) {
        Map<String, Reputation> kind = reputation.trust() < 1 ? blemished : trusted;
        kind.put(reporter, reputation);
        if (kind.size() > MAX_OF_EACH_KIND) {
            kind.remove(kind.keySet().iterator().next());
        }
    }

    /** Hands back the reporter's reputation, or a new one for a stranger. */
    Reputation take(String reporter) {
        Reputation known = blemished.remove(reporter);
        if (known == null) {
            known = trusted.remove(reporter);
        }
        return known == null ? new Reputation() : known;
    }
}
