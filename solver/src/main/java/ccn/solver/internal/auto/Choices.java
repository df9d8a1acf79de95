package ccn.solver.internal.auto;

import ccn.solver.internal.Budget;
import ccn.solver.internal.Problem;
import ccn.solver.internal.Workers;
import ccn.solver.internal.price.Priced;
import ccn.solver.internal.price.Profits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Each request's few most profitable bands, with refusal and the band where it stands, best first. A choice's regret is
 * the profit that it gives up. An answer is worth the bound, less its regrets, less the price of what it leaves idle.
 *
 * <p>Choices are picked and ordered by appeal: profit at the guide's prices, plus Gumbel noise of the size of its blur.
 * The first choices are then a sample from the blurred dual's fractions, and so fill even tied bands evenly.
 */
final class Choices {
    private static final int LEAST_BANDS = 6;
    private static final int MOST_BANDS = 96;
    private static final int CHOICES_WORTH_KEEPING = 24_000;
    private static final int PAIRS_WORTH_A_THREAD = 100_000;

    final Problem problem;
    /** The band number that stands for refusal. */
    final int refusal;

    final int[] band;
    final double[] regret;
    final double[] appeal;

    private final Priced prices;
    private final int kept;
    private final int[] end;
    private final double[] refusalRegret;

    private Choices(Problem problem, Priced prices) {
        this.problem = problem;
        this.prices = prices;
        refusal = problem.bands;
        kept = kept(problem);
        end = new int[problem.requests];
        refusalRegret = new double[problem.requests];
        band = new int[start(problem.requests)];
        regret = new double[band.length];
        appeal = new double[band.length];
    }

    /** Null if the budget ends first. */
    static @Nullable Choices of(Problem problem, Priced prices, int threads, Budget budget) {
        Choices choices = new Choices(problem, prices);
        int parts = (int) Math.min(
                Math.min(threads, Workers.MOST), 1 + (long) problem.requests * problem.bands / PAIRS_WORTH_A_THREAD);
        List<Budget> budgets = budget.split(parts);
        List<Supplier<Boolean>> tasks = new ArrayList<>();
        for (Budget own : budgets) {
            int from = (int) ((long) problem.requests * tasks.size() / parts);
            int to = (int) ((long) problem.requests * (tasks.size() + 1) / parts);
            tasks.add(() -> choices.listAll(from, to, own));
        }
        boolean complete = !Workers.all(tasks).contains(false);
        budget.rejoin(budgets);
        return complete ? choices : null;
    }

    /** The work that listing takes. */
    static long work(Problem problem) {
        return problem.requests * (2L * problem.bands + 16L * kept(problem));
    }

    private static int kept(Problem problem) {
        int wanted = Math.max(LEAST_BANDS, Math.min(MOST_BANDS, CHOICES_WORTH_KEEPING / problem.requests));
        return Math.min(problem.bands, wanted);
    }

    /** The first of a request's choices. */
    int start(int request) {
        return request * (kept + 2);
    }

    /** The place after the last of a request's choices. */
    int end(int request) {
        return end[request];
    }

    /** The band of most appeal, or refusal if the request fits none. */
    int favourite(int request) {
        int first = start(request);
        return band[first] == refusal && first + 1 < end[request] ? band[first + 1] : band[first];
    }

    double refusalRegret(int request) {
        return refusalRegret[request];
    }

    /**
     * The regret, up to a ceiling, within which this many requests could be either placed or refused. Where everyone is
     * surely placed, it is the regret within which as many have a second band.
     */
    double openRegret(int wanted, double ceiling) {
        double[] toRefuse = new double[problem.requests];
        double[] toMove = new double[problem.requests];
        int refusable = 0;
        int movable = 0;
        for (int i = 0; i < problem.requests; i++) {
            double best = Double.POSITIVE_INFINITY;
            double second = best;
            for (int k = start(i); k < end[i]; k++) {
                if (band[k] != refusal) {
                    second = Math.min(second, Math.max(best, regret[k]));
                    best = Math.min(best, regret[k]);
                }
            }
            toRefuse[refusable] = Math.max(refusalRegret[i], best);
            refusable += toRefuse[refusable] < ceiling ? 1 : 0;
            toMove[movable] = second;
            movable += second < ceiling ? 1 : 0;
        }
        double[] regrets = refusable > 0 ? toRefuse : toMove;
        int count = refusable > 0 ? refusable : movable;
        int rank = Math.min(wanted, problem.requests - 1);
        if (rank >= count) {
            return ceiling;
        }
        Arrays.sort(regrets, 0, count);
        return regrets[rank];
    }

    /** How many choices within this regret a request has, on average over those that have more than one. */
    double optionsPerMover(double mostRegret) {
        long options = 0;
        int movers = 0;
        for (int i = 0; i < problem.requests; i++) {
            int count = 0;
            for (int k = start(i); k < end[i]; k++) {
                count += regret[k] <= mostRegret ? 1 : 0;
            }
            options += count > 1 ? count : 0;
            movers += count > 1 ? 1 : 0;
        }
        return (double) options / Math.max(1, movers);
    }

    private boolean listAll(int from, int to, Budget budget) {
        Profits profits =
                new Profits(problem, prices.guide().perHz(), prices.guide().perMw());
        Leaders leaders = new Leaders(problem.bands, kept);
        long workEach = work(problem) / problem.requests;
        for (int i = from; i < to; i++) {
            list(i, profits, leaders);
            if (!budget.spend(workEach)) {
                return false;
            }
        }
        return true;
    }

    private void list(int request, Profits profits, Leaders leaders) {
        double best = profits.read(request);
        int count = profits.listFrom(-Double.MAX_VALUE);
        double size = count == 0 ? 0 : Math.max(best, problem.value(request, profits.listed(0)));
        double heat = prices.guide().blur() * size;
        int noise = Dice.noiseFor(request);
        double unbeaten = best + heat * Dice.MOST_GUMBEL;
        double perSize = size > 0 ? 1 / size : 1;
        leaders.clear();
        for (int k = 0; k < count; k++) {
            int j = profits.listed(k);
            leaders.offer(j, (float) ((unbeaten - profits.in(j) - heat * Dice.gumbel(noise + j)) * perSize));
        }
        end[request] = start(request);
        int standing = problem.objective.standing[request];
        boolean standingListed = standing == Problem.NONE || !problem.fitsAlone(request, standing);
        for (int place = 0; place < Math.min(count, kept); place++) {
            int j = leaders.at(place);
            insert(request, j, profits.in(j) + heat * Dice.gumbel(noise + j));
            standingListed |= j == standing;
        }
        if (!standingListed) {
            insert(request, standing, profits.in(standing));
        }
        insert(request, refusal, heat * Dice.gumbel(noise + refusal));
        setRegrets(request);
    }

    private void setRegrets(int request) {
        double best = 0;
        for (int k = start(request); k < end[request]; k++) {
            regret[k] = band[k] == refusal ? 0 : prices.profit(problem, request, band[k]);
            best = Math.max(best, regret[k]);
        }
        for (int k = start(request); k < end[request]; k++) {
            regret[k] = best - regret[k];
        }
        refusalRegret[request] = best;
    }

    private void insert(int request, int newBand, double newAppeal) {
        int place = end[request]++;
        for (; place > start(request) && appeal[place - 1] < newAppeal; place--) {
            band[place] = band[place - 1];
            appeal[place] = appeal[place - 1];
        }
        band[place] = newBand;
        appeal[place] = newAppeal;
    }
}
