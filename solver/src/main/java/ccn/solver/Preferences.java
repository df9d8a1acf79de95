package ccn.solver;

import java.util.Arrays;

/**
 * Shapes the objective beyond plain throughput. A request placed in a band is worth its weight times its throughput
 * there, plus its switching cost if that is the band where it already stands. Immutable.
 */
public final class Preferences {
    final double[] weight;
    final int[] currentBand;
    final double[] switchingCost;

    private Preferences(double[] weight, int[] currentBand, double[] switchingCost) {
        this.weight = weight;
        this.currentBand = currentBand;
        this.switchingCost = switchingCost;
    }

    /** Every weight is 1, and nobody stands anywhere. */
    public static Preferences neutral(int requests) {
        double[] weight = new double[requests];
        int[] currentBand = new int[requests];
        Arrays.fill(weight, 1);
        Arrays.fill(currentBand, Solution.REFUSED);
        return new Preferences(weight, currentBand, new double[requests]);
    }

    public Preferences withWeights(double... weights) {
        return new Preferences(perRequest("weight", weights), currentBand, switchingCost);
    }

    /**
     * Where the requests stand now. The search also starts from here.
     *
     * @param bands each request's band, or {@link Solution#REFUSED}
     * @param switchingCosts what moving or dropping each request costs, in the units of the objective
     */
    public Preferences withStanding(int[] bands, double[] switchingCosts) {
        requireOneEach("band", bands.length);
        return new Preferences(weight, bands.clone(), perRequest("switching cost", switchingCosts));
    }

    /** Whether any answer's objective differs from its throughput. */
    boolean shapeObjective() {
        for (int i = 0; i < weight.length; i++) {
            if (weight[i] != 1 || (currentBand[i] != Solution.REFUSED && switchingCost[i] > 0)) {
                return true;
            }
        }
        return false;
    }

    boolean anyStanding() {
        return Arrays.stream(currentBand).anyMatch(band -> band != Solution.REFUSED);
    }

    void requireShape(int requests, int bands) {
        if (weight.length != requests) {
            throw new IllegalArgumentException(
                    "the preferences are for " + weight.length + " requests, but the instance has " + requests);
        }
        for (int i = 0; i < requests; i++) {
            if (currentBand[i] < Solution.REFUSED || currentBand[i] >= bands) {
                throw new IllegalArgumentException("the preferences have request number " + i
                        + " standing in band number " + currentBand[i] + ", but the instance has " + bands + " bands");
            }
        }
    }

    private double[] perRequest(String name, double[] figures) {
        requireOneEach(name, figures.length);
        double[] copy = figures.clone();
        Arrays.setAll(copy, i -> Amounts.worth(name, copy[i]));
        return copy;
    }

    private void requireOneEach(String name, int count) {
        if (count != weight.length) {
            throw new IllegalArgumentException(count + " values of " + name + " for " + weight.length + " requests");
        }
    }
}
