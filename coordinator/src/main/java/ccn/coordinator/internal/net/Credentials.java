package ccn.coordinator.internal.net;

import ccn.coordinator.internal.config.Access;
import ccn.coordinator.internal.config.Identity;
import ccn.coordinator.internal.config.TokenHash;
import ccn.coordinator.internal.net.wire.Gate;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The identities that one connection has proved: its hello's, and those of its radios' own tokens. */
final class Credentials implements Gate {
    private final Supplier<Access> access;
    private final Set<Identity> ofRadios = new HashSet<>(0);
    private @Nullable Identity own;
    private @Nullable String certificate;
    private String zone = "";

    Credentials(Supplier<Access> access) {
        this.access = access;
    }

    void certified(@Nullable String commonName) {
        certificate = commonName;
    }

    @Override
    public @Nullable String identify(String token) {
        Access current = access.get();
        if (!current.required()) {
            return Gate.OPEN.identify(token);
        }
        own = current.identify(token.isEmpty() ? null : TokenHash.of(token), certificate);
        return own == null ? null : own.name();
    }

    /** Returns whether the hello's identity may use the zone. */
    boolean enter(String zoneId) {
        zone = zoneId;
        return own == null || own.mayUse(zoneId);
    }

    @Override
    public boolean prove(String token) {
        if (own == null) {
            return true;
        }
        Identity identity = access.get().identify(TokenHash.of(token), certificate);
        if (identity != null && identity.mayUse(zone)) {
            ofRadios.add(identity);
        }
        return identity != null;
    }

    @Override
    public boolean allows(String radio) {
        return own == null || own.mayActFor(radio) || ofRadios.stream().anyMatch(identity -> identity.mayActFor(radio));
    }

    /** Whether a reload has left everything that this connection proved as it was. */
    boolean stillValid() {
        Access current = access.get();
        if (own == null) {
            return !current.required();
        }
        return Stream.concat(Stream.of(own), ofRadios.stream())
                .allMatch(identity -> identity.equals(current.identify(identity.token(), certificate)));
    }
}
