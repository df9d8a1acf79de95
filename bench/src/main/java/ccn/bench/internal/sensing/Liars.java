package ccn.bench.internal.sensing;

/** How three sensors lie. They act together, and know whether the primary is there. */
enum Liars {
    NONE("all honest"),
    OCCUPIED("three stuck at occupied"),
    FREE("three stuck at free"),
    OPPOSITE("three say the opposite"),
    FAKE_SIGNAL("three fake a weak signal"),
    FAKE_NOISE("three fake noise"),
    SOMETIMES("three say the opposite 1 time in 5"),
    RARELY("three say the opposite 1 time in 37");

    static final int COUNT = 3;
    private static final double WILD = 100;

    private final String label;

    Liars(String label) {
        this.label = label;
    }

    String label() {
        return label;
    }

    /** The mean power that a liar reports in a round, over the noise's. */
    double claim(boolean present, double snr, int round) {
        double truth = present ? 1 + snr : 1;
        double opposite = present ? 1 / WILD : WILD;
        return switch (this) {
            case NONE -> truth;
            case OCCUPIED -> WILD;
            case FREE -> 1 / WILD;
            case OPPOSITE -> opposite;
            case FAKE_SIGNAL -> 1 + snr;
            case FAKE_NOISE -> 1;
            case SOMETIMES -> round % 5 == 0 ? opposite : truth;
            case RARELY -> round % 37 == 0 ? opposite : truth;
        };
    }
}
