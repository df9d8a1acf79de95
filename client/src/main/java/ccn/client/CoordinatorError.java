package ccn.client;

/**
 * A coordinator's answer to a message that it did not act on.
 *
 * @param code the protocol's name for it without the prefix, such as {@code INVALID_FIELD}; later releases may add more
 * @param field the field at fault, or empty
 * @param radioId the radio concerned, or empty
 * @param fatal whether the connection was closed for it
 */
public record CoordinatorError(String code, String field, String message, String radioId, boolean fatal) {}
