package ccn.sdr.internal.detect;

import static ccn.sdr.internal.spectrum.Spectrum.fromDb;
import static ccn.sdr.internal.spectrum.Spectrum.toDb;

import ccn.sdr.internal.spectrum.Channel;
import ccn.sdr.internal.spectrum.Spectrum;
import java.util.List;

/** An energy detector over one spectrum. Any sign of a signal makes a channel occupied; free needs every doubt gone. */
final class Detector {
    /** Noise alone passes this once in 4,000 channels. */
    private static final double MEAN_DEVIATIONS = 3.5;
    /** For the largest of very many bins or looks. Noise alone passes it once in 10^10. */
    private static final double PEAK_DEVIATIONS = 6.4;
    /** What a carrier or a burst must have on top of the margin, to stand clear of ripple and spurs. */
    private static final double PEAK_EXTRA_DB = 8;
    /** Without a floor, only what is this close to the strongest signal is surely more than its skirt. */
    private static final double SKIRT_DB = 15;

    private static final double DEAF_DB = 10;

    private final Spectrum spectrum;
    private final double marginDb;
    private final Scatter scatter;
    private final NoiseFloor floor;
    private final double strongestDb;

    Detector(Spectrum spectrum, Thresholds thresholds) {
        this.spectrum = spectrum;
        marginDb = thresholds.marginDb();
        scatter = Scatter.of(spectrum);
        List<Cell> cells = Cell.of(spectrum, scatter);
        floor = thresholds.floorDb().isPresent()
                ? NoiseFloor.given(thresholds.floorDb().getAsDouble() - toDb(scatter.medianOverMean()))
                : NoiseFloor.estimate(cells);
        strongestDb = cells.stream().mapToDouble(Cell::levelDb).max().orElse(Double.NaN);
    }

    /** Judges a channel by the spectrum, and by the highest mean power that it had in any one look behind it. */
    Finding judge(Channel channel, double loudestLookPower) {
        Measurement heard = new Measurement(spectrum, channel);
        double noiseDb = floor.levelDb(channel.lowHz() + channel.widthHz() / 2.0);
        Reason reason = reason(heard, noiseDb, loudestLookPower);
        double knownNoiseDb = hasFloor() && heard.bins() > 0 ? noiseDb : Double.NaN;
        return new Finding(
                channel,
                reason,
                toDb(heard.meanPower()),
                knownNoiseDb + toDb(scatter.medianOverMean()),
                knownNoiseDb,
                heard.peakHz(),
                scatter.looksIn(heard.bins()),
                heard.widestBinHz());
    }

    private boolean hasFloor() {
        return floor.quality() == NoiseFloor.Quality.GIVEN || floor.quality() == NoiseFloor.Quality.SOUND;
    }

    private Reason reason(Measurement heard, double noiseDb, double loudestLookPower) {
        if (heard.overflowed()) {
            return Reason.OVERFLOW;
        }
        if (heard.bins() == 0) {
            return Reason.NO_DATA;
        }
        if (floor.quality() == NoiseFloor.Quality.NONE) {
            double leastDb = Math.max(strongestDb - SKIRT_DB, noiseDb + marginDb + PEAK_EXTRA_DB);
            return toDb(heard.peakPower()) > leastDb ? Reason.CARRIER : Reason.NO_FLOOR;
        }
        double noise = fromDb(noiseDb);
        double chance = Scatter.quantile(scatter.looksIn(heard.bins()), MEAN_DEVIATIONS);
        if (heard.meanPower() > noise * Math.max(fromDb(marginDb), chance)) {
            return Reason.POWER;
        }
        if (heard.carrierPower() > noise * peakRatio(scatter.looksIn(Measurement.CARRIER_BINS))) {
            return Reason.CARRIER;
        }
        // A look may be a single FFT.
        if (loudestLookPower > noise * peakRatio(new Scatter(1).looksIn(heard.bins()))) {
            return Reason.BURST;
        }
        return doubt(heard, toDb(heard.meanPower()) - noiseDb);
    }

    private Reason doubt(Measurement heard, double aboveNoiseDb) {
        if (!heard.covered()) {
            return Reason.PARTLY_HEARD;
        }
        if (!hasFloor()) {
            return Reason.NO_FLOOR;
        }
        if (spectrum.exposure().overloaded()) {
            return Reason.CLIPPED;
        }
        if (aboveNoiseDb < -DEAF_DB && floor.quality() != NoiseFloor.Quality.GIVEN) {
            return Reason.FILTERED_OUT;
        }
        return aboveNoiseDb > marginDb ? Reason.TOO_NOISY : Reason.QUIET;
    }

    private double peakRatio(double looks) {
        return Math.max(fromDb(marginDb + PEAK_EXTRA_DB), Scatter.quantile(looks, PEAK_DEVIATIONS));
    }
}
