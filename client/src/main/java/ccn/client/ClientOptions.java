package ccn.client;

import ccn.client.internal.Address;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where and how to connect.
 *
 * @param addresses coordinators as {@code host:port} or {@code [ipv6]:port}, tried in turn
 * @param zone may be empty when the coordinator has one zone
 * @param token the identity's secret, or empty
 * @param tls null for plain TCP
 * @param stopTime how long a transmitter may take to stop. It is stopped this long before its lease ends, and a
 *     twentieth of the lease at least.
 */
public record ClientOptions(
        List<String> addresses,
        String zone,
        String token,
        @Nullable Tls tls,
        Duration stopTime) {
    public ClientOptions {
        addresses = List.copyOf(addresses);
        if (addresses.isEmpty()) {
            throw new IllegalArgumentException("at least one address is needed");
        }
        addresses.forEach(Address::parse);
        if (stopTime.isNegative() || stopTime.toHours() > 0) {
            throw new IllegalArgumentException("stopTime must be from 0 to under an hour, not " + stopTime);
        }
    }

    public static ClientOptions of(String... addresses) {
        return of(List.of(addresses));
    }

    public static ClientOptions of(List<String> addresses) {
        return new ClientOptions(addresses, "", "", null, Duration.ZERO);
    }

    public ClientOptions withZone(String zone) {
        return new ClientOptions(addresses, zone, token, tls, stopTime);
    }

    public ClientOptions withToken(String token) {
        return new ClientOptions(addresses, zone, token, tls, stopTime);
    }

    public ClientOptions withTls(Tls tls) {
        return new ClientOptions(addresses, zone, token, tls, stopTime);
    }

    public ClientOptions withStopTime(Duration stopTime) {
        return new ClientOptions(addresses, zone, token, tls, stopTime);
    }

    /** Leaves out the token. */
    @Override
    public String toString() {
        return "ClientOptions[addresses=" + addresses + ", zone=" + zone + ", tls=" + tls + "]";
    }
}
