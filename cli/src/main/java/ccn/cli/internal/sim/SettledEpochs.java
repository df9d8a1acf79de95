package ccn.cli.internal.sim;

import ccn.sim.internal.Progress;

/** Picks one look at each epoch: the second, by when the radios have acted on its plan. */
final class SettledEpochs {
    private long seen;
    private long shown;

    boolean isDue(Progress progress) {
        // Epochs that come faster than looks are each shown at once.
        boolean due = progress.epoch() != shown && seen != shown;
        seen = progress.epoch();
        if (due) {
            shown = seen;
        }
        return due;
    }
}
