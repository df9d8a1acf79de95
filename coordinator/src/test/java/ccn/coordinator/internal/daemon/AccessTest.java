package ccn.coordinator.internal.daemon;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ccn.coordinator.internal.metrics.Rejection;
import ccn.coordinator.internal.net.NoLeaks;
import ccn.coordinator.internal.net.certs.CertificateFolder;
import ccn.coordinator.internal.net.wire.Says;
import ccn.v1.ErrorCode;
import io.netty.handler.ssl.JdkSslContext;
import io.netty.handler.ssl.SslContextBuilder;
import java.io.IOException;
import java.net.InetAddress;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(NoLeaks.class)
class AccessTest {
    private static final String NORTH = "north-token-0123456789";
    private static final String OWN = "own-token-0123456789";
    private static final String RELAY = "relay-token-0123456789";
    private static final String TOKENS = Rig.PATIENT + """
            access:
              identities:
                - {name: north, token: north-token-0123456789, radios: ["n-*"]}
                - {name: relay, token: relay-token-0123456789, radios: []}
                - {name: own, token_sha256: aa08c6017580faea1986d9c0811214959b25d502a6363b5176c67842a26852fb}
            """;
    private static final String MUTUAL = Rig.PATIENT + """
            control: {tls: {certificate: server.pem, key: server.key, client_ca: ca.pem}}
            access:
              identities:
                - {name: gateway, certificate: gateway, radios: ["g-*"]}
                - {name: both, certificate: both, token: north-token-0123456789}
            """;

    @TempDir
    Path folder;

    @Test
    void anUnknownTokenIsRefusedAndNotRepeated() throws IOException {
        try (Rig rig = new Rig(folder, TOKENS)) {
            for (String token : List.of("", NORTH + "x")) {
                ccn.v1.Error error = rig.connect()
                        .say(Says.hello("nowhere", token, 0))
                        .lastWords(ErrorCode.ERROR_CODE_UNAUTHENTICATED);
                assertThat(error.toString()).doesNotContain(NORTH, "default");
            }
            rig.counted(Rejection.UNAUTHENTICATED);
        }
    }

    @Test
    void anIdentityActsOnlyForItsRadiosAndThoseWhoseTokensItShows() throws IOException {
        try (Rig rig = new Rig(folder, TOKENS)) {
            Peer north = rig.connect().say(Says.hello("", NORTH, 0), Says.register("n-1"));
            Peer relay = rig.connect().say(Says.hello("", RELAY, 0));
            assertThat(north.state().getRadioId()).isEqualTo("n-1");
            relay.welcome();

            assertThat(north.say(Says.register("own")).error().getCode()).isEqualTo(ErrorCode.ERROR_CODE_FORBIDDEN);
            assertThat(relay.say(Says.register("own", "wrong")).error().getCode())
                    .isEqualTo(ErrorCode.ERROR_CODE_UNAUTHENTICATED);
            assertThat(relay.say(Says.register("n-1", OWN)).error().getCode())
                    .isEqualTo(ErrorCode.ERROR_CODE_FORBIDDEN);
            relay.say(Says.register("own", OWN), Says.setRequest("own", Says.request()));
            assertThat(relay.granted().getRadioId()).isEqualTo("own");
            rig.counted(Rejection.FORBIDDEN);
        }
    }

    @Test
    void anIdentityIsKeptToItsZonesEvenOnAnothersConnection() throws IOException {
        try (Rig rig = new Rig(folder, TOKENS.replace("[\"n-*\"]", "[\"n-*\"], zones: [north]") + """
                zones:
                  - {id: north, bands: [{id: n, low: 1GHz, width: 8MHz, limit: 1mW, primary: {x: 0m, y: 9km}}]}
                  - {id: south, bands: [{id: s, low: 1GHz, width: 8MHz, limit: 1mW, primary: {x: 0m, y: -9km}}]}
                """)) {
            rig.connect().say(Says.hello("north", NORTH, 0)).isServed();
            rig.connect().say(Says.hello("south", NORTH, 0)).lastWords(ErrorCode.ERROR_CODE_FORBIDDEN);
            Peer relay = rig.connect().say(Says.hello("south", RELAY, 0), Says.register("n-1", NORTH));
            assertThat(relay.error().getCode()).isEqualTo(ErrorCode.ERROR_CODE_FORBIDDEN);
        }
    }

    @Test
    void aReloadClosesOnlyTheConnectionsWhoseIdentityChanged() throws IOException {
        try (Rig rig = new Rig(folder, Rig.PATIENT)) {
            Peer anonymous = rig.greeted();
            rig.reload(TOKENS);
            anonymous.lastWords(ErrorCode.ERROR_CODE_UNAVAILABLE);

            Peer north = rig.connect().say(Says.hello("", NORTH, 0));
            Peer relay = rig.connect().say(Says.hello("", RELAY, 0));
            north.welcome();
            relay.welcome();
            rig.reload(TOKENS.replace(NORTH, NORTH + "-new"));

            north.lastWords(ErrorCode.ERROR_CODE_UNAVAILABLE);
            rig.connect().say(Says.hello("", NORTH, 0)).lastWords(ErrorCode.ERROR_CODE_UNAUTHENTICATED);
            relay.isServed();
        }
    }

    @Test
    void aCertificateNamesItsIdentityOrElseItsOneRadio() throws Exception {
        certify(folder, "gateway", "radio-7", "both");
        try (Rig rig = new Rig(folder, MUTUAL)) {
            Peer gateway = secure(rig, folder, "gateway").say(Says.hello(), Says.register("g-1", Says.request(), 0));
            Peer single = secure(rig, folder, "radio-7").say(Says.hello(), Says.register("radio-7"));

            assertThat(gateway.granted().getRadioId()).isEqualTo("g-1");
            assertThat(single.state().getRadioId()).isEqualTo("radio-7");
            assertThat(single.say(Says.leave("g-1")).error().getCode()).isEqualTo(ErrorCode.ERROR_CODE_FORBIDDEN);

            secure(rig, folder, "both").say(Says.hello("", NORTH, 0)).isServed();
            secure(rig, folder, "both").say(Says.hello()).lastWords(ErrorCode.ERROR_CODE_UNAUTHENTICATED);
            secure(rig, folder, "radio-7")
                    .say(Says.hello("", NORTH, 0))
                    .lastWords(ErrorCode.ERROR_CODE_UNAUTHENTICATED);
        }
    }

    @Test
    void aClientWithNoCertificateAStrangersOrNoTlsGetsNoWelcome() throws Exception {
        certify(folder, "gateway");
        certify(folder.resolve("strangers"), "gateway");
        try (Rig rig = new Rig(folder, MUTUAL)) {
            assertThatThrownBy(() -> secure(rig, folder, null).say(Says.hello()).welcome())
                    .isInstanceOf(IOException.class);
            assertThatThrownBy(() -> secure(rig, folder.resolve("strangers"), "gateway")
                            .say(Says.hello())
                            .welcome())
                    .isInstanceOf(IOException.class);
            Peer plain = rig.connect().say(Says.hello("", NORTH, 0));
            // At most a TLS alert comes back.
            assertThat(plain.socket.getInputStream().readAllBytes()).hasSizeLessThanOrEqualTo(7);
            rig.counted(Rejection.TLS);
        }
    }

    private static void certify(Path where, String... clients) throws GeneralSecurityException {
        new CertificateFolder(where)
                .make(new CertificateFolder.Order(List.of(), List.of(clients), Duration.ofDays(1), false));
    }

    private Peer secure(Rig rig, Path where, String name) throws IOException {
        SslContextBuilder tls = SslContextBuilder.forClient()
                .trustManager(folder.resolve("ca.pem").toFile());
        if (name != null) {
            tls.keyManager(
                    where.resolve(name + ".pem").toFile(),
                    where.resolve(name + ".key").toFile());
        }
        return rig.adopt(((JdkSslContext) tls.build())
                .context()
                .getSocketFactory()
                .createSocket(InetAddress.getLoopbackAddress(), rig.port()));
    }
}
