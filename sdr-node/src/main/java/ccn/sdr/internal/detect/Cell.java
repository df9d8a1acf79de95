package ccn.sdr.internal.detect;

import ccn.sdr.internal.spectrum.Slice;
import ccn.sdr.internal.spectrum.Spectrum;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * The mean of enough adjacent bins to be steady within a decibel.
 *
 * @param rim whether it lies at either end of a tuning, where the receiver's filter lowers the noise
 */
record Cell(double centreHz, double widthHz, double levelDb, boolean rim) {
    private static final double STEADY_LOOKS = 40;
    private static final int FEWEST_CELLS = 10;
    private static final int FEWEST_BINS_FOR_A_RIM = 16;
    private static final int BINS_PER_RIM_BIN = 8;

    /** In order of frequency. */
    static List<Cell> of(Spectrum spectrum, Scatter scatter) {
        int bins = spectrum.slices().stream()
                .mapToInt(slice -> slice.grid().bins())
                .sum();
        int size = (int) Math.max(1, Math.min(Math.ceil(STEADY_LOOKS / scatter.looks()), bins / (double) FEWEST_CELLS));
        List<Cell> cells = new ArrayList<>();
        Gatherer inner = new Gatherer(cells, size, false);
        Gatherer rim = new Gatherer(cells, size, true);
        for (Slice slice : spectrum.slices()) {
            Slice.Grid grid = slice.grid();
            int rimBins = grid.bins() < FEWEST_BINS_FOR_A_RIM ? 0 : grid.bins() / BINS_PER_RIM_BIN;
            for (int bin = 0; bin < grid.bins(); bin++) {
                boolean atRim = bin < rimBins || bin >= grid.bins() - rimBins;
                (atRim ? rim : inner).add(grid.centreHz(bin), grid.stepHz(), slice.power(bin));
            }
        }
        cells.sort(Comparator.comparingDouble(Cell::centreHz));
        return cells;
    }

    private static final class Gatherer {
        private final List<Cell> cells;
        private final int size;
        private final boolean rim;
        private int bins;
        private double sumHz;
        private double widthHz;
        private double sumPower;

        Gatherer(List<Cell> cells, int size, boolean rim) {
            this.cells = cells;
            this.size = size;
            this.rim = rim;
        }

        void add(double centreHz, double stepHz, double power) {
            if (Double.isNaN(power)) {
                return;
            }
            sumHz += centreHz;
            widthHz += stepHz;
            sumPower += power;
            if (++bins == size) {
                cells.add(new Cell(sumHz / size, widthHz, Spectrum.toDb(sumPower / size), rim));
                bins = 0;
                sumHz = 0;
                widthHz = 0;
                sumPower = 0;
            }
        }
    }
}
