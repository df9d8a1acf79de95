package ccn.coordinator.internal.net.certs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import ccn.coordinator.internal.config.Config;
import ccn.coordinator.internal.net.NoLeaks;
import ccn.coordinator.internal.net.ServerTls;
import ccn.input.internal.InputException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.GeneralSecurityException;
import java.security.cert.X509Certificate;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@ExtendWith(NoLeaks.class)
class CertificateFolderTest {
    @TempDir
    Path folder;

    private List<Path> make(boolean replace, String... clients) throws GeneralSecurityException {
        return new CertificateFolder(folder)
                .make(new CertificateFolder.Order(List.of(), List.of(clients), Duration.ofDays(1), replace));
    }

    private X509Certificate certificate(String name) {
        return ServerTls.certificates(folder.resolve(name + ".pem")).get(0);
    }

    @Test
    void onlyItsOwnerCanReadAKey() throws Exception {
        assumeTrue(folder.getFileSystem().supportedFileAttributeViews().contains("posix"), "no POSIX permissions");
        make(false, "radio");

        for (String name : List.of("ca", "server", "radio")) {
            assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(folder.resolve(name + ".key"))))
                    .isEqualTo("rw-------");
        }
    }

    @Test
    void aLaterRunAddsClientsUnderTheSameAuthorityAndReplacesNothingUnasked() throws Exception {
        make(false, "one");
        X509Certificate authority = certificate("ca");
        X509Certificate first = certificate("one");

        assertThat(make(false, "two")).containsExactly(folder.resolve("two.pem"), folder.resolve("two.key"));
        certificate("two").verify(authority.getPublicKey());
        assertThatThrownBy(() -> make(false, "three", "one")).hasMessageContaining("one.pem: already exists");
        assertThat(folder.resolve("three.pem")).doesNotExist();
        assertThat(certificate("one")).isEqualTo(first);

        make(true, "one");
        assertThat(certificate("one")).isNotEqualTo(first);
        assertThat(certificate("ca")).isEqualTo(authority);
    }

    @ParameterizedTest
    @ValueSource(strings = {"../up", "CA", "server", "a,O=b", "*", ""})
    void aNameCannotLeaveTheFolderOrPassForAnother(String name) {
        assertThatThrownBy(() -> make(true, name)).isInstanceOf(InputException.class);
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aListenersBadFileIsNamedWhenItIsLoaded() throws Exception {
        make(false, "radio");
        Path certificate = folder.resolve("server.pem");
        Path key = folder.resolve("server.key");

        assertThat(ServerTls.load(new Config.Tls(certificate, key, folder.resolve("ca.pem"))))
                .isNotNull();
        assertThatThrownBy(() -> ServerTls.load(new Config.Tls(certificate, folder.resolve("radio.key"), null)))
                .hasMessageContaining("radio.key: is not the key of");
        assertThatThrownBy(() -> ServerTls.load(new Config.Tls(key, key, null)))
                .hasMessageContaining("server.key: expected a certificate");
        assertThatThrownBy(() -> ServerTls.load(new Config.Tls(certificate, certificate, null)))
                .hasMessageContaining("server.pem: expected an unencrypted private key");
    }
}
