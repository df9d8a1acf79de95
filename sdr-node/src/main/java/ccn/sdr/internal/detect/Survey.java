package ccn.sdr.internal.detect;

import ccn.sdr.internal.spectrum.Average;
import ccn.sdr.internal.spectrum.Channel;
import ccn.sdr.internal.spectrum.Spectrum;
import java.util.List;
import java.util.stream.IntStream;

/** Judges channels over any number of looks, in memory that does not grow with them. */
public final class Survey {
    private final List<Channel> channels;
    private final Thresholds thresholds;
    private final Average average = new Average();
    private final double[] loudestLookPowers;

    public Survey(List<Channel> channels, Thresholds thresholds) {
        this.channels = List.copyOf(channels);
        this.thresholds = thresholds;
        loudestLookPowers = new double[channels.size()];
    }

    public void add(Spectrum look) {
        average.add(look);
        for (int index = 0; index < channels.size(); index++) {
            double power = new Measurement(look, channels.get(index)).meanPower();
            if (power > loudestLookPowers[index]) {
                loudestLookPowers[index] = power;
            }
        }
    }

    public boolean isEmpty() {
        return average.isEmpty();
    }

    /** The time that the looks span, or 0 for sweeps. */
    public double seconds() {
        return average.seconds();
    }

    public Spectrum mean() {
        return average.mean();
    }

    /** One for each channel, in order. */
    public List<Finding> findings() {
        Detector detector = new Detector(mean(), thresholds);
        return IntStream.range(0, channels.size())
                .mapToObj(index -> detector.judge(channels.get(index), loudestLookPowers[index]))
                .toList();
    }
}
