package ccn.solver.internal.knapsack;

/** A reusable set of requests with its profit. */
final class Selection {
    final int[] request;
    int count;
    double profit;

    Selection(int most) {
        request = new int[most];
    }

    void clear() {
        count = 0;
        profit = 0;
    }

    void add(Items items, int item) {
        request[count++] = items.request[item];
        profit += items.profit[item];
    }

    /** Becomes the first {@code start} items, with the flipped ones the other way round. */
    void takeFlipped(Items items, int start, boolean[] flipped) {
        clear();
        for (int k = 0; k < items.count; k++) {
            if ((k < start) != flipped[k]) {
                add(items, k);
            }
        }
    }

    void copy(Selection other) {
        System.arraycopy(other.request, 0, request, 0, other.count);
        count = other.count;
        profit = other.profit;
    }
}
