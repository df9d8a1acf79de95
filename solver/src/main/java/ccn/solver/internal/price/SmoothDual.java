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
    private static final double LEAST_EXPONENT = -32;
    /** Smaller fractions add next to no curvature. */
    private static final double LEAST_FRACTION = 3e-3;

    final double[] gradient;
    final double[] diagonal;
    /** The derivative of the gradient by the logarithm of the temperature. */
    final double[] drift;
    /** What the fractions lose against every request's best choice. */
    double softness;
    /** What the fractions earn, with overuse and idleness paid for at the rents: about the linear optimum. */
    double earned;
    /** About how many of the listed requests are torn between a band and refusal. */
    double undecided;

    private final Shortlist list;
    private final int refusal;
    private final double[] rowBest;
    private double[] exponent = new double[0];
    private double[] term = new double[0];
    // The rows that are split between choices, which alone have curvature.
    private int splitRows;
    private final int[] splitStart;
    private final double[] splitWeight;
    private int[] splitChoice = new int[0];
    private double[] splitFraction = new double[0];

    SmoothDual(Market market, Shortlist list) {
        this.list = list;
        refusal = 2 * market.problem.bands;
        gradient = new double[market.resources];
        diagonal = new double[market.resources];
        drift = new double[market.resources];
        rowBest = new double[market.problem.requests];
        splitStart = new int[market.problem.requests + 1];
        splitWeight = new double[market.problem.requests];
    }

    /** Gives f, and sets everything else. */
    double evaluate(double[] rent) {
        if (term.length < list.size()) {
            exponent = new double[list.value.length];
            term = new double[list.value.length];
            splitChoice = new int[list.value.length + 1];
            splitFraction = new double[list.value.length + 1];
        }
        Arrays.fill(diagonal, 0);
        Arrays.fill(drift, 0);
        splitRows = 0;
        softness = 0;
        undecided = 0;
        double total = list.sampleWeight * list.settledValue;
        for (int c = 0; c < rent.length; c++) {
            gradient[c] = 1 - list.sampleWeight * list.settledUse[c];
            total += gradient[c] * rent[c];
        }
        earned = total;
        for (int row = 0; row < list.rows; row++) {
            setExponents(row, rent);
        }
        exponentiate(exponent, list.standsFor, term, list.size());
        for (int row = 0; row < list.rows; row++) {
            total += list.sampleWeight * addRow(row);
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
                term[k] = widthShare[choice] * direction[c] + loadShare[choice] * direction[c + 1];
                mean += splitFraction[k] * term[k];
            }
            for (int k = from; k < to; k++) {
                int choice = splitChoice[k];
                int c = resource[choice];
                double flow = splitWeight[row] * splitFraction[k] * (term[k] - mean);
                product[c] += flow * widthShare[choice];
                product[c + 1] += flow * loadShare[choice];
            }
        }
    }

    private void setExponents(int row, double[] rent) {
        int from = list.start[row];
        int to = list.start[row + 1];
        double best = Double.NEGATIVE_INFINITY;
        for (int k = from; k < to; k++) {
            int c = list.resource[k];
            exponent[k] = list.value[k] - list.widthShare[k] * rent[c] - list.loadShare[k] * rent[c + 1];
            best = Math.max(best, exponent[k]);
        }
        rowBest[row] = best;
        double coolness = 1 / list.temperature[row];
        for (int k = from; k < to; k++) {
            exponent[k] = Math.max(LEAST_EXPONENT, (exponent[k] - best) * coolness);
        }
    }

    /** A short series for exp(x / 32), squared five times. Unlike Math.exp it vectorises, and repeats to the last bit. */
    private static void exponentiate(double[] exponent, double[] factor, double[] term, int count) {
        for (int k = 0; k < count; k++) {
            double x = exponent[k] * (1.0 / 32);
            term[k] = 1 + x * (1 + x * (1.0 / 2 + x * (1.0 / 6 + x * (1.0 / 24 + x * (1.0 / 120)))));
        }
        for (int k = 0; k < count; k++) {
            double square = term[k] * term[k];
            double fourth = square * square;
            double eighth = fourth * fourth;
            double sixteenth = eighth * eighth;
            term[k] = factor[k] * sixteenth * sixteenth;
        }
    }

    private double addRow(int row) {
        int from = list.start[row];
        int to = list.start[row + 1];
        double sum = 0;
        double moment = 0;
        for (int k = from; k < to; k++) {
            sum += term[k];
            moment += term[k] * exponent[k];
        }
        double heat = list.temperature[row];
        double perTerm = 1 / sum;
        softness -= list.sampleWeight * heat * moment * perTerm;
        earned += list.sampleWeight * (rowBest[row] + heat * moment * perTerm);
        double refused = list.resource[to - 1] == refusal ? term[to - 1] * perTerm : 0;
        undecided += 4 * refused * (1 - refused);
        addDerivatives(from, to, perTerm, moment * perTerm, list.sampleWeight / heat);
        return rowBest[row] + heat * StrictMath.log(sum);
    }

    private void addDerivatives(int from, int to, double perTerm, double meanExponent, double weight) {
        int first = splitStart[splitRows];
        int end = first;
        for (int k = from; k < to; k++) {
            int c = list.resource[k];
            double fraction = term[k] * perTerm;
            double width = list.widthShare[k];
            double load = list.loadShare[k];
            double taken = list.sampleWeight * fraction;
            double shift = taken * (exponent[k] - meanExponent);
            double variance = weight * fraction * (1 - fraction);
            gradient[c] -= taken * width;
            gradient[c + 1] -= taken * load;
            drift[c] += shift * width;
            drift[c + 1] += shift * load;
            diagonal[c] += variance * width * width;
            diagonal[c + 1] += variance * load * load;
            splitChoice[end] = k;
            splitFraction[end] = fraction;
            end += fraction > LEAST_FRACTION ? 1 : 0;
        }
        if (end > first + 1) {
            double kept = 0;
            for (int k = first; k < end; k++) {
                kept += splitFraction[k];
            }
            double rescale = 1 / kept;
            for (int k = first; k < end; k++) {
                splitFraction[k] *= rescale;
            }
            splitWeight[splitRows++] = weight;
            splitStart[splitRows] = end;
        }
    }
}
