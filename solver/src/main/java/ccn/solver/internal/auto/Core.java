package ccn.solver.internal.auto;

import ccn.solver.internal.Problem;
import ccn.solver.internal.price.Priced;
import java.util.Arrays;

/**
 * The part of the problem that is still open: the requests that have another choice of little regret, packed into flat
 * arrays. They are called movers, and their choices options. Everyone else stays where the start has them.
 *
 * <p>The marginal movers come first: those that may be refused, or that start in a poor place. Moving them changes what
 * an answer is worth, while the others, who are often far more, mostly just make room.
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
    final int marginalOptions;
    final int[] mover;
    final int[] band;
    final double[] regret;
    final double[] value;
    final double[] widthShare;
    final double[] loadShare;
    final long[] parts;

    private final Choices choices;
    private final Priced prices;
    private final Region region;
    private final double mostRegret;

    Core(Choices choices, Priced prices, Packing start, Region region, double mostRegret) {
        this.region = region;
        this.choices = choices;
        this.prices = prices;
        this.start = start;
        this.mostRegret = mostRegret;
        refusal = choices.refusal;
        int requests = choices.problem.requests;
        int[] others = new int[requests];
        int room = 0;
        int open = 0;
        for (int i = 0; i < requests; i++) {
            others[i] = otherChoices(i);
            room += others[i] > 0 ? others[i] + 1 : 0;
            open += others[i] > 0 ? 1 : 0;
        }
        request = new int[open];
        first = new int[open + 1];
        startOption = new int[open];
        mover = new int[room];
        band = new int[room];
        regret = new double[room];
        value = new double[room];
        widthShare = new double[room];
        loadShare = new double[room];
        parts = new long[room];
        for (int i = 0; i < requests; i++) {
            if (others[i] > 0 && (choices.refusalRegret(i) <= mostRegret || startRegret(i) > mostRegret)) {
                admit(i);
                others[i] = 0;
            }
        }
        marginalOptions = options;
        for (int i = 0; i < requests; i++) {
            if (others[i] > 0) {
                admit(i);
            }
        }
    }

    /** The start, with the movers at these options. */
    int[] answer(int[] optionOf) {
        int[] bandOf = start.bandOf.clone();
        for (int r = 0; r < movers; r++) {
            bandOf[request[r]] = band[optionOf[r]] == refusal ? Problem.NONE : band[optionOf[r]];
        }
        return bandOf;
    }

    private int startBand(int i) {
        return start.bandOf[i] == Problem.NONE ? refusal : start.bandOf[i];
    }

    private double startRegret(int i) {
        int at = start.bandOf[i];
        return choices.refusalRegret(i) - (at == Problem.NONE ? 0 : prices.profit(start.problem, i, at));
    }

    private int otherChoices(int i) {
        int at = startBand(i);
        // A refused request belongs to the region of its favourite band, so that no two regions take it.
        if (!region.includes(at == refusal ? choices.favourite(i) : at)) {
            return 0;
        }
        int count = 0;
        for (int k = choices.start(i); k < choices.end(i); k++) {
            count += isOption(k, at) ? 1 : 0;
        }
        return count;
    }

    private boolean isOption(int choice, int at) {
        return choices.regret[choice] <= mostRegret
                && choices.band[choice] != at
                && region.includes(choices.band[choice]);
    }

    private void admit(int i) {
        int at = startBand(i);
        for (int k = choices.start(i); k < choices.end(i); k++) {
            if (isOption(k, at)) {
                insert(choices.band[k], choices.regret[k]);
            }
        }
        startOption[movers] = insert(at, startRegret(i));
        Arrays.fill(mover, first[movers], options, movers);
        for (int option = first[movers]; option < options; option++) {
            describe(option, i);
        }
        request[movers++] = i;
        first[movers] = options;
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

    private void describe(int option, int i) {
        Problem problem = start.problem;
        int j = band[option];
        if (j != refusal) {
            value[option] = problem.value(i, j);
            parts[option] = Packing.parts(problem, i, j);
            widthShare[option] = (double) problem.width[i] / problem.capacity[j];
            loadShare[option] = parts[option] * (1.0 / Packing.PARTS);
        }
    }
}
