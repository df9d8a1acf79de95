package ccn.solver.internal.auto;

import ccn.solver.internal.Problem;
import java.util.Arrays;

/**
 * A random walk over a core, which may break limits and remembers the best answer that broke none.
 *
 * <p>A step sends a mover to another of its options. If that alone costs too much, it looks for a member of the band
 * entered to send on as well: to the band left (a swap), to a third band, or away.
 */
final class Walk {
    private static final int MOST_PARTNERS = 32;
    private static final double MARGINAL_SHARE = 0.65;
    private static final int NO_OPTION = -1;

    private final Core core;
    private final Problem problem;
    private final Ledger ledger;
    private final Dice dice;
    private final int[] optionOf;
    /** The options in force in each band. */
    private final int[][] members;

    private final int[] memberCount;
    private final int[] placeOf;
    private final int[] bestOptionOf;
    // The movers that may have left their best options, so that keeping a new best costs no more than reaching it.
    private final int[] strays;
    private final boolean[] isStray;
    private int strayCount;
    private double gain;
    private double bestGain;
    private long work;

    Walk(Core core, Ledger ledger, Dice dice) {
        this.core = core;
        this.ledger = ledger;
        this.dice = dice;
        problem = core.start.problem;
        optionOf = Arrays.copyOf(core.startOption, core.movers);
        bestOptionOf = optionOf.clone();
        strays = new int[core.movers];
        isStray = new boolean[core.movers];
        placeOf = new int[core.movers];
        memberCount = new int[core.refusal + 1];
        members = new int[core.refusal + 1][];
        for (int option = 0; option < core.options; option++) {
            memberCount[core.band[option]]++;
        }
        Arrays.setAll(members, j -> new int[memberCount[j]]);
        Arrays.fill(memberCount, 0);
        for (int option : optionOf) {
            enrol(option);
        }
    }

    /** Steps for about this much work, and gives the work done. Steps that add more regret than the reach are rare. */
    long wander(double reach, double temperature, long wanted) {
        work = 0;
        int marginal = core.marginalOptions > 0 ? core.marginalOptions : core.options;
        while (work < wanted * MARGINAL_SHARE) {
            attempt(dice.below(marginal), reach, temperature);
        }
        while (work < wanted) {
            attempt(dice.below(core.options), reach, temperature);
        }
        return work;
    }

    double bestGain() {
        return bestGain;
    }

    int[] best() {
        return core.answer(bestOptionOf);
    }

    /** Where the walk is now, which may break limits. */
    int[] last() {
        return core.answer(optionOf);
    }

    private void attempt(int option, double reach, double temperature) {
        int from = optionOf[core.mover[option]];
        double luck = dice.exponential();
        work += 5;
        if (option != from && core.regret[option] - core.regret[from] <= reach * luck) {
            step(from, option, temperature * luck);
        }
    }

    private void step(int from, int to, double allowance) {
        int left = core.band[from];
        int entered = core.band[to];
        double leaving = ledger.costWith(left, -core.widthShare[from], -core.loadShare[from]) - ledger.cost(left);
        double base = core.regret[to] - core.regret[from] - ledger.cost(entered);
        work += 12;
        if (ledger.swamped(entered)) {
            return;
        }
        if (base + leaving + ledger.costWith(entered, core.widthShare[to], core.loadShare[to]) >= allowance) {
            int onward = entered == core.refusal ? NO_OPTION : bestOnward(from, to, leaving, allowance - base);
            if (onward == NO_OPTION || ledger.swamped(core.band[onward])) {
                return;
            }
            take(onward);
        }
        take(to);
        if (gain > bestGain && ledger.feasible()) {
            keep();
        }
    }

    /** The cheapest option within the allowance by which some member of the band entered makes room. */
    private int bestOnward(int from, int to, double leaving, double allowance) {
        double[] widthShare = core.widthShare;
        double[] loadShare = core.loadShare;
        double[] regret = core.regret;
        int left = core.band[from];
        int entered = core.band[to];
        int[] present = members[entered];
        int count = memberCount[entered];
        int tries = Math.min(count, MOST_PARTNERS);
        int at = dice.below(count);
        // The band left can at best become free of cost. What a third band might save is not hoped for.
        double hope = ledger.cost(left);
        double least = allowance;
        int chosen = NO_OPTION;
        work += 2L * tries;
        for (; tries > 0; tries--) {
            int held = present[at];
            at = at + 1 == count ? 0 : at + 1;
            double sofar = ledger.costWith(entered, widthShare[to] - widthShare[held], loadShare[to] - loadShare[held])
                    - regret[held];
            if (sofar - hope >= least) {
                continue;
            }
            int partner = core.mover[held];
            work += 6;
            for (int p = core.first[partner]; p < core.first[partner + 1] && sofar + regret[p] - hope < least; p++) {
                int third = core.band[p];
                double rest = third == left
                        ? ledger.costWith(left, widthShare[p] - widthShare[from], loadShare[p] - loadShare[from]) - hope
                        : leaving + ledger.costWith(third, widthShare[p], loadShare[p]) - ledger.cost(third);
                work += 3;
                if (sofar + regret[p] + rest < least && p != held) {
                    least = sofar + regret[p] + rest;
                    chosen = p;
                }
            }
        }
        return chosen;
    }

    private void take(int option) {
        int mover = core.mover[option];
        int request = core.request[mover];
        int left = core.band[optionOf[mover]];
        int entered = core.band[option];
        int last = members[left][--memberCount[left]];
        members[left][placeOf[mover]] = last;
        placeOf[core.mover[last]] = placeOf[mover];
        if (left != core.refusal) {
            ledger.release(left, problem.width[request], core.parts[optionOf[mover]]);
        }
        if (entered != core.refusal) {
            ledger.release(entered, -problem.width[request], -core.parts[option]);
        }
        gain += core.value[option] - core.value[optionOf[mover]];
        optionOf[mover] = option;
        enrol(option);
        if (!isStray[mover]) {
            isStray[mover] = true;
            strays[strayCount++] = mover;
        }
        work += 20;
    }

    private void enrol(int option) {
        int band = core.band[option];
        placeOf[core.mover[option]] = memberCount[band];
        members[band][memberCount[band]++] = option;
    }

    private void keep() {
        bestGain = gain;
        while (strayCount > 0) {
            int mover = strays[--strayCount];
            isStray[mover] = false;
            bestOptionOf[mover] = optionOf[mover];
        }
    }
}
