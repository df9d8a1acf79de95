package ccn.solver.internal.knapsack;

/** A reusable list of items, and the two capacities that they compete for. Whole weights keep every sum exact. */
final class Items {
    final int[] request;
    final double[] profit;
    final long[] width;
    final long[] load;
    int count;
    long capacity;
    long limit;
    // The sums of the weights, which stop growing once they are over, so as not to overflow.
    private long widthWanted;
    private long loadWanted;

    Items(int most) {
        request = new int[most];
        profit = new double[most];
        width = new long[most];
        load = new long[most];
    }

    void clear(long newCapacity, long newLimit) {
        count = 0;
        capacity = newCapacity;
        limit = newLimit;
        widthWanted = 0;
        loadWanted = 0;
    }

    /** Leaves out an item that does not fit alone, and says whether it was added. */
    boolean add(int itemRequest, double itemProfit, long itemWidth, long itemLoad) {
        if (itemWidth > capacity || itemLoad > limit) {
            return false;
        }
        request[count] = itemRequest;
        profit[count] = itemProfit;
        width[count] = itemWidth;
        load[count++] = itemLoad;
        widthWanted = Math.min(widthWanted + itemWidth, capacity + 1);
        loadWanted = Math.min(loadWanted + itemLoad, limit + 1);
        return true;
    }

    void add(Items other, int item) {
        add(other.request[item], other.profit[item], other.width[item], other.load[item]);
    }

    boolean widthBinds() {
        return widthWanted > capacity;
    }

    boolean loadBinds() {
        return loadWanted > limit;
    }

    /** Gives up the ends of the capacities that no sum of these weights can reach. */
    void trimCapacities() {
        capacity -= capacity % divisor(width, count);
        limit -= limit % divisor(load, count);
    }

    static long divisor(long[] weights, int count) {
        long divisor = 0;
        for (int k = 0; k < count && divisor != 1; k++) {
            divisor = Grain.gcd(weights[k], divisor);
        }
        return Math.max(1, divisor);
    }
}
