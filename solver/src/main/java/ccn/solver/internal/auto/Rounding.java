package ccn.solver.internal.auto;

import ccn.solver.internal.Problem;
import ccn.solver.internal.greedy.Ranking;

/** Turns prices, or an answer that may break limits, into a feasible answer, and fills what room is left. */
final class Rounding {
    /** Orders the requests whose best bands tie. */
    private static final double PROFIT_IN_URGENCY = 0.01;

    /** No clock interrupts a fill. So once it has looked at this many pairs, requests try only their listed choices. */
    private static final int MOST_PAIRS_SEARCHED = 100_000;

    private final Problem problem;
    private final Choices choices;
    /** The requests by falling profit for their value. */
    private final int[] byMerit;

    Rounding(Choices choices) {
        this.choices = choices;
        problem = choices.problem;
        double[] merit = new double[problem.requests];
        for (int i = 0; i < merit.length; i++) {
            int best = choices.start(i) + (choices.band[choices.start(i)] == choices.refusal ? 1 : 0);
            double value = best < choices.end(i) ? problem.value(i, choices.band[best]) : 0;
            merit[i] = value > 0 ? coarse(choices.appeal[best] / value) : Double.NEGATIVE_INFINITY;
        }
        byMerit = Ranking.descending(merit);
    }

    /** Those who would lose most by their second choice go first. */
    Packing byPrice() {
        double[] urgency = new double[problem.requests];
        for (int i = 0; i < urgency.length; i++) {
            int first = choices.start(i);
            if (choices.band[first] != choices.refusal) {
                double lead = choices.appeal[first] - choices.appeal[first + 1];
                double value = problem.value(i, choices.band[first]);
                urgency[i] = value > 0 ? coarse((lead + PROFIT_IN_URGENCY * choices.appeal[first]) / value) : 0;
            }
        }
        Packing packing = new Packing(problem);
        for (int i : Ranking.descending(urgency)) {
            for (int k = choices.start(i); choices.band[k] != choices.refusal; k++) {
                if (packing.placeIfFits(i, choices.band[k])) {
                    break;
                }
            }
        }
        return fill(packing);
    }

    /** Keeps as much of an answer as fits, dropping those of least merit. */
    Packing repair(int[] bandOf) {
        Packing packing = new Packing(problem);
        for (int i : byMerit) {
            packing.placeIfFits(i, bandOf[i]);
        }
        return fill(packing);
    }

    /** The number with four bits of its mantissa, which is enough to rank by and sorts in few passes. */
    static double coarse(double number) {
        return Double.longBitsToDouble(Double.doubleToRawLongBits(number) & -(1L << 48));
    }

    private Packing fill(Packing packing) {
        long widestHz = widestGap(packing);
        int searches = MOST_PAIRS_SEARCHED / problem.bands;
        for (int i : byMerit) {
            if (packing.bandOf[i] == Problem.NONE && problem.width[i] <= widestHz) {
                int band = firstFittingChoice(packing, i);
                if (band == Problem.NONE && searches-- > 0) {
                    band = bestFitting(packing, i);
                }
                if (band != Problem.NONE) {
                    packing.move(i, band);
                    widestHz = widestGap(packing);
                }
            }
        }
        return packing;
    }

    private int firstFittingChoice(Packing packing, int request) {
        for (int k = choices.start(request); k < choices.end(request); k++) {
            int j = choices.band[k];
            if (j != choices.refusal && packing.fits(request, j) && problem.value(request, j) > 0) {
                return j;
            }
        }
        return Problem.NONE;
    }

    private int bestFitting(Packing packing, int request) {
        int best = Problem.NONE;
        double bestValue = 0;
        for (int j = 0; j < problem.bands; j++) {
            if (packing.fits(request, j) && problem.value(request, j) > bestValue) {
                best = j;
                bestValue = problem.value(request, j);
            }
        }
        return best;
    }

    private static long widestGap(Packing packing) {
        long widestHz = 0;
        for (long freeHz : packing.freeHz) {
            widestHz = Math.max(widestHz, freeHz);
        }
        return widestHz;
    }
}
