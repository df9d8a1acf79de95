package ccn.solver;

/** The range checks on the numbers of an instance. The limits keep every sum finite and every width exact. */
final class Amounts {
    static final long MAX_HZ = 1_000_000_000_000L;
    static final double MAX_AMOUNT = 1e30;
    static final double MAX_SHADOWING_DB = 12;

    /** Products and quotients of two such worths stay far from where doubles lose precision, and bounds their truth. */
    private static final double LEAST_WORTH = 1e-60;

    private Amounts() {}

    static long hertz(String name, long value, long least) {
        if (value < least || value > MAX_HZ) {
            throw new IllegalArgumentException(name + " must be from " + least + " to " + MAX_HZ + ", not " + value);
        }
        return value;
    }

    static double amount(String name, double value) {
        return upTo(name, value, MAX_AMOUNT);
    }

    /** A throughput, a weight or a cost. One that is next to nothing is nothing. */
    static double worth(String name, double value) {
        return amount(name, value) < LEAST_WORTH ? 0 : value;
    }

    static double upTo(String name, double value, double most) {
        if (!(value >= 0 && value <= most)) {
            throw new IllegalArgumentException(name + " must be from 0 to " + most + ", not " + value);
        }
        return value;
    }
}
