package ccn.sdr.internal.node;

import ccn.client.BandPlan;
import ccn.client.FrequencyRange;
import ccn.client.Observation;
import ccn.sdr.internal.detect.Finding;
import ccn.sdr.internal.detect.Reason;
import ccn.sdr.internal.detect.State;
import ccn.sdr.internal.spectrum.Channel;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * One range that is reported on: a sensed band, or its sensing window. Both are always sent, because only the
 * coordinator knows whether the rest of the band is in use by its own radios.
 *
 * @param range what the coordinator is told was listened to
 * @param channel what is measured
 */
record Listening(String bandId, boolean window, FrequencyRange range, Channel channel) {
    /** A window's inner edge is left out by this part of its width, since a granted segment may touch it. */
    private static final int WINDOW_PER_GUARD = 8;
    /**
     * More samples would claim to know the floor within less than 0.4 dB. It is not known so well, and a coordinator
     * that believed it would take every ripple for a primary.
     */
    private static final long MOST_SAMPLES = 100;

    static List<Listening> of(BandPlan plan) {
        List<Listening> all = new ArrayList<>();
        for (BandPlan.Band band : plan.bands()) {
            if (band.sensed()) {
                FrequencyRange whole = band.range();
                all.add(new Listening(band.id(), false, whole, new Channel(whole.lowHz(), whole.highHz())));
                band.sensingWindow().ifPresent(window -> all.add(window(band, window)));
            }
        }
        return all;
    }

    /** Nothing where the state is unknown, so that the band ages into occupied. */
    Optional<Observation> observation(Finding finding, boolean energies) {
        // The other signs of a signal do not show in the mean power.
        boolean toldByPower =
                List.of(Reason.POWER, Reason.QUIET, Reason.TOO_NOISY).contains(finding.reason());
        if (energies && toldByPower && Double.isFinite(finding.noiseDb())) {
            long samples = Math.max(1, Math.min(MOST_SAMPLES, Math.round(finding.samples())));
            return Optional.of(new Observation.Energy(bandId, range, finding.powerDb(), finding.noiseDb(), samples));
        }
        return finding.state() == State.UNKNOWN
                ? Optional.empty()
                : Optional.of(new Observation.Verdict(bandId, range, finding.state() == State.OCCUPIED));
    }

    private static Listening window(BandPlan.Band band, FrequencyRange window) {
        long guardHz = window.widthHz() / WINDOW_PER_GUARD;
        Channel inner = new Channel(
                window.lowHz() + (window.lowHz() > band.range().lowHz() ? guardHz : 0),
                window.highHz() - (window.highHz() < band.range().highHz() ? guardHz : 0));
        return new Listening(band.id(), true, window, inner);
    }
}
