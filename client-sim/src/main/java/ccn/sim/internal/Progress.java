package ccn.sim.internal;

import ccn.sim.internal.observer.BandPicture;
import java.util.List;

/**
 * A run at one moment.
 *
 * @param epoch the coordinator's number for its latest epoch, or 0
 * @param news what has happened since the last look
 */
public record Progress(
        double elapsedS,
        boolean connected,
        long epoch,
        int radios,
        int onAir,
        long deliveredBps,
        long plannedBps,
        long retunes,
        long violations,
        List<BandPicture> bands,
        List<News> news) {
    /** Something worth a line. The text may quote the coordinator. */
    public record News(double elapsedS, String text) {}
}
