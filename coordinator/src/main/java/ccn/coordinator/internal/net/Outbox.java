package ccn.coordinator.internal.net;

import ccn.coordinator.internal.core.Message;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gathers what a zone says, and hands each event loop its share in one task, in order. For the zone's thread alone. */
public final class Outbox {
    /** A long step, such as an epoch's, starts reaching radios before it is over. */
    private static final int FULL_MESSAGES = 2048;

    private final List<Lane> lanes;
    private final @Nullable Delivery[] gathering;

    /** One event loop's share. */
    static final class Delivery {
        final List<Message> messages = new ArrayList<>();
        final List<Parcel> done = new ArrayList<>();
        long[] connections = new long[16];

        private void add(long connection, Message message) {
            if (messages.size() == connections.length) {
                connections = Arrays.copyOf(connections, 4 * connections.length);
            }
            connections[messages.size()] = connection;
            messages.add(message);
        }
    }

    Outbox(List<Lane> lanes) {
        this.lanes = lanes;
        this.gathering = new Delivery[lanes.size()];
    }

    public void send(long connection, Message message) {
        int lane = (int) (connection % lanes.size());
        Delivery delivery = deliveryFor(lane);
        delivery.add(connection, message);
        if (delivery.messages.size() >= FULL_MESSAGES) {
            flush(lane);
        }
    }

    /** The parcel's events have been dealt with, so their connections may be read again. */
    public void done(Parcel parcel) {
        deliveryFor(parcel.lane.index()).done.add(parcel);
    }

    public void flush() {
        for (int lane = 0; lane < gathering.length; lane++) {
            flush(lane);
        }
    }

    /** After all that was sent so far, ends the inlet's connections, and tells them where the router now points. */
    public void evict(Inlet inlet) {
        flush();
        lanes.forEach(lane -> lane.execute(() -> lane.evict(inlet)));
    }

    private Delivery deliveryFor(int lane) {
        Delivery delivery = gathering[lane];
        if (delivery == null) {
            delivery = new Delivery();
            gathering[lane] = delivery;
        }
        return delivery;
    }

    private void flush(int index) {
        Delivery delivery = gathering[index];
        if (delivery != null) {
            gathering[index] = null;
            Lane lane = lanes.get(index);
            lane.execute(() -> lane.deliver(delivery));
        }
    }
}
