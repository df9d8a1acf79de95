package ccn.solver.internal.exact;

/** Fills one band as fully as some requests allow. Widths are counted in their common divisor. */
interface Filler {
    /** Marks the requests to take, and returns the sum of their widths. */
    int fill(int band, int[] requests, int count, boolean[] taken);
}
