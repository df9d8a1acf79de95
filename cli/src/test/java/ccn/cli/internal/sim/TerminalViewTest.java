package ccn.cli.internal.sim;

import static org.assertj.core.api.Assertions.assertThat;

import ccn.sim.internal.Progress;
import ccn.sim.internal.observer.BandPicture;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class TerminalViewTest {
    private final StringWriter written = new StringWriter();
    private final TerminalView view = new TerminalView(new PrintWriter(written), new Screen(24, 80, false));

    @Test
    void fiftyBandsFitTheScreenAndTheNextFrameGoesBackOverJustThoseRows() {
        view.show(progress("tv", List.of()));
        List<String> rows = visible().lines().toList();
        written.getBuffer().setLength(0);
        view.show(progress("tv", List.of()));

        assertThat(rows).hasSizeLessThan(24).allMatch(row -> row.length() <= 80).contains("and 34 more bands");
        assertThat(written.toString()).startsWith("\033[" + rows.size() + "F");
    }

    @Test
    void aCoordinatorsTextCannotSteerTheTerminal() {
        view.show(progress("\033]0;x\007", List.of(new Progress.News(1, "one\n\033]0;two\007"))));

        assertThat(visible()).doesNotContain("\033", "\007", "one\n").contains("one", "two");
    }

    private String visible() {
        return written.toString().replaceAll("\033\\[[?0-9]*[a-zA-Z]", "");
    }

    private Progress progress(String bandId, List<Progress.News> news) {
        BandPicture band = new BandPicture(
                bandId,
                470_000_000,
                478_000_000,
                1,
                8_000_000,
                1,
                1,
                true,
                false,
                Collections.nCopies(view.cells(), 5L));
        return new Progress(1, true, 1, 200, 100, 1, 1, 0, 0, Collections.nCopies(50, band), news);
    }
}
