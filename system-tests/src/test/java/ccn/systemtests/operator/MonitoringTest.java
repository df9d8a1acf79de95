package ccn.systemtests.operator;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import ccn.input.internal.Document;
import ccn.input.internal.Node;
import ccn.systemtests.CcnProcess;
import ccn.systemtests.OutsideTool;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The files under deploy/ that can be tried without a container engine. */
class MonitoringTest {
    private static final Path DEPLOY = Program.ROOT.resolve("deploy");

    @TempDir
    Path folder;

    @Test
    void theAlertRulesPassTheirCasesAndEachHasOne() throws Exception {
        Path rules = DEPLOY.resolve("prometheus");
        Program.run(Program.in(rules, OutsideTool.require("promtool"), "test", "rules", "alerts.test.yml"));
        String cases = Files.readString(rules.resolve("alerts.test.yml"));
        assertThat(alerts()).isNotEmpty().allSatisfy(rule -> assertThat(cases)
                .contains("alertname: " + rule.get("alert").text()));
    }

    @Test
    void everyGrafanaQueryAndEveryAlertFindsDataInPrometheusScrapingTheDemo() throws Exception {
        Path promtool = OutsideTool.require("promtool");
        int port = Web.freePort();
        Path config = Files.writeString(
                folder.resolve("prometheus.yml"),
                "{global: {scrape_interval: 1s}, scrape_configs: [{job_name: ccn, static_configs: [{targets: ['127.0.0.1:"
                        + port + "']}]}]}");
        try (CcnProcess demo = CcnProcess.start(
                        folder, "demo", "--radios", "20", "--duration", "5m", "--http-port", "" + port);
                Prometheus prometheus = new Prometheus(config)) {
            List<String> queries = new ArrayList<>(new ObjectMapper()
                    .readTree(DEPLOY.resolve("grafana/dashboard.json").toFile())
                    .findValuesAsText("expr"));
            assertThat(queries).hasSizeGreaterThan(20);
            // A healthy demo fires no alert, so what is tried of them is that each series that they select exists.
            Pattern selector = Pattern.compile("(ccn_\\w+|up)(\\{[^}]*})?");
            alerts().forEach(rule ->
                    selector.matcher(rule.get("expr").text()).results().forEach(match -> queries.add(match.group())));
            for (String query : queries) {
                prometheus.awaitData(query.replace("$zone", ".+").replace("$__rate_interval", "30s"));
            }
            Path scrape =
                    Files.writeString(folder.resolve("scrape"), Web.text("http://127.0.0.1:" + port + "/metrics"));
            assertThat(Program.run(
                            Program.in(folder, promtool, "check", "metrics").redirectInput(scrape.toFile())))
                    .isEmpty();
            assertThat(demo.out() + demo.err()).contains("http://127.0.0.1:" + port + "/");
        }
    }

    /** Compose's own script and configs, with its services as processes and its network as loopback. */
    @Test
    void composesSecretsLetTheSimulatorAndPrometheusIn() throws Exception {
        Path home = Program.unpackArchive(folder);
        ProcessBuilder secrets =
                Program.in(folder, "sh", home.resolve("deploy/compose/make-secrets"), "secrets", "coordinator");
        secrets.environment()
                .merge("PATH", home.resolve("bin").toString(), (old, bin) -> bin + File.pathSeparator + old);
        Program.run(secrets);
        String token = Files.readString(folder.resolve("secrets/radios/token"));
        Program.run(secrets);
        assertThat(folder.resolve("secrets/radios/token")).hasContent(token);

        Path cluster = Files.writeString(
                folder.resolve("cluster.yaml"),
                "cluster: {advertise: 'ccn-1:7420'}\n" + Files.readString(DEPLOY.resolve("compose/cluster.yaml")));
        Network.Result checked = Network.run("check-config", cluster.toString());
        assertThat(checked.status()).as(checked.err()).isZero();

        Files.writeString(
                folder.resolve("ccn.yaml"),
                Files.readString(DEPLOY.resolve("compose/coordinator.yaml")).replace("0.0.0.0", "127.0.0.1"));
        try (CcnProcess coordinator = CcnProcess.serve(folder, 0, "--config", "ccn.yaml", "--assume-silent")) {
            Files.copy(DEPLOY.resolve("prometheus/alerts.yml"), folder.resolve("alerts.yml"));
            Path config = Files.writeString(
                    folder.resolve("prometheus.yml"),
                    Files.readString(DEPLOY.resolve("prometheus/prometheus.yml"))
                            .replace("coordinator:9420", coordinator.httpUrl().getAuthority())
                            .replace("secrets/", "secrets/monitoring/")
                            .replace("5s", "1s"));
            try (Prometheus prometheus = new Prometheus(config);
                    CcnProcess simulator = CcnProcess.start(
                            folder,
                            "sim",
                            "--connect=" + coordinator.controlAddress(),
                            "--ca=secrets/radios/ca.pem",
                            "--token-file=secrets/radios/token",
                            "--radios=10",
                            "--duration=0s")) {
                prometheus.awaitData("ccn_band_grants > 0");
                simulator.signal("TERM");
            }
        }
    }

    @Test
    void composePublishesOnlyOnLoopbackAndRunsCommandsThatParse() {
        for (String file : List.of("compose.yaml", "compose.cluster.yaml")) {
            Document.read(DEPLOY.resolve(file)).get("services").entries().forEach((name, service) -> {
                service.get("ports").list().forEach(port -> assertThat(port.text())
                        .startsWith("127.0.0.1:"));
                if (service.get("command").isPresent()) {
                    String[] words = Stream.of(service.get("entrypoint"), service.get("command"))
                            .flatMap(part -> part.list().stream().map(Node::text))
                            .dropWhile("ccn"::equals)
                            .toArray(String[]::new);
                    assertThat(HelpTest.commands().parseArgs(words).hasSubcommand())
                            .as(name)
                            .isTrue();
                }
            });
        }
    }

    @Test
    void systemdAcceptsTheUnitAndFindsItHardened() throws Exception {
        Path analyze = OutsideTool.require("systemd-analyze");
        Path unit = Files.writeString(
                folder.resolve("ccn.service"),
                Files.readString(DEPLOY.resolve("systemd/ccn.service")).replace("/opt/ccn/bin/ccn", "/bin/true"));
        assertThat(Program.run(Program.in(folder, analyze, "verify", "--man=no", unit)))
                .doesNotContain("ccn.service");
        Program.run(Program.in(folder, analyze, "security", "--offline=true", "--threshold=20", unit));
    }

    private static List<Node> alerts() {
        return Document.read(DEPLOY.resolve("prometheus/alerts.yml"))
                .get("groups")
                .list()
                .get(0)
                .get("rules")
                .list();
    }

    private final class Prometheus implements AutoCloseable {
        private final String address = "127.0.0.1:" + Web.freePort();
        private final Program program;

        Prometheus(Path config) throws IOException {
            program = new Program(Program.in(
                    folder,
                    OutsideTool.require("prometheus"),
                    "--config.file=" + config,
                    "--storage.tsdb.path=tsdb",
                    "--web.listen-address=" + address));
            program.awaitOutput("(ready to receive web requests)");
        }

        void awaitData(String query) {
            String url = "http://" + address + "/api/v1/query?query=" + URLEncoder.encode(query, UTF_8);
            await(query).pollDelay(Duration.ZERO).atMost(CcnProcess.PATIENCE).until(() -> !Web.json(url)
                    .at("/data/result")
                    .isEmpty());
        }

        @Override
        public void close() throws IOException {
            program.close();
        }
    }
}
