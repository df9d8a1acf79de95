package ccn.solver.internal.price;

import java.util.Arrays;

/**
 * The dual over a shortlist, with each request's maximum softened at its temperature t:
 *
 * <pre>
 * f(rent) = sum_c rent_c + sum_i t_i log sum_j exp(profit_ij / t_i)
 * </pre>
 *
 * Request i then takes a fraction x_ij of each choice, in proportion to its exponential. The gradient is what those
 * fractions leave of each resource, and the Hessian is the sum of the covariances of each request's use, over t_i.
 */
final class SmoothDual {
    private static final double LEAST_EXPONENT = -16;
    /** Smaller fractions add next to no curvature. */
    private static final double LEAST_FRACTION = 1e-3;

    final double[] gradient;
    final double[] diagonal;
    /** The derivative of the gradient by the logarithm of the temperature. */
    final double[] drift;
    /** What the fractions lose against every request's best choice: how far the bound may be from its least. */
    double softness;
    /** What the fractions earn, with overuse and idleness paid for at the rents: about the linear optimum. */
    double earned;

    private final Shortlist list;
    private final double[] exponent;
    private final double[] term;
    // The rows that are split between choices, which alone have curvature.
    private int splitRows;
    private final int[] splitStart;
    private final double[] splitWeight;
    private int[] splitChoice = new int[0];
    private double[] splitFraction = new double[0];

    SmoothDual(Market market, Shortlist list) {
        this.list = list;
        gradient = new double[market.resources];
        diagonal = new double[market.resources];
        drift = new double[market.resources];
        exponent = new double[market.problem.bands + 1];
        term = new double[market.problem.bands + 1];
        splitStart = new int[market.problem.requests + 1];
        splitWeight = new double[market.problem.requests];
    }

    /** Gives f, and sets the derivatives. */
    double evaluate(double[] rent) {
        if (splitChoice.length < list.size()) {
            splitChoice = new int[list.value.length];
            splitFraction = new double[list.value.length];
        }
        Arrays.fill(diagonal, 0);
        Arrays.fill(drift, 0);
        splitRows = 0;
        softness = 0;
        double total = list.sampleWeight * list.settledValue;
        for (int c = 0; c < rent.length; c++) {
            gradient[c] = 1 - list.sampleWeight * list.settledUse[c];
            total += gradient[c] * rent[c];
        }
        earned = total;
        for (int row = 0; row < list.rows; row++) {
            total += list.sampleWeight * evaluateRow(row, rent);
        }
        return total;
    }

    int splitChoices() {
        return splitStart[splitRows];
    }

    /** Adds the Hessian times a direction to the product. */
    void addCurvature(double[] direction, double[] product) {
        int[] resource = list.resource;
        double[] widthShare = list.widthShare;
        double[] loadShare = list.loadShare;
        for (int row = 0; row < splitRows; row++) {
            int from = splitStart[row];
            int to = splitStart[row + 1];
            double mean = 0;
            for (int k = from; k < to; k++) {
                int choice = splitChoice[k];
                int c = resource[choice];
                double change = widthShare[choice] * direction[c] + loadShare[choice] * direction[c + 1];
                term[k - from] = change;
                mean += splitFraction[k] * change;
            }
            for (int k = from; k < to; k++) {
                int choice = splitChoice[k];
                int c = resource[choice];
                double flow = splitWeight[row] * splitFraction[k] * (term[k - from] - mean);
                product[c] += flow * widthShare[choice];
                product[c + 1] += flow * loadShare[choice];
            }
        }
    }

    private double evaluateRow(int row, double[] rent) {
        int from = list.start[row];
        int count = list.start[row + 1] - from;
        double best = Double.NEGATIVE_INFINITY;
        for (int k = 0; k < count; k++) {
            int c = list.resource[from + k];
            exponent[k] =
                    list.value[from + k] - list.widthShare[from + k] * rent[c] - list.loadShare[from + k] * rent[c + 1];
            best = Math.max(best, exponent[k]);
        }
        double heat = list.temperature[row];
        double coolness = 1 / heat;
        double sum = 0;
        double moment = 0;
        for (int k = 0; k < count; k++) {
            exponent[k] = (exponent[k] - best) * coolness;
            term[k] = exponent[k] > LEAST_EXPONENT ? list.standsFor[from + k] * Math.exp(exponent[k]) : 0;
            sum += term[k];
            moment += term[k] * exponent[k];
        }
        softness -= list.sampleWeight * heat * moment / sum;
        earned += list.sampleWeight * (best + heat * moment / sum);
        addDerivatives(from, count, 1 / sum, moment / sum, list.sampleWeight * coolness);
        return best + heat * Math.log(sum);
    }

    private void addDerivatives(int from, int count, double perTerm, double meanExponent, double weight) {
        int first = splitStart[splitRows];
        int end = first;
        double kept = 0;
        for (int k = 0; k < count; k++) {
            int c = list.resource[from + k];
            double fraction = term[k] * perTerm;
            double width = list.widthShare[from + k];
            double load = list.loadShare[from + k];
            double taken = list.sampleWeight * fraction;
            gradient[c] -= taken * width;
            gradient[c + 1] -= taken * load;
            if (fraction > LEAST_FRACTION) {
                double shift = taken * (exponent[k] - meanExponent);
                drift[c] += shift * width;
                drift[c + 1] += shift * load;
                double variance = weight * fraction * (1 - fraction);
                diagonal[c] += variance * width * width;
                diagonal[c + 1] += variance * load * load;
                splitChoice[end] = from + k;
                splitFraction[end++] = fraction;
                kept += fraction;
            }
        }
        if (end > first + 1) {
            double rescale = 1 / kept;
            for (int k = first; k < end; k++) {
                splitFraction[k] *= rescale;
            }
            splitWeight[splitRows++] = weight;
            splitStart[splitRows] = end;
        }
    }
}
