package ccn.cli.internal.serve;

import ccn.coordinator.internal.net.certs.CertificateFolder;
import ccn.input.internal.SafeText;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code ccn certs}. */
@Command(
        name = "certs",
        description = {
            "Make a test authority, and certificates for a coordinator and its radios.",
            "Run it again on the same folder to add radios under the same authority."
        },
        footer = {
            "%nExamples:",
            "  ccn certs certs --host ccn.example.org --client gateway-1",
            "  ccn certs certs --client radio-7 --client radio-8"
        })
public final class CertsCommand implements Callable<Integer> {
    @Spec
    @SuppressWarnings("NullAway.Init")
    private CommandSpec spec;

    @Parameters(paramLabel = "DIR", arity = "0..1", description = "The folder to write to. Default: certs.")
    private Path folder = Path.of("certs");

    @Option(
            names = "--host",
            paramLabel = "NAME",
            split = ",",
            description = "A name or address of the coordinator. Those of loopback are always included.")
    private List<String> hosts = new ArrayList<>();

    @Option(
            names = "--client",
            paramLabel = "NAME",
            split = ",",
            description = "A radio or gateway to make a certificate for.")
    private List<String> clients = new ArrayList<>();

    @Option(names = "--valid-for", paramLabel = "D", description = "How long the certificates last. Default: 365d.")
    private Duration validity = Duration.ofDays(365);

    @Option(names = "--force", description = "Replace certificates that exist. The authority is never replaced.")
    private boolean force;

    @Override
    public Integer call() throws GeneralSecurityException {
        new CertificateFolder(folder)
                .make(new CertificateFolder.Order(hosts, clients, validity, force))
                .forEach(file -> spec.commandLine().getOut().println(SafeText.line(file.toString())));
        return 0;
    }
}
