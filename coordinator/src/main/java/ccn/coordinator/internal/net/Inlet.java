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

    /** Whether so much is queued that each connection should wait until its last events are done. */
    boolean congested();
}
