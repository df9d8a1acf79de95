package ccn.plot.internal;

/** Points and how to draw them. A point that is not finite leaves a gap. */
@SuppressWarnings("ArrayRecordComponent") // Drawn, never compared.
record Series(String name, Style style, double[] xs, double[] ys) {
    enum Style {
        LINE,
        DASHED,
        STEPS,
        MARKERS,
        LINE_WITH_MARKERS,
        BARS,
        /** Shades from the first x to the second. */
        SPAN,
        /** A dashed line across the chart at the only y. */
        LEVEL
    }
}
