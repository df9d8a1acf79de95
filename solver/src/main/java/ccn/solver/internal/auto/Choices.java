package ccn.solver.internal.auto;

import ccn.solver.internal.Budget;
import ccn.solver.internal.Problem;
import ccn.solver.internal.price.Priced;
import ccn.solver.internal.price.Profits;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Each request's few most profitable bands, with refusal and the band where it stands, best first. A choice's regret is
 * the profit that it gives up. An answer is worth the bound, less its regrets, less the price of what it leaves idle.
 */
final class Choices {
    private static final int LEAST_CHOICES = 8;
    private static final int CHOICES_WORTH_KEEPING = 24_000;

    final Problem problem;
    /** The band number that stands for refusal. */
    final int refusal;
    /** Request i has the choices from {@code start[i]} up to {@code start[i + 1]}. */
    final int[] start;

    final int[] band;
    final double[] regret;
    /** Profit at the guide's prices, by which a request's choices are ordered. */
    final double[] appeal;

    private final Priced prices;
    private final int most;
    private int size;

    private Choices(Problem problem, Priced prices) {
        this.problem = problem;
        this.prices = prices;
        refusal = problem.bands;
        most = Math.min(problem.bands, Math.max(LEAST_CHOICES, CHOICES_WORTH_KEEPING / problem.requests));
        start = new int[problem.requests + 1];
        band = new int[problem.requests * (most + 2)];
        regret = new double[band.length];
        appeal = new double[band.length];
    }

    /** Null if the budget ends first. */
    static @Nullable Choices of(Problem problem, Priced prices, Budget budget) {
        Choices choices = new Choices(problem, prices);
        Profits profits =
                new Profits(problem, prices.guide().perHz(), prices.guide().perMw());
        for (int i = 0; i < problem.requests; i++) {
            choices.list(i, profits);
            if (!budget.spend(2L * problem.bands + 8)) {
                return null;
            }
        }
        return choices;
    }

    /** The regret that leaves about this many choices open, of refusing or not, and of one band or another. */
    double openRegret(int wanted, double ceiling) {
        double[] entry = new double[problem.requests];
        double[] change = new double[problem.requests];
        for (int i = 0; i < problem.requests; i++) {
            double best = Double.POSITIVE_INFINITY;
            double second = best;
            double out = 0;
            for (int k = start[i]; k < start[i + 1]; k++) {
                if (band[k] == refusal) {
                    out = regret[k];
                } else {
                    second = Math.min(second, Math.max(best, regret[k]));
                    best = Math.min(best, regret[k]);
                }
            }
            entry[i] = Math.max(out, best);
            change[i] = second;
        }
        Arrays.sort(entry);
        Arrays.sort(change);
        int at = Math.min(wanted, entry.length - 1);
        return Math.min(ceiling, entry[0] > ceiling ? change[at] : entry[at]);
    }

    private void list(int request, Profits profits) {
        int first = size;
        profits.read(request);
        int count = profits.listFrom(-Double.MAX_VALUE);
        int offset = (int) (Dice.scatter(request) * Dice.TABLE_SIZE);
        double heat = prices.guide().blur() * problem.bestValue(request);
        double least = Double.NEGATIVE_INFINITY;
        for (int k = 0; k < count; k++) {
            int j = profits.listed(k);
            double key = profits.in(j) + heat * Dice.gumbel(offset + j);
            if (key > least) {
                size -= size - first == most ? 1 : 0;
                insert(first, j, key);
                least = size - first == most ? appeal[size - 1] : least;
            }
        }
        int standing = problem.objective.standing[request];
        if (standing != Problem.NONE && problem.fitsAlone(request, standing) && !listed(first, standing)) {
            insert(first, standing, profits.in(standing));
        }
        insert(first, refusal, heat * Dice.gumbel(offset + refusal));
        double best = 0;
        for (int k = first; k < size; k++) {
            regret[k] = band[k] == refusal ? 0 : prices.profit(problem, request, band[k]);
            best = Math.max(best, regret[k]);
        }
        for (int k = first; k < size; k++) {
            regret[k] = best - regret[k];
        }
        start[request + 1] = size;
    }

    private boolean listed(int first, int wanted) {
        for (int k = first; k < size; k++) {
            if (band[k] == wanted) {
                return true;
            }
        }
        return false;
    }

    private void insert(int first, int newBand, double key) {
        int place = size++;
        for (; place > first && appeal[place - 1] < key; place--) {
            band[place] = band[place - 1];
            appeal[place] = appeal[place - 1];
        }
        band[place] = newBand;
        appeal[place] = key;
    }
}
