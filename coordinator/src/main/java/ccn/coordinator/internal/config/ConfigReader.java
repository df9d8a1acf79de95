package ccn.coordinator.internal.config;

import ccn.coordinator.internal.cluster.ClusterTimers;
import ccn.coordinator.internal.http.Operator;
import ccn.coordinator.internal.model.ZoneSpec;
import ccn.coordinator.internal.store.Location;
import ccn.coordinator.internal.store.Retention;
import ccn.input.internal.Document;
import ccn.input.internal.InputException;
import ccn.input.internal.Node;
import ccn.input.internal.SafeText;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.UnknownHostException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads and checks a config. Every fault is an {@link InputException} with the file, the place and the cause. */
public final class ConfigReader {
    private static final List<String> NODE_KEYS =
            List.of("zone", "bands", "zones", "control", "http", "store", "cluster", "limits", "access", "logs");
    private static final String LOOPBACK = "127.0.0.1";
    private static final int MAX_PORT = 65_535;
    private static final Pattern HOST_AND_PORT = Pattern.compile("(?:\\[[\\p{XDigit}:.]+]|[\\w.-]{1,253}):(\\d{1,5})");

    /** Turns a listener's address into one that can be bound. */
    interface Resolver {
        InetAddress resolve(String host) throws UnknownHostException;
    }

    private final Section root;
    private final Overrides overrides;
    private final Secrets secrets;
    private final Resolver resolver;

    ConfigReader(Section root, Overrides overrides, Secrets secrets, Resolver resolver) {
        this.root = root;
        this.overrides = overrides;
        this.secrets = secrets;
        this.resolver = resolver;
    }

    public static Config read(Path file, Overrides overrides) {
        Node document = Document.read(file);
        // An editor empties a file before it saves, and that must not be taken for a wish for the built-in bands.
        if (!document.isPresent()) {
            throw document.error("the file is empty");
        }
        return read(document, overrides);
    }

    /** Errors cite the name, and relative paths start at its folder. */
    public static Config parse(String yaml, String name, Overrides overrides) {
        return read(Document.parse(yaml, name), overrides);
    }

    /** Every default, with the built-in band plan. */
    public static Config builtIn(Overrides overrides) {
        return parse("", "the built-in config", overrides);
    }

    private static Config read(Node document, Overrides overrides) {
        Section root = Section.root(document, Section.Catalogue.NONE);
        return new ConfigReader(root, overrides, new Secrets(System::getenv), InetAddress::getByName).read();
    }

    Config read() {
        root.allowKeys(Stream.concat(NODE_KEYS.stream(), ZoneReader.SHARED_KEYS.stream())
                .toArray(String[]::new));
        Section controlKeys = root.section("control", "address", "port", "tls");
        Config.Control control = control(controlKeys);
        Config.Storage storage = storage();
        boolean shared = storage.location().shared();
        Config.Membership cluster =
                cluster(shared && control.address().getAddress().isAnyLocalAddress());
        List<ZoneSpec> zones = new ZoneReader(shared ? cluster.timers() : null).read(root, ConfigReader::builtInBands);
        boolean clientCa = control.tls() != null && control.tls().clientCa() != null;
        Access access = Access.read(
                root, secrets, clientCa, zones.stream().map(ZoneSpec::id).toList());
        if (!control.address().getAddress().isLoopbackAddress() && !access.required() && !overrides.insecure()) {
            String cause = "beyond loopback, anybody could connect and act for any radio;"
                    + " give access.identities or control.tls.client_ca, or else pass --insecure";
            throw overrides.controlAddress() != null
                    ? new InputException("--control-address: " + cause)
                    : controlKeys.error(cause, "address");
        }
        return new Config(zones, control, http(control.address()), storage, cluster, Limits.read(root), access, logs());
    }

    private static Node builtInBands() {
        try (InputStream yaml = Objects.requireNonNull(ConfigReader.class.getResourceAsStream("built-in.yaml"))) {
            return Document.parse(new String(yaml.readAllBytes(), StandardCharsets.UTF_8), "the built-in band plan");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Config.Control control(Section keys) {
        InetAddress address = overrides.controlAddress() == null
                ? keys.get("address", LOOPBACK).as(host -> resolve(host, ""))
                : resolve(overrides.controlAddress(), "--control-address: ");
        int port = keys.get("port", "7420").count(0, MAX_PORT);
        Section tls = keys.section("tls", "certificate", "key", "client_ca");
        Path clientCa = tls.mentions("client_ca") ? tls.get("client_ca").path() : null;
        return new Config.Control(
                new InetSocketAddress(address, Objects.requireNonNullElse(overrides.controlPort(), port)),
                keys.mentions("tls") ? tls(tls, clientCa) : null);
    }

    private Config.Http http(InetSocketAddress control) {
        Section keys = root.section("http", "address", "port", "tls", "operators", "allowed_hosts");
        InetAddress host = keys.get("address", LOOPBACK).as(name -> resolve(name, ""));
        InetSocketAddress address = new InetSocketAddress(
                host,
                Objects.requireNonNullElse(
                        overrides.httpPort(), keys.get("port", "9420").count(0, MAX_PORT)));
        if (address.getPort() != 0 && address.equals(control)) {
            throw keys.error("radios and HTTP cannot both use port " + address.getPort(), "port");
        }
        Section tlsKeys = keys.section("tls", "certificate", "key");
        Config.Tls tls = keys.mentions("tls") ? tls(tlsKeys, null) : null;
        if (tls == null && !address.getAddress().isLoopbackAddress()) {
            throw keys.error("HTTP beyond loopback needs http.tls, because every request carries a token", "address");
        }
        List<String> hosts =
                keys.get("allowed_hosts").list().stream().map(Node::text).toList();
        return new Config.Http(address, tls, operators(keys), hosts);
    }

    private List<Operator> operators(Section http) {
        List<Operator> operators = new ArrayList<>();
        for (Node node : http.list("operators")) {
            Section keys = http.item("operators", node, "name", "token", "token_file", "token_env", "read_only");
            String name = Section.id(keys.get("name"));
            String token = secrets.token(keys);
            if (token == null) {
                throw node.error("an operator needs a token, token_file or token_env");
            }
            if (operators.stream()
                    .anyMatch(
                            other -> other.name().equals(name) || other.token().equals(token))) {
                throw node.error("another operator has the same name or token");
            }
            operators.add(
                    new Operator(name, token, keys.get("read_only", "false").bool()));
        }
        return List.copyOf(operators);
    }

    private static Config.Tls tls(Section keys, @Nullable Path clientCa) {
        return new Config.Tls(keys.get("certificate").path(), keys.get("key").path(), clientCa);
    }

    private InetAddress resolve(String host, String place) {
        try {
            // Java takes an empty name for loopback, where other programs take it for every address.
            if (host.isBlank()) {
                throw new UnknownHostException();
            }
            return resolver.resolve(host);
        } catch (UnknownHostException e) {
            throw new InputException(
                    place + "expected an address of this machine without a port, such as " + LOOPBACK
                            + " or 0.0.0.0, not " + SafeText.quote(host),
                    e);
        }
    }

    private Config.Storage storage() {
        Section keys = root.section(
                "store",
                "data_dir",
                "url",
                "url_file",
                "url_env",
                "password",
                "password_file",
                "password_env",
                "audit");
        Section audit = keys.section("audit", "max_age", "max_size");
        Retention retention = new Retention(
                audit.get("max_age", "30d").duration("1s", "36500d"),
                audit.get("max_size", "1GB").bytes("1MB", "1000000GB"));
        Node folder = keys.get("data_dir", "ccn-data");
        if (folder.as(Location::parse).shared()) {
            throw folder.error("this is a folder; a database goes in store.url");
        }
        // The default is in the working folder, where the other commands look for it too.
        Path configured = keys.has("data_dir") ? folder.path() : Path.of(folder.text());
        Path dataDir = overrides.store() instanceof Location.Folder given ? given.path() : configured;
        // A folder on the command line does not displace a URL: that would quietly start a second, lone coordinator.
        Location.Postgres database = overrides.store() instanceof Location.Postgres given ? given : url(keys);
        String password = secrets.read(keys, "password");
        if (database == null) {
            if (password != null) {
                throw keys.error("a password needs store.url", "password", "password_file", "password_env");
            }
            return new Config.Storage(new Location.Folder(dataDir), dataDir, retention);
        }
        Map<String, String> properties = new HashMap<>(database.properties());
        if (password != null) {
            properties.put("password", password);
        }
        return new Config.Storage(new Location.Postgres(database.address(), properties), dataDir, retention);
    }

    private Location.@Nullable Postgres url(Section keys) {
        String url = secrets.read(keys, "url");
        if (url == null) {
            return null;
        }
        String[] spellings = {"url", "url_file", "url_env"};
        if (url.matches("(?is)(jdbc:)?postgres.*")
                && keys.checked(() -> Location.parse(url), spellings) instanceof Location.Postgres database) {
            return database;
        }
        throw keys.error("expected postgresql://USER@HOST:PORT/DATABASE", spellings);
    }

    private Config.Membership cluster(boolean needsAdvertise) {
        Section keys = root.section("cluster", "name", "advertise", "advertise_http", "ownership", "renewal", "poll");
        Overrides.Names flags = overrides.names();
        String advertise = text("--advertise", flags.advertise(), keys.get("advertise"), ConfigReader::hostAndPort);
        if (advertise.isEmpty() && needsAdvertise) {
            throw keys.error(
                    "a coordinator that listens on every address must say which HOST:PORT others redirect radios to",
                    "advertise");
        }
        return new Config.Membership(
                text("--node", flags.node(), keys.get("name"), Section::checkedId),
                advertise,
                text("--advertise-http", flags.advertiseHttp(), keys.get("advertise_http"), ConfigReader::hostAndPort),
                new ClusterTimers(
                        keys.get("ownership", "2s").duration("100ms", "1h"),
                        keys.get("renewal", "400ms").duration("10ms", "20m"),
                        keys.get("poll", "200ms").duration("10ms", "1m")));
    }

    /** The flag's text, or else the key's, or else an empty one. */
    private static String text(String flag, @Nullable String flagged, Node key, UnaryOperator<String> check) {
        if (flagged == null) {
            return key.isPresent() ? key.as(check) : "";
        }
        try {
            return check.apply(flagged);
        } catch (InputException e) {
            throw new InputException(flag + ": " + e.getMessage(), e);
        }
    }

    private static String hostAndPort(String text) {
        Matcher matcher = HOST_AND_PORT.matcher(text);
        int port = matcher.matches() ? Integer.parseInt(matcher.group(1)) : 0;
        if (port < 1 || port > MAX_PORT) {
            throw new InputException("expected HOST:PORT, not " + SafeText.quote(text));
        }
        return text;
    }

    private Config.Logs logs() {
        Section keys = root.section("logs", "level", "format");
        return new Config.Logs(
                keys.get("level", "info").choice(Config.Logs.Level.class),
                keys.get("format", "text").choice(Config.Logs.Format.class));
    }
}
