package ccn.coordinator.internal.config;

import ccn.coordinator.internal.net.wire.Ids;
import ccn.input.internal.Node;
import ccn.input.internal.Spelling;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Who may connect as a radio.
 *
 * @param required false when there are no identities and no client CA: anybody may then act for any radio
 */
public record Access(boolean required, Map<TokenHash, Identity> byToken, Map<String, Identity> byCertificate) {
    /**
     * Who a hello is from, or null. A certificate that no identity claims may act for the one radio of its own name.
     *
     * @param token null if none was given
     * @param certificate the common name of a certificate that the client CA signed, or null
     */
    public @Nullable Identity identify(@Nullable TokenHash token, @Nullable String certificate) {
        if (token != null) {
            Identity identity = byToken.get(token);
            boolean whole = identity != null
                    && (identity.certificate() == null || identity.certificate().equals(certificate));
            return whole ? identity : null;
        }
        if (certificate == null) {
            return null;
        }
        Identity claimed = byCertificate.get(certificate);
        if (claimed != null) {
            return claimed.token() == null ? claimed : null;
        }
        boolean plain = Ids.problem(certificate) == null && !certificate.contains("*");
        return plain ? new Identity("CN=" + certificate, null, certificate, List.of(certificate), List.of()) : null;
    }

    static Access read(Section root, Secrets secrets, boolean clientCa, List<String> zones) {
        Section access = root.section("access", "identities");
        Map<TokenHash, Identity> byToken = new HashMap<>();
        Map<String, Identity> byCertificate = new HashMap<>();
        Set<String> names = new HashSet<>();
        for (Node node : access.list("identities")) {
            Section entry = access.item(
                    "identities",
                    node,
                    "name",
                    "token",
                    "token_file",
                    "token_env",
                    "token_sha256",
                    "certificate",
                    "radios",
                    "zones");
            Identity identity = identity(entry, secrets, zones);
            if (!names.add(identity.name())) {
                throw entry.error("another identity has this name", "name");
            }
            if (identity.token() != null && byToken.put(identity.token(), identity) != null) {
                throw node.error("another identity has the same token");
            }
            if (identity.certificate() != null && !clientCa) {
                throw entry.error("a certificate counts only with control.tls.client_ca", "certificate");
            }
            if (identity.certificate() != null && byCertificate.put(identity.certificate(), identity) != null) {
                throw entry.error("another identity has this certificate", "certificate");
            }
        }
        // Taking the last identity off the list must shut everybody out, not let everybody in.
        boolean required = clientCa || root.mentions("access");
        return new Access(required, Collections.unmodifiableMap(byToken), Collections.unmodifiableMap(byCertificate));
    }

    private static Identity identity(Section entry, Secrets secrets, List<String> knownZones) {
        String name = Section.id(entry.get("name"));
        boolean hashed = "token_sha256".equals(entry.oneOf("token", "token_file", "token_env", "token_sha256"));
        String token = secrets.token(entry);
        TokenHash hash =
                hashed ? entry.get("token_sha256").as(TokenHash::parse) : token == null ? null : TokenHash.of(token);
        Node certificate = entry.get("certificate");
        if (hash == null && !certificate.isPresent()) {
            throw entry.error("an identity needs a token, a certificate or both", "name");
        }
        Node radios = entry.get("radios");
        Node zones = entry.get("zones");
        if (entry.mentions("zones") && zones.list().isEmpty()) {
            throw zones.error("name at least one zone, or leave the key out to allow them all");
        }
        for (Node zone : zones.list()) {
            if (!knownZones.contains(zone.text())) {
                throw zone.error("unknown zone; " + Spelling.suggest(zone.text(), knownZones));
            }
        }
        return new Identity(
                name,
                hash,
                entry.mentions("certificate") ? Section.id(certificate) : null,
                entry.mentions("radios")
                        ? radios.list().stream().map(Section::id).toList()
                        : List.of(name),
                zones.list().stream().map(Node::text).toList());
    }
}
