package ccn.input.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.function.Consumer;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class DocumentTest {
    private static final String CONFIG = """
            epoch: 250ms
            model: log_distance
            key: "tls/server.key"
            bands:
              - &first {id: 007, width: 15MHz, limit: -90dBm}
              - <<: *first
                id: no
            """;

    enum Model {
        FREE_SPACE,
        LOG_DISTANCE
    }

    @Test
    void valuesComeWithUnitsDefaultsAndMerges() {
        Node root = Document.parse(CONFIG, "etc/ccn.yaml");
        assertThat(root.get("epoch").or("1s").duration("10ms", "1h")).hasMillis(250);
        assertThat(root.get("timers").get("lease").or("5s").duration()).hasSeconds(5);
        assertThat(root.get("model").choice(Model.class)).isEqualTo(Model.LOG_DISTANCE);
        assertThat(root.get("key").path()).isEqualTo(Path.of("etc/tls/server.key"));
        assertThat(root.get("bands").list())
                .extracting(band -> band.get("id").text())
                .containsExactly("007", "no");
        assertThat(root.get("bands").list().get(1).get("width").hertz()).isEqualTo(15_000_000);
    }

    @Test
    void jsonWithTabsAndEscapedSlashesReadsToo() {
        Node root = Document.parse("{\n\t\"a\":[1,2e1],\n\t\"b\":\"x\\/y\\\\/\", \"c\":null\n}", "c.json");
        assertThat(root.get("a").list().get(1).count(0, 99)).isEqualTo(20);
        assertThat(root.get("b").text()).isEqualTo("x/y\\/");
        assertThat(root.get("c").isPresent()).isFalse();
    }

    @Test
    void everyErrorNamesTheFileThePlaceTheKeyAndTheCause() {
        refuses(
                "a:\n  epohc: 1s",
                root -> root.get("a").allowKeys("epoch", "lease"),
                "c.yaml:2:3: a.epohc: unknown key; did you mean \"epoch\"?");
        refuses("zzz: 1", root -> root.allowKeys("a", "b"), "c.yaml:1:1: zzz: unknown key; expected one of: a, b");
        refuses(
                "a: [1s, 2h]",
                root -> root.get("a").list().get(1).duration("1ms", "1h"),
                "c.yaml:1:9: a[1]: must be from 1ms to 1h, not 2h");
        refuses("a:\n  b: 1", root -> root.get("a").get("id").text(), "c.yaml:2:3: a.id: a value is required");
        refuses("a: .nan", root -> root.get("a").number(0, 1), "c.yaml:1:4: a: expected a number, not \".nan\"");
        refuses("a: 3", root -> root.get("a").list(), "c.yaml:1:4: a: expected a list, not \"3\"");
        refuses("a: 1\na: 2", root -> {}, "c.yaml:2:1: a: the key is given twice, first on line 1");
        refuses("a:\n\tb: 1", root -> {}, "c.yaml:2:1: YAML is indented with spaces, not tabs");
        refuses("a: 1\n---\na: 2", root -> {}, "c.yaml:2:1: a second document starts here, and only one is expected");
    }

    @Test
    void sizeNestingAliasesAndTagsAreLimited() {
        StringBuilder doubling = new StringBuilder("k0: &k0 [x, x]\n");
        for (int k = 1; k < 25; k++) {
            doubling.append("k%d: &k%d [*k%d, *k%d]\n".formatted(k, k, k - 1, k - 1));
        }
        assertThatThrownBy(() -> Document.parse(doubling.toString(), "c"))
                .hasMessageContaining("more than 500000 values");
        assertThatThrownBy(() -> Document.parse("[".repeat(5000), "c")).hasMessageContaining("nested more than 32");
        assertThatThrownBy(() -> Document.parse("a: &a [*a]", "c")).hasMessageContaining("nested more than 32");
        assertThatThrownBy(() -> Document.parse(" ".repeat(Document.MAX_CHARS + 1), "c"))
                .hasMessageContaining("limit");
        assertThatThrownBy(() -> Document.parse("a: !!java.io.File x", "c"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("tag");
    }

    @Property(seed = "1", tries = 3000)
    void aDamagedFileIsReadOrRefusedOnOneLineWithItsPlace(@ForAll long seed) {
        Throwable failure = catchThrowable(() -> {
            Node root = Document.parse(new String(Damage.to(CONFIG, seed), StandardCharsets.UTF_8), "c.yaml")
                    .allowKeys("epoch", "model", "key", "bands");
            root.get("epoch").duration();
            root.get("key").path();
            root.get("bands").list().forEach(band -> band.get("limit").milliwatts());
        });
        if (failure != null) {
            assertThat(failure)
                    .isInstanceOf(InputException.class)
                    .hasMessageMatching("c\\.yaml:\\d+:\\d+: \\P{Cntrl}+");
        }
    }

    private static void refuses(String yaml, Consumer<Node> reading, String message) {
        assertThatThrownBy(() -> reading.accept(Document.parse(yaml, "c.yaml")))
                .isInstanceOf(InputException.class)
                .hasMessage(message);
    }
}
