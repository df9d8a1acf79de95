package ccn.plot.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringReader;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

class ChartTest {
    private static final double[] XS = {0, 5, 10};

    @Test
    void axesGetRoundTicks() throws Exception {
        assertThat(texts(new Chart("")
                        .line("", XS, new double[] {0.11, 0.2, 0.58})
                        .toSvg()))
                .containsSubsequence("0.1", "0.2", "0.3", "0.4", "0.5", "0.6", "0", "10");
        assertThat(texts(new Chart("")
                        .logY()
                        .line("", XS, new double[] {2e-12, 0, 5e-9})
                        .toSvg()))
                .containsSubsequence("1e-12", "1e-11", "1e-10", "1e-9", "1e-8");
    }

    @Test
    void markupInANameStaysText() throws Exception {
        String name = "<script>'&\"%s</script>";
        String svg =
                new Chart(name).x(name).categories(name).bars(name + "\0", 1).toSvg();
        assertThat(texts(svg)).filteredOn(text -> text.startsWith(name)).hasSize(4);
        assertThat(svg).doesNotContain("<script");
    }

    @Test
    void aPointThatIsNotFiniteLeavesAGap() {
        String svg = new Chart("")
                .line("a", new double[] {0, 1, 2, 3, 4}, new double[] {1, 2, Double.NaN, 2, 1})
                .toSvg();
        assertThat(svg).containsPattern("d='(M[\\d. ]+L[\\d. ]+){2}'").doesNotContain("NaN");
    }

    @Test
    void panelsShareOneLegendAndEmptyOrFlatDataStillDraws() throws Exception {
        Chart flat = new Chart("flat")
                .steps("same", XS, new double[] {3, 3, 3})
                .span("busy", 2, 4)
                .level("limit", 3);
        Chart single = new Chart("single").markers("same", new double[] {0}, new double[] {0});
        assertThat(texts(Figure.svg(2, flat, single, new Chart("empty").logX())))
                .containsOnlyOnce("same", "busy", "limit", "empty");
    }

    private static List<String> texts(String svg) throws Exception {
        NodeList texts = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new InputSource(new StringReader(svg)))
                .getElementsByTagName("text");
        return IntStream.range(0, texts.getLength())
                .mapToObj(k -> texts.item(k).getTextContent())
                .toList();
    }
}
