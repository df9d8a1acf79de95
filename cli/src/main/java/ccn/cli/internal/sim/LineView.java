package ccn.cli.internal.sim;

import ccn.input.internal.Units;
import ccn.sim.internal.Progress;
import ccn.sim.internal.Summary;
import java.io.PrintWriter;
import java.util.Locale;

/** A plain line for each epoch and each piece of news, for a pipe or a log. */
final class LineView implements View {
    private final PrintWriter out;
    private final SettledEpochs epochs = new SettledEpochs();

    LineView(PrintWriter out) {
        this.out = out;
    }

    @Override
    public void show(Progress now) {
        now.news().forEach(news -> out.println(View.line(news)));
        if (epochs.isDue(now)) {
            out.println(String.format(
                    Locale.ROOT,
                    "%6.1fs  epoch %d: %d of %d radios on the air, %s of %s planned, %d retunes, %d violations",
                    now.elapsedS(),
                    now.epoch(),
                    now.onAir(),
                    now.radios(),
                    Units.formatRate((double) now.deliveredBps()),
                    Units.formatRate((double) now.plannedBps()),
                    now.retunes(),
                    now.violations()));
        }
    }

    @Override
    public void conclude(Summary summary) {
        SummaryText.print(summary, out);
    }
}
