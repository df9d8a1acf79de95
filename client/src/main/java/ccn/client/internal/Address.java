package ccn.client.internal;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A coordinator's address, not yet resolved. */
public record Address(String host, int port) {
    private static final Pattern FORM = Pattern.compile("(?:\\[([\\w:.%]+)]|([\\w.-]+)):(\\d{1,5})");

    /** Reads {@code host:port} or {@code [ipv6]:port}, or throws an IllegalArgumentException. */
    public static Address parse(String text) {
        Matcher parts = FORM.matcher(text);
        int port = parts.matches() ? Integer.parseInt(parts.group(3)) : 0;
        if (port < 1 || port > 65_535) {
            throw new IllegalArgumentException("'" + text
                    + "' is not an address: write HOST:PORT with a port from 1 to 65535, as in localhost:7420");
        }
        return new Address(parts.group(1) != null ? parts.group(1) : parts.group(2), port);
    }

    @Override
    public String toString() {
        return (host.contains(":") ? "[" + host + "]" : host) + ":" + port;
    }
}
