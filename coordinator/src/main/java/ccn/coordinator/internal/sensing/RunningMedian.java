package ccn.coordinator.internal.sensing;

/** The median of a changing set, to a fixed resolution, in time that does not depend on the size of the set. */
final class RunningMedian {
    private final double lowest;
    private final double step;
    private final int[] counts;
    private int size;

    /** Values outside the range count as its ends. */
    RunningMedian(double lowest, double highest, double step) {
        this.lowest = lowest;
        this.step = step;
        this.counts = new int[(int) Math.round((highest - lowest) / step) + 1];
    }

    /** Adds the value when {@code change} is 1, and takes it out again when it is -1. */
    void count(double value, int change) {
        long cell = Math.round((value - lowest) / step);
        counts[(int) Math.max(0, Math.min(counts.length - 1, cell))] += change;
        size += change;
    }

    int size() {
        return size;
    }

    /** The median of a set that is not empty. */
    double median() {
        return (ranked((size - 1) / 2) + ranked(size / 2)) / 2;
    }

    private double ranked(int rank) {
        int cell = 0;
        for (int seen = counts[0]; seen <= rank; seen += counts[cell]) {
            cell++;
        }
        return lowest + cell * step;
    }
}
