package ccn.coordinator.internal.core;

import ccn.coordinator.internal.model.Moment;
import ccn.coordinator.internal.model.Timers;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** The zone's connections and their leases. One lease covers all of a connection's radios, so a heartbeat is O(1). */
final class Sessions {
    private final Timers timers;
    private final Tenure tenure;
    private final Effects effects;
    private final BiConsumer<Radio, Moment> detach;
    /** In the order in which their leases end. */
    private final Map<Long, Session> byConnection = new LinkedHashMap<>();

    private final Map<String, Session> byInstance = new HashMap<>();
    private final Set<Session> watchers = new LinkedHashSet<>();
    private final long silenceNanos;

    Sessions(Timers timers, Tenure tenure, Effects effects, BiConsumer<Radio, Moment> detach) {
        this.timers = timers;
        this.tenure = tenure;
        this.effects = effects;
        this.detach = detach;
        this.silenceNanos = timers.silence().toNanos();
    }

    void hello(Event.Hello hello, String zone, Message.BandPlan bandPlan, Moment now) {
        if (!tenure.owned(now)) {
            turnAway(hello.connection(), Message.Code.UNAVAILABLE, "This coordinator no longer owns the zone.");
            return;
        }
        // An instance has one connection, so that nothing that it said on an old one can be heard after a new one.
        Session earlier = byInstance.get(hello.instance());
        if (earlier != null) {
            boolean late = earlier.attempt > hello.attempt();
            turnAway(
                    late ? hello.connection() : earlier.connection,
                    Message.Code.UNAVAILABLE,
                    "This client has made a newer connection.");
            if (late) {
                return;
            }
            close(earlier, now);
        }
        Session session = new Session(hello.connection(), hello.instance(), hello.attempt());
        byInstance.put(session.instance, session);
        if (hello.watchEpochs()) {
            watchers.add(session);
        }
        extend(session, now);
        effects.send(session.connection, new Message.Welcome(zone, tenure.term, timers, bandPlan));
    }

    void heartbeat(Session session, long sequence, Moment now) {
        if (tenure.owned(now)) {
            extend(session, now);
            effects.send(session.connection, new Message.Renewal(sequence));
        }
    }

    /** The radio counts its lease from when it sent the message, which was before now. */
    private void extend(Session session, Moment now) {
        session.silentAtNanos = now.nanos() + silenceNanos;
        byConnection.remove(session.connection);
        byConnection.put(session.connection, session);
    }

    void expire(Moment now) {
        while (!byConnection.isEmpty()) {
            Session oldest = byConnection.values().iterator().next();
            if (oldest.silentAtNanos > now.nanos()) {
                return;
            }
            turnAway(oldest.connection, Message.Code.LEASE_EXPIRED, "No heartbeat came for a whole lease.");
            close(oldest, now);
        }
    }

    void close(Session session, Moment now) {
        byConnection.remove(session.connection);
        byInstance.remove(session.instance);
        watchers.remove(session);
        List.copyOf(session.radios).forEach(radio -> detach.accept(radio, now));
    }

    private void turnAway(long connection, Message.Code code, String why) {
        effects.send(connection, new Message.Fault(code, "", why, 0, "", true));
    }

    @Nullable
    Session find(long connection) {
        return byConnection.get(connection);
    }

    int count() {
        return byConnection.size();
    }

    void tellAll(Message message) {
        byConnection.values().forEach(session -> effects.send(session.connection, message));
    }

    void tellWatchers(Message message) {
        watchers.forEach(session -> effects.send(session.connection, message));
    }
}
