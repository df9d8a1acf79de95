package ccn.cli.internal.sim;

import ccn.input.internal.SafeText;
import ccn.input.internal.Units;
import ccn.sim.internal.Progress;
import ccn.sim.internal.Summary;
import ccn.sim.internal.observer.BandPicture;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Draws the spectrum in place, a band to a row. News scrolls away above it, so that none is lost. */
final class TerminalView implements View {
    private static final String ESCAPE = "\033[";
    private static final int[] SEGMENT_COLOURS = {32, 37, 71, 68, 30, 74};
    private static final int GREY = 244;
    private static final int GREEN = 71;
    private static final int AMBER = 214;
    private static final int RED = 196;
    private static final int ID_COLUMNS = 8;
    private static final int TEXT_COLUMNS = 48;
    private static final int MAX_CELLS = 100;
    private static final int TEXT_ROWS = 8;

    private final PrintWriter out;
    private final Screen screen;
    private int drawnRows;

    TerminalView(PrintWriter out, Screen screen) {
        this.out = out;
        this.screen = screen;
    }

    @Override
    public int cells() {
        return Math.min(MAX_CELLS, screen.columns() - TEXT_COLUMNS);
    }

    @Override
    public void show(Progress now) {
        StringBuilder frame = new StringBuilder();
        if (drawnRows > 0) {
            frame.append(ESCAPE).append(drawnRows).append('F');
        }
        now.news().forEach(news -> frame.append(ESCAPE + "J" + View.line(news) + "\n"));
        List<String> rows = now.bands().isEmpty() ? List.of() : rows(now);
        // A row that wrapped would spoil the count of rows to go back over.
        frame.append(ESCAPE + "?7l");
        rows.forEach(row -> frame.append(row).append(ESCAPE + "K\n"));
        out.print(frame.append(ESCAPE + "?7h" + ESCAPE + "J"));
        out.flush();
        drawnRows = rows.size();
    }

    @Override
    public void conclude(Summary summary) {
        SummaryText.print(summary, out);
    }

    private List<String> rows(Progress now) {
        List<String> rows = new ArrayList<>(List.of(""));
        String heading = "%-" + ID_COLUMNS + "s %9s  %-" + cells() + "s %6s %5s %5s";
        rows.add(paint(
                GREY, String.format(Locale.ROOT, heading, "band", "from", "spectrum", "radios", "used", "limit")));
        int shown = Math.min(now.bands().size(), screen.rows() - TEXT_ROWS);
        now.bands().subList(0, shown).forEach(band -> rows.add(row(band)));
        if (shown < now.bands().size()) {
            rows.add(paint(GREY, "and " + (now.bands().size() - shown) + " more bands"));
        }
        rows.add("");
        rows.add(String.format(
                Locale.ROOT,
                "%d of %d radios on the air, with %s of %s planned",
                now.onAir(),
                now.radios(),
                Units.formatRate((double) now.deliveredBps()),
                Units.formatRate((double) now.plannedBps())));
        rows.add(String.format(
                Locale.ROOT,
                "%.0fs, epoch %d, %d retunes, %s%s",
                now.elapsedS(),
                now.epoch(),
                now.retunes(),
                now.violations() == 0 ? paint(GREEN, "no violation") : paint(RED, now.violations() + " VIOLATIONS"),
                now.connected() ? "" : paint(AMBER, ", reconnecting")));
        return rows;
    }

    private String row(BandPicture band) {
        String id = SafeText.line(band.id());
        String heard = band.limitMw() > 0 ? percent(band.interferenceMw() / band.limitMw()) : "-";
        return String.format(
                Locale.ROOT,
                "%-" + ID_COLUMNS + "." + ID_COLUMNS + "s %9s  %s %6d %5s %5s%s",
                id,
                Units.formatHertz(band.lowHz()),
                strip(band),
                band.radios(),
                percent((double) band.usedHz() / (double) (band.highHz() - band.lowHz())),
                heard,
                band.closed() ? paint(AMBER, " closed") : band.primaryOn() ? paint(AMBER, " primary") : "");
    }

    /** A segment keeps its colour for as long as it keeps its place. Without colour, neighbours differ in shade. */
    private String strip(BandPicture band) {
        StringBuilder strip = new StringBuilder();
        long previous = BandPicture.IDLE;
        boolean shaded = true;
        for (long cell : band.cells()) {
            if (cell >= 0) {
                shaded ^= cell != previous;
                int colour = SEGMENT_COLOURS[(int) ((cell * 0x9E3779B97F4A7C15L) >>> 40) % SEGMENT_COLOURS.length];
                strip.append(paint(colour, shaded ? "▓" : "█"));
            } else if (band.primaryOn()) {
                strip.append(paint(AMBER, "░"));
            } else {
                strip.append(paint(GREY, cell == BandPicture.SENSING_WINDOW ? "▁" : "·"));
            }
            previous = cell;
        }
        return strip.toString();
    }

    private static String percent(double share) {
        return String.format(Locale.ROOT, "%.0f%%", Math.min(9_999, 100 * share));
    }

    private String paint(int colour, String text) {
        return screen.colour() ? ESCAPE + "38;5;" + colour + "m" + text + ESCAPE + "0m" : text;
    }
}
