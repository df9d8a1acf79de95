package ccn.coordinator.internal.net;

/** One term of a zone, as the event loops see it. */
public interface Inlet {
    String zone();

    /**
     * Queues events without blocking. The zone hands the parcel back through {@link Outbox#done}.
     *
     * @return false if the term is over
     */
    boolean offer(Parcel parcel);

    /** The {@link Parcel#weight} of all that is queued. */
    int backlog();
}
