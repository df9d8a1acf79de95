package ccn.coordinator.internal.http;

import java.util.regex.Pattern;

/**
 * Somebody who may use the admin API.
 *
 * @param name what the audit records
 * @param readOnly may look, but change nothing
 */
public record Operator(String name, String token, boolean readOnly) {
    private static final Pattern TOKEN = Pattern.compile("[!-~]{16,512}");

    public Operator {
        if (!isToken(token)) {
            throw new IllegalArgumentException("a token is 16 to 512 ASCII characters with no spaces");
        }
    }

    public static boolean isToken(String text) {
        return TOKEN.matcher(text).matches();
    }

    /** Leaves the token out, so that it cannot reach a log. */
    @Override
    public String toString() {
        return name;
    }
}
