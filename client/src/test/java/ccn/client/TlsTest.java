package ccn.client;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.netty.handler.ssl.JdkSslContext;
import io.netty.handler.ssl.SslContextBuilder;
import io.netty.pkitesting.CertificateBuilder;
import io.netty.pkitesting.X509Bundle;
import java.io.IOException;
import java.net.InetAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import javax.net.ssl.SSLServerSocket;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TlsTest {
    @TempDir
    static Path folder;

    private static ScriptedCoordinator coordinator;
    private static Tls mutual;

    @BeforeAll
    static void startACoordinatorThatWantsCertificates() throws Exception {
        X509Bundle authority = new CertificateBuilder()
                .subject("CN=authority")
                .setIsCertificateAuthority(true)
                .buildSelfSigned();
        X509Bundle server = new CertificateBuilder()
                .subject("CN=coordinator")
                .addSanDnsName("localhost")
                .buildIssuedBy(authority);
        X509Bundle radio = new CertificateBuilder().subject("CN=radio").buildIssuedBy(authority);
        JdkSslContext context = (JdkSslContext) SslContextBuilder.forServer(server.toKeyManagerFactory())
                .trustManager(authority.getCertificate())
                .build();
        SSLServerSocket socket = (SSLServerSocket)
                context.context().getServerSocketFactory().createServerSocket(0, 50, InetAddress.getLoopbackAddress());
        socket.setNeedClientAuth(true);
        coordinator = new ScriptedCoordinator(socket, 5_000);
        // The authority is saved as Notepad would save it.
        String windows = authority.getCertificatePEM().replaceAll("\r?\n", "\r\n");
        mutual = Tls.trusting(Files.writeString(folder.resolve("ca.pem"), windows, StandardCharsets.UTF_16))
                .withIdentity(
                        Files.writeString(folder.resolve("radio.pem"), radio.getCertificatePEM()),
                        Files.writeString(folder.resolve("radio.key"), radio.getPrivateKeyPEM()));
    }

    @AfterAll
    static void stop() throws IOException {
        coordinator.close();
    }

    @Test
    void aClientWithACertificateIsWelcomed() throws Exception {
        assertThat(outcome("localhost", mutual, "connected")).isEqualTo("connected");
    }

    @Test
    void aCertificateForAnotherHostIsNotBelieved() throws Exception {
        assertThat(outcome("127.0.0.1", mutual, "TLS failed")).contains("TLS failed", "127.0.0.1");
    }

    @Test
    void aCertificateFromAnUnknownAuthorityIsNotBelieved() throws Exception {
        Tls systemTrust = new Tls(null, mutual.certificate(), mutual.key());

        assertThat(outcome("localhost", systemTrust, "TLS failed")).contains("TLS failed", "certification path");
    }

    @Test
    void anUnusableFileIsNamed() throws IOException {
        Path damaged = Files.writeString(
                folder.resolve("cut.pem"), "-----BEGIN CERTIFICATE-----\nAAAA\n", StandardCharsets.UTF_8);

        assertThatThrownBy(() -> outcome("localhost", Tls.trusting(folder.resolve("none.pem")), ""))
                .hasMessageEndingWith("none.pem: no such file");
        assertThatThrownBy(() -> outcome("localhost", Tls.trusting(damaged), ""))
                .hasMessageEndingWith("cut.pem: the certificate is damaged");
        assertThatThrownBy(() -> outcome("localhost", mutual.withIdentity(damaged, damaged), ""))
                .hasMessageContaining("cut.pem: has no -----BEGIN PRIVATE KEY-----");
    }

    /** "connected", or the first failure that has the expected words: a busy machine may time out before it. */
    private static String outcome(String host, Tls tls, String expected) throws Exception {
        CompletableFuture<String> outcome = new CompletableFuture<>();
        CcnClient client =
                CcnClient.connect(ClientOptions.of(coordinator.address(host)).withTls(tls), new ClientListener() {
                    @Override
                    public void connected(String address) {
                        outcome.complete("connected");
                    }

                    @Override
                    public void disconnected(String address, String reason) {
                        if (reason.contains(expected)) {
                            outcome.complete(reason);
                        }
                    }
                });
        try (client) {
            return outcome.get(30, TimeUnit.SECONDS);
        }
    }
}
