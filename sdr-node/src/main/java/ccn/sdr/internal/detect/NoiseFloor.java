package ccn.sdr.internal.detect;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The mean power of an empty bin, as it drifts with frequency.
 *
 * <p>The median bin is no floor where most of the spectrum is in use. So the spectrum is cut into tiles, and each tile's
 * level is its lowest plateau. A tile may still lie wholly inside a signal; but a receiver's noise drifts, whereas a
 * signal starts with a step. Going outwards from the quietest tile, one that steps up keeps its neighbour's floor.
 */
final class NoiseFloor {
    /** What the floor is good for. */
    enum Quality {
        GIVEN,
        SOUND,
        /** The span is flat, and narrow enough for one signal to fill. The noise is this high at most. */
        UPPER_BOUND,
        /** The spectrum has been shaped by a filter, and no level in it can be taken for noise. */
        NONE
    }

    private static final double TILE_HZ = 24e6;
    private static final int FEWEST_CELLS_PER_TILE = 16;
    private static final int CELLS_PER_PLATEAU_CELL = 16;
    private static final double PLATEAU_DB = 2;
    private static final int SETTLING_STEPS = 8;
    private static final double STEP_DB = 2.5;
    private static final double DRIFT_DB_PER_HZ = 1 / 100e6;
    /** Wider than any television channel. */
    private static final double WIDEST_SIGNAL_HZ = 10e6;

    private static final double CONTRAST_DB = 6;
    private static final double STOPBAND_DB = 10;
    private static final double STOPBAND_SHARE = 0.05;

    private final double[] tileStartsHz;
    private final double[] levelsDb;
    private final Quality quality;

    private NoiseFloor(double[] tileStartsHz, double[] levelsDb, Quality quality) {
        this.tileStartsHz = tileStartsHz;
        this.levelsDb = levelsDb;
        this.quality = quality;
    }

    static NoiseFloor given(double levelDb) {
        return level(levelDb, Quality.GIVEN);
    }

    static NoiseFloor estimate(List<Cell> cells) {
        List<Cell> inner = cells.stream().filter(cell -> !cell.rim()).toList();
        if (inner.isEmpty()) {
            return level(Double.NaN, Quality.NONE);
        }
        List<List<Cell>> tiles = tiles(inner);
        double[] startsHz = tiles.stream()
                .mapToDouble(tile -> tile.get(0).centreHz() - tile.get(0).widthHz() / 2)
                .toArray();
        double[] levelsDb =
                tiles.stream().mapToDouble(NoiseFloor::lowestPlateauDb).toArray();
        int quietest = 0;
        for (int tile = 1; tile < levelsDb.length; tile++) {
            quietest = levelsDb[tile] < levelsDb[quietest] ? tile : quietest;
        }
        flattenSteps(startsHz, levelsDb, quietest, 1);
        flattenSteps(startsHz, levelsDb, quietest, -1);
        return new NoiseFloor(startsHz, levelsDb, new NoiseFloor(startsHz, levelsDb, Quality.SOUND).judge(cells));
    }

    Quality quality() {
        return quality;
    }

    double levelDb(double frequencyHz) {
        int found = Arrays.binarySearch(tileStartsHz, frequencyHz);
        return levelsDb[found >= 0 ? found : Math.max(0, -found - 2)];
    }

    private static NoiseFloor level(double levelDb, Quality quality) {
        return new NoiseFloor(new double[1], new double[] {levelDb}, quality);
    }

    private Quality judge(List<Cell> cells) {
        int stopband = 0;
        int plateau = 0;
        double highestDb = 0;
        double spanHz = 0;
        for (Cell cell : cells) {
            double aboveDb = cell.levelDb() - levelDb(cell.centreHz());
            stopband += aboveDb < -STOPBAND_DB ? 1 : 0;
            plateau += Math.abs(aboveDb) <= PLATEAU_DB ? 1 : 0;
            highestDb = Math.max(highestDb, aboveDb);
            spanHz += cell.widthHz();
        }
        if (stopband > STOPBAND_SHARE * cells.size() && 2 * plateau < cells.size()) {
            return Quality.NONE;
        }
        boolean standsOut = highestDb >= CONTRAST_DB;
        return spanHz > WIDEST_SIGNAL_HZ || standsOut ? Quality.SOUND : Quality.UPPER_BOUND;
    }

    private static List<List<Cell>> tiles(List<Cell> cells) {
        List<List<Cell>> tiles = new ArrayList<>();
        int from = 0;
        for (int next = 1; next < cells.size(); next++) {
            if (fillsTile(cells, from, next) && fillsTile(cells, next, cells.size() - 1)) {
                tiles.add(cells.subList(from, next));
                from = next;
            }
        }
        tiles.add(cells.subList(from, cells.size()));
        return tiles;
    }

    private static boolean fillsTile(List<Cell> cells, int from, int to) {
        return to - from >= FEWEST_CELLS_PER_TILE
                && cells.get(to).centreHz() - cells.get(from).centreHz() >= TILE_HZ;
    }

    /** Starts at the lowest level that several cells share, and moves to the middle of the cells around it. */
    private static double lowestPlateauDb(List<Cell> tile) {
        double[] sorted = tile.stream().mapToDouble(Cell::levelDb).sorted().toArray();
        int reach = Math.max(1, sorted.length / CELLS_PER_PLATEAU_CELL);
        int start = 0;
        while (start + reach < sorted.length && sorted[start + reach] - sorted[start] > PLATEAU_DB) {
            start++;
        }
        double levelDb = sorted[start + reach < sorted.length ? start : 0];
        for (int step = 0; step < SETTLING_STEPS; step++) {
            double middleDb = levelDb;
            double[] near = Arrays.stream(sorted)
                    .filter(cellDb -> Math.abs(cellDb - middleDb) <= PLATEAU_DB)
                    .toArray();
            levelDb = near[near.length / 2];
        }
        return levelDb;
    }

    private static void flattenSteps(double[] startsHz, double[] levelsDb, int quietest, int direction) {
        int believed = quietest;
        for (int tile = quietest + direction; tile >= 0 && tile < levelsDb.length; tile += direction) {
            double allowedDb = STEP_DB + DRIFT_DB_PER_HZ * Math.abs(startsHz[tile] - startsHz[believed]);
            if (levelsDb[tile] <= levelsDb[believed] + allowedDb) {
                believed = tile;
            } else {
                levelsDb[tile] = levelsDb[believed];
            }
        }
    }
}
