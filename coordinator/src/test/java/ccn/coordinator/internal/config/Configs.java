package ccn.coordinator.internal.config;

import ccn.input.internal.Document;
import java.io.IOException;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Reads configs with a made-up environment, and without looking up any name. */
final class Configs {
    static final Path ROOT = Path.of(System.getProperty("ccn.root"));

    private Configs() {}

    static Config parse(String yaml) {
        return parse(yaml, Overrides.NONE, Section.Catalogue.NONE);
    }

    static Config parse(String yaml, Overrides overrides, Section.Catalogue catalogue) {
        Secrets secrets = new Secrets(name -> name.startsWith("CCN_") ? "the-secret-in-" + name : null);
        return new ConfigReader(
                        Section.root(Document.parse(yaml, "ccn.yaml"), catalogue), overrides, secrets, Configs::literal)
                .read();
    }

    private static InetAddress literal(String host) throws UnknownHostException {
        InetAddress address = io.netty.util.NetUtil.createInetAddressFromIpAddressString(host);
        if (address == null) {
            throw new UnknownHostException(host);
        }
        return address;
    }

    /** The example, and every YAML block of the two pages. */
    static List<String> samples() throws IOException {
        List<String> samples = new ArrayList<>(List.of(Files.readString(ROOT.resolve("examples/config/ccn.yaml"))));
        for (String page : List.of("docs/configuration.md", "docs/security.md")) {
            Pattern.compile("(?s)```yaml\n(.*?)```")
                    .matcher(Files.readString(ROOT.resolve(page)))
                    .results()
                    .forEach(block -> samples.add(block.group(1)));
        }
        return samples;
    }
}
