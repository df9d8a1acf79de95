package ccn.solver.internal.auto;

import ccn.solver.internal.Problem;
import ccn.solver.internal.greedy.Ranking;
import ccn.solver.internal.price.Priced;
import java.util.Arrays;

/**
 * The part of the problem that is still open: the requests that have more than one choice of little regret, packed into
 * flat arrays. They are called movers, and their choices options. Everyone else stays where the start has them.
 */
final class Core {
    final Packing start;
    final int refusal;
    int movers;
    final int[] request;
    /** Mover r has the options from {@code first[r]} up to {@code first[r + 1]}, by rising regret. */
    final int[] first;

    final int[] startOption;
    int options;
    final int[] mover;
    final int[] band;
    final double[] regret;
    final double[] value;
    final double[] widthShare;
    final double[] loadShare;
    final long[] parts;
    /** The options, by the regret at which each is worth a try. */
    final int[] ranked;

    private final double[] triedFrom;

    Core(Choices choices, Priced prices, Packing start, double mostRegret) {
        this.start = start;
        refusal = choices.refusal;
        Problem problem = choices.problem;
        int room = problem.requests;
        for (int k = 0; k < choices.start[problem.requests]; k++) {
            room += choices.regret[k] <= mostRegret ? 1 : 0;
        }
        request = new int[problem.requests];
        first = new int[problem.requests + 1];
        startOption = new int[problem.requests];
        mover = new int[room];
        band = new int[room];
        regret = new double[room];
        for (int i = 0; i < problem.requests; i++) {
            admit(choices, prices, i, mostRegret);
        }
        value = new double[options];
        widthShare = new double[options];
        loadShare = new double[options];
        parts = new long[options];
        triedFrom = new double[options];
        for (int option = 0; option < options; option++) {
            describe(problem, option);
        }
        ranked = Ranking.descending(triedFrom);
    }

    /** How many of the ranked options are worth a try at this regret. */
    int within(double mostRegret) {
        int low = 0;
        int high = options;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (-triedFrom[ranked[middle]] <= mostRegret) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** The start, with the movers at these options. */
    int[] answer(int[] optionOf) {
        int[] bandOf = start.bandOf.clone();
        for (int r = 0; r < movers; r++) {
            bandOf[request[r]] = band[optionOf[r]] == refusal ? Problem.NONE : band[optionOf[r]];
        }
        return bandOf;
    }

    private void admit(Choices choices, Priced prices, int i, double mostRegret) {
        int at = start.bandOf[i] == Problem.NONE ? refusal : start.bandOf[i];
        double refusalRegret = 0;
        for (int k = choices.start[i]; k < choices.start[i + 1]; k++) {
            refusalRegret = choices.band[k] == refusal ? choices.regret[k] : refusalRegret;
            if (choices.regret[k] <= mostRegret && choices.band[k] != at) {
                insert(choices.band[k], choices.regret[k]);
            }
        }
        if (options > first[movers]) {
            startOption[movers] = insert(at, refusalRegret - (at == refusal ? 0 : prices.profit(start.problem, i, at)));
            Arrays.fill(mover, first[movers], options, movers);
            request[movers++] = i;
            first[movers] = options;
        }
    }

    private int insert(int newBand, double newRegret) {
        int place = options++;
        for (; place > first[movers] && regret[place - 1] > newRegret; place--) {
            band[place] = band[place - 1];
            regret[place] = regret[place - 1];
        }
        band[place] = newBand;
        regret[place] = newRegret;
        return place;
    }

    private void describe(Problem problem, int option) {
        int r = mover[option];
        int j = band[option];
        if (j != refusal) {
            value[option] = problem.value(request[r], j);
            parts[option] = Packing.parts(problem, request[r], j);
            widthShare[option] = (double) problem.width[request[r]] / problem.capacity[j];
            loadShare[option] = (double) parts[option] / Packing.PARTS;
        }
        // A mover's best option is worth a try only as the way back from another. Short keys sort faster.
        double from = option == first[r] && startOption[r] == option ? regret[option + 1] : regret[option];
        triedFrom[option] = -Double.longBitsToDouble(Double.doubleToRawLongBits(from) & -(1L << 48));
    }
}
