package ccn.coordinator.internal.net;

import ccn.coordinator.internal.core.Event;
import java.util.ArrayList;
import java.util.List;

/** The events that one turn of an event loop gathered for one zone. Threads meet once a parcel, not once an event. */
public final class Parcel {
    final Lane lane;
    final Inlet inlet;
    /** The sender of each event, which gets its credit back when the parcel is done. */
    final List<Connection> senders = new ArrayList<>();

    private final List<Event> events = new ArrayList<>();
    private int weight;

    Parcel(Lane lane, Inlet inlet) {
        this.lane = lane;
        this.inlet = inlet;
    }

    void add(Connection sender, Event event, int eventWeight) {
        weight += eventWeight;
        senders.add(sender);
        events.add(event);
    }

    /** Its events, where a large one counts as several. */
    public int weight() {
        return weight;
    }

    public List<Event> events() {
        return events;
    }
}
