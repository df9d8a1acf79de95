package ccn.cli.internal.sim;

import ccn.input.internal.SafeText;
import ccn.sim.internal.Progress;
import ccn.sim.internal.Summary;
import java.util.Locale;

/** One way to show a run. */
interface View {
    /** How many slices it draws a band in. */
    default int cells() {
        return 0;
    }

    /** Called several times an epoch. */
    void show(Progress progress);

    void conclude(Summary summary);

    static String line(Progress.News news) {
        return String.format(Locale.ROOT, "%6.1fs  %s", news.elapsedS(), SafeText.line(news.text()));
    }
}
