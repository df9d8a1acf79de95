package ccn.input.internal;

/** Bad input from a user. The message names the place and the cause, and the command exits with status 2. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public InputException(String message) {
        super(message);
    }

    public InputException(String message, Throwable cause) {
        super(message, cause);
    }
}
