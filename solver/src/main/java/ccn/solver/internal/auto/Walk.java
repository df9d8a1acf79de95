package ccn.solver.internal.auto;

import org.jspecify.annotations.Nullable;

/**
 * A random walk over a core's placements, by the Metropolis rule on regret plus the ledger's cost.
 *
 * <p>A step sends a mover to another of its options. If that alone costs too much, it looks for a member of the band
 * entered to send on as well: to the band left (a swap), to a third band, or away. Some steps are an {@link Exchange}.
 */
final class Walk {
    private static final int MOST_PARTNERS = 32;
    private static final double MARGINAL_SHARE = 0.65;
    private static final int PERCENT_EXCHANGES = 30;
    private static final int NO_OPTION = -1;

    private final Core core;
    private final Ledger ledger;
    private final Placement placement;
    private final Dice dice;
    private final @Nullable Exchange exchange;
    private long work;

    Walk(Core core, Ledger ledger, Placement placement, Dice dice) {
        this.core = core;
        this.ledger = ledger;
        this.placement = placement;
        this.dice = dice;
        exchange = Exchange.suits(core) ? new Exchange(core, ledger, placement, dice) : null;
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

    private void attempt(int option, double reach, double temperature) {
        int from = placement.optionOf[core.mover[option]];
        double luck = dice.exponential();
        work += 5;
        if (option == from || core.regret[option] - core.regret[from] > reach * luck) {
            return;
        }
        if (exchange != null && dice.below(100) < PERCENT_EXCHANGES) {
            work += exchange.step(from, option, temperature * luck);
        } else {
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
            placement.take(onward);
        }
        placement.take(to);
        placement.keepIfBest();
        work += 35;
    }

    /** The cheapest option within the allowance by which some member of the band entered makes room. */
    private int bestOnward(int from, int to, double leaving, double allowance) {
        double[] widthShare = core.widthShare;
        double[] loadShare = core.loadShare;
        double[] regret = core.regret;
        int left = core.band[from];
        int entered = core.band[to];
        int[] present = placement.members[entered];
        int count = placement.memberCount[entered];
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
}
