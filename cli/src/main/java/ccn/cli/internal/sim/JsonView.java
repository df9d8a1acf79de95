package ccn.cli.internal.sim;

import ccn.cli.internal.JsonLines;
import ccn.sim.internal.Progress;
import ccn.sim.internal.Summary;
import java.io.PrintWriter;

/** A JSON object for each epoch, and the summary last. News goes to standard error. */
final class JsonView implements View {
    private record EpochLine(
            long epoch,
            double elapsedS,
            int present,
            int onAir,
            long onAirBps,
            long planBps,
            long retunesSoFar,
            long violationsSoFar) {}

    private final PrintWriter out;
    private final PrintWriter err;
    private final SettledEpochs epochs = new SettledEpochs();

    JsonView(PrintWriter out, PrintWriter err) {
        this.out = out;
        this.err = err;
    }

    @Override
    public void show(Progress now) {
        now.news().forEach(news -> err.println(View.line(news)));
        if (epochs.isDue(now)) {
            JsonLines.print(
                    out,
                    new EpochLine(
                            now.epoch(),
                            now.elapsedS(),
                            now.radios(),
                            now.onAir(),
                            now.deliveredBps(),
                            now.plannedBps(),
                            now.retunes(),
                            now.violations()));
        }
    }

    @Override
    public void conclude(Summary summary) {
        JsonLines.print(out, summary);
    }
}
