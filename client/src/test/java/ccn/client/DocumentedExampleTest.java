package ccn.client;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DocumentedExampleTest {
    private static final Path ROOT = Path.of(System.getProperty("ccn.root"));
    private static final Path EXAMPLE = ROOT.resolve("examples/java/ExampleRadio.java");

    @Test
    void theExampleCompiles(@TempDir Path classes) {
        int status = ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-proc:none", "-d", classes.toString(), EXAMPLE.toString());

        assertThat(status).isZero();
    }

    @Test
    void thePageShowsTheExampleAsItIs() throws IOException {
        String source = Files.readString(EXAMPLE);

        assertThat(Files.readString(ROOT.resolve("docs/client.md"))).contains(source.substring(source.indexOf("/**")));
    }
}
