package ccn.coordinator.internal.net;

/** Says where a zone is. Called on the event loops, so it may not block. */
public interface Router {
    /** Where a zone is. */
    sealed interface Route {}

    /** This coordinator serves it. */
    record Here(Inlet inlet) implements Route {}

    /** Another one does, at {@code host:port}. */
    record Elsewhere(String address, long term) implements Route {}

    /** Nobody is known to serve it just now. */
    record Unavailable(String why) implements Route {}

    /** There is no such zone. */
    record Unknown(String why) implements Route {}

    /** An empty id means the only zone. */
    Route route(String zone);
}
