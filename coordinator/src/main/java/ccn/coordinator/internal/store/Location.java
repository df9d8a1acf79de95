package ccn.coordinator.internal.store;

import ccn.input.internal.InputException;
import ccn.input.internal.SafeText;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Where a store is. Its {@code toString} is fit to print. */
public sealed interface Location {
    /** Whether several coordinators may use it at once. */
    default boolean shared() {
        return this instanceof Postgres;
    }

    /** Reads a folder's name, or a PostgreSQL URL as libpq or JDBC writes it. */
    static Location parse(String text) {
        // A URL that went through a Path has lost one of its two slashes, and must not become a folder.
        if (text.matches("(?is)(jdbc:|postgres(ql)?:|[a-z][a-z0-9+]+://).*")) {
            return Postgres.parse(text.strip());
        }
        if (text.isBlank()) {
            throw new InputException("the name of the data folder is empty");
        }
        try {
            return new Folder(Path.of(text));
        } catch (InvalidPathException e) {
            throw new InputException(SafeText.quote(text) + " cannot be the name of a folder", e);
        }
    }

    /** SQLite, in a folder of its own. */
    record Folder(Path path) implements Location {
        @Override
        public String toString() {
            return path.toString();
        }
    }

    /**
     * A PostgreSQL database.
     *
     * @param address {@code HOST:PORT/DATABASE}, where several hosts may be separated by commas
     * @param properties the JDBC driver's, among them the user and the password
     */
    record Postgres(String address, Map<String, String> properties) implements Location {
        private static final Pattern URL = Pattern.compile("(?i:(?:jdbc:)?postgres(?:ql)?)://"
                + "(?:(?<user>[^:/?]*)(?::(?<password>[^/?]*))?@)?"
                + "(?<address>(?:(?:[\\w.-]+|\\[[\\p{XDigit}:.]+])(?::\\d{1,5})?,?)++/[^/?@\\s]+)"
                + "(?:\\?(?<query>.*))?");
        /** Where libpq and the driver name the same thing differently. */
        private static final Map<String, String> DRIVER_NAMES =
                Map.of("connect_timeout", "connectTimeout", "application_name", "ApplicationName");

        public Postgres {
            properties = Map.copyOf(properties);
        }

        private static Postgres parse(String text) {
            Matcher url = URL.matcher(text);
            if (!url.matches()) {
                // The text is not repeated, because it may hold a password.
                throw new InputException("a database URL reads postgresql://USER:PASSWORD@HOST:PORT/DATABASE,"
                        + " with any / ? or % in the password written as %2F, %3F or %25");
            }
            Map<String, String> properties = new HashMap<>();
            for (String part : new String[] {"user", "password"}) {
                if (url.group(part) != null) {
                    properties.put(part, decode(url.group(part)));
                }
            }
            if (url.group("query") != null) {
                for (String pair : url.group("query").split("&", -1)) {
                    String[] halves = pair.split("=", 2);
                    properties.put(
                            DRIVER_NAMES.getOrDefault(halves[0], halves[0]),
                            halves.length == 2 ? decode(halves[1]) : "");
                }
            }
            return new Postgres(url.group("address"), properties);
        }

        private static String decode(String text) {
            try {
                return URLDecoder.decode(text.replace("+", "%2B"), StandardCharsets.UTF_8);
            } catch (IllegalArgumentException e) {
                throw new InputException("a % in a database URL must be written as %25");
            }
        }

        @Override
        public String toString() {
            return "postgresql://" + address;
        }
    }
}
