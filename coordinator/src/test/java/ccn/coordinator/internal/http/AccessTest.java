package ccn.coordinator.internal.http;

import static ccn.coordinator.internal.http.Served.BEARER;
import static ccn.coordinator.internal.http.Served.ZONE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ccn.coordinator.internal.core.Action;
import ccn.coordinator.internal.metrics.Metrics;
import ccn.coordinator.internal.net.NoLeaks;
import io.netty.handler.codec.http.DefaultHttpHeaders;
import io.netty.handler.ssl.JdkSslContext;
import io.netty.handler.ssl.SslContext;
import io.netty.handler.ssl.SslContextBuilder;
import io.netty.handler.ssl.SslProvider;
import io.netty.pkitesting.CertificateBuilder;
import io.netty.pkitesting.X509Bundle;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@ExtendWith(NoLeaks.class)
class AccessTest {
    private static final String CLOSE = ZONE + "/bands/b0/close";

    @TempDir
    Path folder;

    @Test
    void changesNeedATokenOnLoopbackAndCarryItsOperatorsName() throws IOException {
        try (Served served = new Served()) {
            assertThat(served.get(ZONE).status()).isEqualTo(200);
            assertThat(served.send("POST", CLOSE, "").headers()).containsKey("www-authenticate");
            assertThat(served.send("POST", CLOSE, "", BEARER + "x").status()).isEqualTo(401);
            assertThat(served.send("POST", CLOSE + "?token=" + Served.TOKEN, "").status())
                    .isEqualTo(401);
            assertThat(served.get(CLOSE, BEARER).status()).isEqualTo(405);
            assertThat(served.send("POST", CLOSE, "", BEARER).status()).isEqualTo(200);
            assertThat(served.admin.orders)
                    .containsExactly(new FakeAdmin.Order("night-shift", new Action.SetClosed("b0", true)));
        }
    }

    @Test
    void withNoOperatorItMakesAPrivateTokenThatOutlivesARestart() throws IOException {
        HttpSettings settings = Served.settings(null, List.of(), folder.resolve("new"));
        Path file;
        try (Served served = new Served(settings, HttpLimits.STATED)) {
            file = Path.of(
                    served.send("POST", CLOSE, "").json().get("token_file").asText());
            assertThat(served.send("POST", CLOSE, "", "Host: proxy.example").body())
                    .doesNotContain("token_file");
        }
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-------");
        String bearer = "Authorization: Bearer " + TokenFile.read(file);
        try (Served served = new Served(settings, HttpLimits.STATED)) {
            assertThat(served.send("POST", CLOSE, "", bearer).status()).isEqualTo(200);
            served.server.reconfigure(Served.settings(null, Served.OPERATORS, folder));
            assertThat(served.send("POST", CLOSE, "", bearer).status()).isEqualTo(401);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "Host: 127.0.0.1:9420, 200",
        "Host: [::1]:9420, 200",
        "Host: LOCALHOST., 200",
        "Host: rebound.example:9420, 421",
        "Host: localhost.rebound.example, 421",
        "Host: 127.0.0.1.rebound.example, 421",
        "Host: proxy.example, 401",
        "Host: 0.0.0.0:9420, 401",
        "Host: localhost@rebound.example, 400",
        "Origin: http://localhost:9420, 200",
        "Origin: http://localhost:8080, 403",
        "Origin: null, 403",
        "Sec-Fetch-Site: same-origin, 200",
        "Sec-Fetch-Site: same-site, 403",
        "Sec-Fetch-Site: cross-site, 403"
    })
    void readingIsFreeOnlyUnderALoopbackNameAndFromNoOtherPage(String header, int status) throws IOException {
        try (Served served = new Served()) {
            for (String path : List.of(ZONE, "/metrics")) {
                Served.Reply reply = served.get(path, header);
                assertThat(reply.status()).isEqualTo(status);
                assertThat(reply.headers().keySet()).noneMatch(name -> name.startsWith("access-control"));
            }
        }
    }

    @Test
    void anotherPageMayLinkToTheDashboardButNotFrameIt() throws IOException {
        try (Served served = new Served()) {
            Served.Reply linked = served.get("/", "Sec-Fetch-Site: cross-site", "Sec-Fetch-Dest: document");
            assertThat(linked.status()).isEqualTo(200);
            assertThat(linked.headers().get("content-security-policy"))
                    .contains("frame-ancestors 'none'")
                    .doesNotContain("unsafe");
            assertThat(served.get("/", "Sec-Fetch-Site: cross-site", "Sec-Fetch-Dest: iframe")
                            .status())
                    .isEqualTo(403);
            assertThat(served.get("/assets/..%2Fopenapi.yaml").status()).isEqualTo(404);
        }
    }

    @Test
    void withTlsOnlyTheProbesAnswerInTheClear() throws Exception {
        X509Bundle identity = identity();
        JdkSslContext client = (JdkSslContext) SslContextBuilder.forClient()
                .sslProvider(SslProvider.JDK)
                .trustManager(identity.getCertificate())
                .build();
        try (Served served = new Served(Served.settings(tls(identity), Served.OPERATORS, folder), HttpLimits.STATED);
                Socket secure =
                        client.context().getSocketFactory().createSocket(served.connect(), "localhost", 0, true)) {
            assertThat(served.server.url().getScheme()).isEqualTo("https");
            assertThat(served.get("/healthz").status()).isEqualTo(200);
            assertThat(served.get("/readyz").status()).isEqualTo(200);
            assertThat(served.get(ZONE, BEARER).detail()).contains("Use https");
            assertThat(Served.exchange(secure, Served.request("GET", ZONE, "", BEARER)))
                    .startsWith("HTTP/1.1 200");
        }
    }

    /** The gate alone, so that nothing listens beyond loopback. */
    @Test
    void beyondLoopbackReadingNeedsTlsAndATokenWhateverTheHostSays() throws Exception {
        InetSocketAddress everywhere = new InetSocketAddress(9420);
        assertThatThrownBy(() -> new HttpSettings(everywhere, null, List.of(), folder, List.of()))
                .hasMessageContaining("needs TLS");
        try (Metrics metrics = new Metrics()) {
            Gate gate = new Gate(
                    new HttpSettings(everywhere, tls(identity()), Served.OPERATORS, folder, List.of()), metrics);
            Request request = Request.of("GET", ZONE, new DefaultHttpHeaders().add("Host", "localhost"), "", true);
            assertThat(gate.admit(request, Gate.Need.NOTHING)).isEmpty();
            assertThatThrownBy(() -> gate.admit(request, Gate.Need.READ)).hasMessageContaining("token");
            request.headers().set("Host", "ccn.example").set("Authorization", "bearer " + Served.READ_TOKEN);
            assertThat(gate.admit(request, Gate.Need.READ)).isEqualTo("wall");
        }
    }

    private static X509Bundle identity() throws Exception {
        return new CertificateBuilder()
                .subject("CN=localhost")
                .setIsCertificateAuthority(true)
                .buildSelfSigned();
    }

    private static SslContext tls(X509Bundle identity) throws Exception {
        return SslContextBuilder.forServer(identity.toKeyManagerFactory()).build();
    }
}
