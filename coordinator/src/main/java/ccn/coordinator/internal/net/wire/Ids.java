package ccn.coordinator.internal.net.wire;

import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** What may name a radio, a band, a zone or an identity. */
public final class Ids {
    public static final int MAX_BYTES = 128;

    private Ids() {}

    /** What is wrong with the id, such as "must not be empty", or null. */
    public static @Nullable String problem(String id) {
        if (id.isEmpty()) {
            return "must not be empty";
        }
        if (isTooLong(id)) {
            return "must be at most " + MAX_BYTES + " bytes long";
        }
        for (int i = 0; i < id.length(); i++) {
            if (Character.isISOControl(id.charAt(i))) {
                return "must not contain control characters";
            }
        }
        return null;
    }

    static String checked(String field, String id) throws BadField {
        String problem = problem(id);
        if (problem != null) {
            throw isTooLong(id) ? BadField.tooLong(field, problem) : new BadField(field, problem);
        }
        return id;
    }

    private static boolean isTooLong(String id) {
        // No char takes more than three bytes, so most ids need not be encoded.
        return id.length() > MAX_BYTES / 3 && id.getBytes(StandardCharsets.UTF_8).length > MAX_BYTES;
    }
}
