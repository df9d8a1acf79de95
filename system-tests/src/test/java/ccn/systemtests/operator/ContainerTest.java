package ccn.systemtests.operator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import ccn.systemtests.OutsideTool;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.github.dockerjava.api.DockerClient;
import com.github.dockerjava.api.model.Bind;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.testcontainers.DockerClientFactory;
import org.testcontainers.containers.GenericContainer;
import org.testcontainers.containers.output.OutputFrame;
import org.testcontainers.containers.wait.strategy.Wait;
import org.testcontainers.images.builder.ImageFromDockerfile;

/**
 * Builds deploy/Dockerfile and runs it on the engine that DOCKER_HOST names, which .ci/with-podman provides. The
 * containers share the host's network, and listen on its loopback.
 */
class ContainerTest {
    private static final String JAVA_OPTIONS = "-Xmx256m -XX:+UseSerialGC -XX:TieredStopAtLevel=1";

    private final String volume = "ccn-test-" + UUID.randomUUID();
    private final int controlPort = Web.freePort();
    private final int httpPort = Web.freePort();
    private String image;

    ContainerTest() throws IOException {}

    @Test
    void aKilledCoordinatorComesBackOnItsVolumeWithNoViolation(@TempDir Path folder) throws Exception {
        if (System.getenv("DOCKER_HOST") == null) {
            OutsideTool.missing("DOCKER_HOST names no container engine; see docs/deployment.md");
        }
        image = build(Program.unpackArchive(folder));
        DockerClient docker = DockerClientFactory.instance().client();
        try (GenericContainer<?> coordinator = coordinator();
                GenericContainer<?> simulator = container(
                        "sim", "--connect=127.0.0.1:" + controlPort, "--radios=50", "--duration=0s", "--json")) {
            coordinator.start();
            simulator.start();
            awaitMetric("ccn_granted_bps\\{[^}]*} [1-9]");
            assertThat(coordinator.execInContainer("id", "-u").getStdout()).isEqualTo("10001\n");
            assertThat(coordinator.execInContainer("/opt/ccn/bin/healthcheck").getExitCode())
                    .isZero();
            assertThat(simulator
                            .execInContainer("sh", "-c", "CCN_HTTP_PORT=" + controlPort + " healthcheck")
                            .getExitCode())
                    .isNotZero();
            assertThat(coordinator
                            .execInContainer("ccn", "band", "close", "ch21", "--url=127.0.0.1:" + httpPort)
                            .getStdout())
                    .isEqualTo("ch21 is closed.\n");

            docker.killContainerCmd(coordinator.getContainerId()).exec();
            await().atMost(Program.PATIENCE).until(() -> !coordinator.isRunning());
            docker.startContainerCmd(coordinator.getContainerId()).exec();
            awaitMetric("ccn_zone_term\\{[^}]*} 2");
            awaitMetric("ccn_band_state\\{band=\"ch21\",state=\"closed\",[^}]*} 1");
            awaitMetric("ccn_standing_requests\\{[^}]*} [45]\\d");
            awaitMetric("ccn_requests_total\\{outcome=\"granted\",[^}]*} [1-9]");

            docker.killContainerCmd(simulator.getContainerId())
                    .withSignal("TERM")
                    .exec();
            await().atMost(Program.PATIENCE).until(() -> !simulator.isRunning());
            JsonNode summary = new ObjectMapper()
                    .readTree(simulator
                            .getLogs(OutputFrame.OutputType.STDOUT)
                            .lines()
                            .reduce("", (first, last) -> last));
            assertThat(summary.get("violations").asInt()).as(summary.toString()).isZero();
            assertThat(summary.get("outages").asInt()).isPositive();
            assertThat(coordinator.execInContainer("ccn", "audit", "verify").getExitCode())
                    .isZero();
        } finally {
            docker.removeVolumeCmd(volume).exec();
        }
    }

    private static String build(Path home) {
        ImageFromDockerfile image = new ImageFromDockerfile()
                .withFileFromPath(".", home)
                .withDockerfilePath("deploy/Dockerfile")
                .withBuildImageCmdModifier(build -> build.withNetworkMode("host"));
        Optional.ofNullable(System.getenv("CCN_TEST_BASE_IMAGE")).ifPresent(base -> image.withBuildArg("BASE", base));
        return image.get();
    }

    private GenericContainer<?> coordinator() {
        return container("serve", "--control-port=" + controlPort, "--http-port=" + httpPort)
                .withEnv("CCN_HTTP_PORT", Integer.toString(httpPort))
                .withCreateContainerCmdModifier(
                        create -> create.getHostConfig().withBinds(Bind.parse(volume + ":/var/lib/ccn")))
                .waitingFor(Wait.forLogMessage("Dashboard.*\\s", 1).withStartupTimeout(Program.PATIENCE));
    }

    private GenericContainer<?> container(String... command) {
        return new GenericContainer<>(image)
                .withImagePullPolicy(name -> false)
                .withNetworkMode("host")
                .withEnv("CCN_JAVA_OPTS", JAVA_OPTIONS)
                .withCommand(command);
    }

    private void awaitMetric(String regex) {
        await().atMost(Program.PATIENCE)
                .ignoreExceptionsInstanceOf(IOException.class)
                .untilAsserted(() -> assertThat(Web.text("http://127.0.0.1:" + httpPort + "/metrics"))
                        .containsPattern(regex));
    }
}
