package ccn.coordinator.internal.core;

import java.util.LinkedHashSet;
import java.util.Set;

/** A connection that has said hello. */
final class Session {
    final long connection;
    final String instance;
    final long attempt;
    final Set<Radio> radios = new LinkedHashSet<>();
    /** Until when a radio that this connection's lease covers may be on the air, guard time included. */
    long silentAtNanos;

    Session(long connection, String instance, long attempt) {
        this.connection = connection;
        this.instance = instance;
        this.attempt = attempt;
    }
}
