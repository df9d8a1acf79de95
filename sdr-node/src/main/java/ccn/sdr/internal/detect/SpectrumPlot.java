package ccn.sdr.internal.detect;

import ccn.plot.internal.Chart;
import ccn.sdr.internal.spectrum.Slice;
import ccn.sdr.internal.spectrum.Spectrum;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/** Draws a spectrum over its channels' states. */
public final class SpectrumPlot {
    private static final int COLUMNS = 1200;
    private static final double HZ_PER_MHZ = 1e6;

    private SpectrumPlot() {}

    /** The findings are for adjacent channels, in order. */
    public static String svg(String title, Spectrum spectrum, List<Finding> findings) {
        double lowHz = (double) findings.get(0).channel().lowHz();
        double highHz = (double) findings.get(findings.size() - 1).channel().highHz();
        Chart chart = new Chart(title)
                .x("frequency (MHz)")
                .y("power per bin (dB, uncalibrated)")
                .xRange(lowHz / HZ_PER_MHZ, highHz / HZ_PER_MHZ);
        drawPower(chart, spectrum, lowHz, highHz);
        for (State state : State.values()) {
            // An empty span, so that a state has its colour whichever others occur.
            chart.span(state.word(), lowHz / HZ_PER_MHZ, lowHz / HZ_PER_MHZ);
        }
        drawStates(chart, findings);
        drawFloor(chart, findings);
        return chart.toSvg();
    }

    private static void drawPower(Chart chart, Spectrum spectrum, double lowHz, double highHz) {
        double columnHz = (highHz - lowHz) / COLUMNS;
        double[] sums = new double[COLUMNS];
        int[] counts = new int[COLUMNS];
        for (Slice slice : spectrum.slicesNear(lowHz, highHz)) {
            Slice.Grid grid = slice.grid();
            for (int bin = 0; bin < grid.bins(); bin++) {
                double from = (grid.lowHz() + bin * grid.stepHz() - lowHz) / columnHz;
                int end = (int) Math.min(COLUMNS, Math.ceil(from + grid.stepHz() / columnHz));
                for (int column = (int) Math.max(0, from); column < end && !Double.isNaN(slice.power(bin)); column++) {
                    sums[column] += slice.power(bin);
                    counts[column]++;
                }
            }
        }
        double[] frequencies = new double[COLUMNS];
        Arrays.setAll(frequencies, column -> (lowHz + (column + 0.5) * columnHz) / HZ_PER_MHZ);
        Arrays.setAll(sums, column -> Spectrum.toDb(sums[column] / counts[column]));
        chart.line("power", frequencies, sums);
    }

    private static void drawStates(Chart chart, List<Finding> findings) {
        Finding first = findings.get(0);
        for (int index = 0; index < findings.size(); index++) {
            Finding finding = findings.get(index);
            first = finding.state() == first.state() ? first : finding;
            if (index + 1 == findings.size() || findings.get(index + 1).state() != finding.state()) {
                chart.span(
                        finding.state().word(),
                        first.channel().lowHz() / HZ_PER_MHZ,
                        finding.channel().highHz() / HZ_PER_MHZ);
            }
        }
    }

    private static void drawFloor(Chart chart, List<Finding> findings) {
        if (findings.stream().allMatch(finding -> Double.isNaN(finding.floorDb()))) {
            return;
        }
        DoubleStream.Builder frequencies = DoubleStream.builder();
        DoubleStream.Builder levels = DoubleStream.builder();
        for (int index = 0; index < findings.size(); index += 1 + findings.size() / COLUMNS) {
            Finding finding = findings.get(index);
            frequencies.add(finding.channel().lowHz() / HZ_PER_MHZ);
            frequencies.add(finding.channel().highHz() / HZ_PER_MHZ);
            levels.add(finding.floorDb()).add(finding.floorDb());
        }
        chart.dashed("floor", frequencies.build().toArray(), levels.build().toArray());
    }
}
