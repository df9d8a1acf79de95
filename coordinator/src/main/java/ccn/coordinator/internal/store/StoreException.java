package ccn.coordinator.internal.store;

/** The store could not do what was asked. The message is one sentence for an operator, and holds no secret. */
public final class StoreException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public StoreException(String message) {
        super(message);
    }

    public StoreException(String message, Throwable cause) {
        super(message, cause);
    }
}
