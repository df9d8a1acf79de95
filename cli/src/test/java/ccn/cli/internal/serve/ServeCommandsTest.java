package ccn.cli.internal.serve;

import static org.assertj.core.api.Assertions.assertThat;

import ccn.cli.internal.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ServeCommandsTest {
    private static final String EXAMPLE =
            Path.of(System.getProperty("ccn.root"), "examples/config/ccn.yaml").toString();

    @TempDir
    Path folder;

    @Test
    void checkConfigListsTheBandsOfAGoodFile() {
        Run run = Run.ccn("check-config", EXAMPLE);

        assertThat(run.status()).isZero();
        assertThat(run.out())
                .contains("Zone valley: 50MHz in 6 bands", "vacated unless")
                .endsWith("is valid.\n");
        assertThat(Run.ccn("check-config", EXAMPLE, "--json").out().lines())
                .hasSize(6)
                .allMatch(line -> line.startsWith("{\"zone\":\"valley\""));
    }

    @Test
    void aBadConfigIsOneLineWithItsPlaceAndStartsNothing() throws IOException {
        String file = Files.writeString(folder.resolve("bad.yaml"), "timers:\n  epoc: 1s\n")
                .toString();
        Path data = folder.resolve("data");

        for (Run run : List.of(
                Run.ccn("check-config", file), Run.ccn("serve", "--config", file, "--data-dir", data.toString()))) {
            assertThat(run.status()).isEqualTo(2);
            assertThat(run.err())
                    .hasLineCount(1)
                    .contains("bad.yaml:2:3: timers.epoc: unknown key; did you mean \"epoch\"?");
        }
        assertThat(data).doesNotExist();
    }

    @Test
    void listeningBeyondLoopbackWithoutAuthenticationNeedsInsecure() {
        Run refused = Run.ccn("check-config", EXAMPLE, "--control-address", "0.0.0.0");

        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains("--insecure");
        assertThat(Run.ccn("check-config", EXAMPLE, "--control-address", "0.0.0.0", "--insecure")
                        .status())
                .isZero();
    }

    @Test
    void checkConfigLoadsTheCertificatesThatCertsMakes() throws IOException {
        String file = Files.writeString(
                        folder.resolve("tls.yaml"), "control: {tls: {certificate: server.pem, key: server.key}}")
                .toString();
        assertThat(Run.ccn("check-config", file).err()).contains("server.pem");

        assertThat(Run.ccn("certs", folder.toString(), "--client", "radio-7")
                        .out()
                        .lines())
                .hasSize(6);
        assertThat(Run.ccn("check-config", file).status()).isZero();
        assertThat(Run.ccn("certs", folder.toString()).status()).isEqualTo(2);
    }
}
