package ccn.systemtests.operator;

import static org.assertj.core.api.Assertions.assertThat;

import ccn.systemtests.CcnProcess;
import ccn.systemtests.OutsideTool;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What leaves the repository: the archive, and the two libraries. */
class ArchiveTest {
    /** What a JRE has, as far as CCN needs it: no compiler and no tools. */
    private static final String JRE_MODULES = "java.se,jdk.unsupported,jdk.management,jdk.crypto.ec";

    private static final Path JAVA = Path.of(System.getProperty("java.home"), "bin", "java");

    @TempDir
    Path folder;

    @Test
    void unpackedAnywhereItRunsTheDemoWithOnlyAJre() throws Exception {
        Path home = Program.unpackArchive(folder.resolve("a folder with spaces"));
        assertThat(Stream.of("docs/operating.md", "examples/scenarios/paper.yaml", "deploy/Dockerfile"))
                .allSatisfy(file -> assertThat(home.resolve(file)).isRegularFile());
        Path bin = Files.createDirectory(folder.resolve("bin"));
        for (Path tool : List.of(
                JAVA, OutsideTool.require("dirname"), OutsideTool.require("readlink"), home.resolve("bin/ccn"))) {
            Files.createSymbolicLink(bin.resolve(tool.getFileName()), tool);
        }
        ProcessBuilder ccn = Program.in(folder, bin.resolve("ccn"), "--version");
        ccn.environment().clear();
        ccn.environment()
                .putAll(Map.of(
                        "PATH",
                        bin.toString(),
                        "CCN_JAVA_OPTS",
                        "-XX:TieredStopAtLevel=1 --limit-modules " + JRE_MODULES));
        assertThat(Program.run(ccn)).isEqualTo("ccn " + Program.VERSION + "\n");

        String output = Program.run(
                ccn.command(bin.resolve("ccn").toString(), "demo", "--radios=20", "--duration=6s", "--json"));
        JsonNode summary = new ObjectMapper()
                .readTree(output.lines()
                        .filter(line -> line.contains("delivered_bps"))
                        .reduce("", (first, last) -> last));
        assertThat(summary.get("violations").asInt()).isZero();
        assertThat(summary.get("grants").asInt()).isPositive();
    }

    @Test
    void aSeparateMavenProjectCompilesAndRunsTheExamples() throws Exception {
        Path maven = OutsideTool.require("mvn");
        Path examples = Program.unpackArchive(folder).resolve("examples");
        Path project = examples.resolve("maven-project");
        ProcessBuilder build =
                Program.in(project, maven, "-B", "-q", "-Dmaven.repo.local=" + repositoryWithCcn(), "package");
        build.environment().put("MAVEN_OPTS", "-XX:TieredStopAtLevel=1");
        Program.run(build);

        String classPath = "target/classes" + File.pathSeparator + "target/lib/*";
        try (Stream<Path> sources = Files.list(examples.resolve("java"))) {
            List<String> programs = sources.map(
                            file -> file.getFileName().toString().replace(".java", ""))
                    .toList();
            assertThat(programs).contains("ExampleRadio", "ExampleSolver");
            for (String program : programs) {
                if (!program.equals("ExampleRadio")) {
                    assertThat(Program.run(Program.in(project, JAVA, "-cp", classPath, program)))
                            .isNotBlank();
                }
            }
        }
        try (CcnProcess coordinator = CcnProcess.serve(folder, 0, "--assume-silent");
                Program radio = new Program(Program.in(
                        project, JAVA, "-cp", classPath, "ExampleRadio", coordinator.controlAddress(), 600))) {
            assertThat(radio.awaitOutput("transmit at \\d+ Hz in band (\\w+)")).startsWith("ch");
        }
    }

    /** The user's repository seen through links, with this build's artifacts beside it, so that none is installed. */
    private Path repositoryWithCcn() throws IOException {
        Path repository = Files.createDirectory(folder.resolve("repository"));
        try (Stream<Path> groups = Files.list(Path.of(System.getProperty("ccn.maven.repository")))) {
            for (Path group : groups.filter(
                            path -> !path.getFileName().toString().matches("ccn|\\..*"))
                    .toList()) {
                Files.createSymbolicLink(repository.resolve(group.getFileName()), group);
            }
        }
        install(repository, "parent", ".pom", Program.ROOT.resolve("pom.xml"));
        for (String module : List.of("proto", "client", "solver")) {
            Path source = Program.ROOT.resolve(module);
            install(repository, module, ".pom", source.resolve("pom.xml"));
            install(
                    repository,
                    module,
                    ".jar",
                    source.resolve("target/ccn-" + module + "-" + Program.VERSION + ".jar"));
        }
        return repository;
    }

    private static void install(Path repository, String module, String ending, Path file) throws IOException {
        Path place = Files.createDirectories(repository.resolve("ccn/ccn-" + module + "/" + Program.VERSION));
        Files.copy(file, place.resolve("ccn-" + module + "-" + Program.VERSION + ending));
    }
}
