package ccn.coordinator.internal.store;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;

/** The rows by which coordinators share zones. Only the database's clock says when one of them has run out. */
public interface Arbiter {
    /**
     * One run of a coordinator.
     *
     * @param id never used by another run, even of the same name
     */
    record Node(String id, String name, String controlAddress, String httpAddress, boolean draining) {}

    /**
     * Who lives, and who owns what.
     *
     * @param owners node ids by zone, without the ownerships that have run out or were released
     * @param terms the latest of each zone
     * @param clockMicros the database's clock
     */
    record Survey(List<Node> nodes, Map<String, String> owners, Map<String, Long> terms, long clockMicros) {}

    /**
     * Says that the node lives, and extends its ownership of these terms to {@code duration} from now. One that had
     * run out is extended too, as long as nobody has taken the zone.
     *
     * @return those of the terms that it still owns
     */
    Map<String, Long> renew(Node node, Map<String, Long> terms, Duration duration);

    Survey survey();

    /** Takes the ownership of a zone that has no other owner, and returns its new term. */
    OptionalLong acquire(String zone, Node node, Duration duration);

    /** Shuts earlier terms out, even one that is frozen in the middle of a write, and loads what they wrote. */
    Claim claim(String zone, long term);

    /** Gives a term up. The caller has stopped extending radios' leases. */
    void release(String zone, long term);

    /** Takes a node off the list. */
    void leave(Node node);
}
