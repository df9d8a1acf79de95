package ccn.solver.internal.auto;

import java.util.Arrays;

/**
 * The step that trades one or two members of a band for one or two of another, or of the refused. Where a band holds
 * only a few requests, single swaps seldom fit, and these sums of two are what closes its last gap.
 */
final class Exchange {
    /** Larger cores have swaps enough, and their table would not stay in the cache. */
    private static final long MOST_TABLE_ENTRIES = 40_000;

    private static final int MOST_PARTNERS = 8;
    private static final int PERCENT_WITH_COMPANION = 70;
    private static final int NO_OPTION = -1;

    private final Core core;
    private final Ledger ledger;
    private final Placement placement;
    private final Dice dice;
    private final int[] optionTable;
    // Each partner's option in force, and its option in the band that the step leaves.
    private final int[] held = new int[MOST_PARTNERS];
    private final int[] offered = new int[MOST_PARTNERS];
    // What the movers that go out change, in the band left and in the band entered.
    private double leftWidth;
    private double leftLoad;
    private double enteredWidth;
    private double enteredLoad;
    private double addedRegret;
    // The options of the partners chosen to come back.
    private int firstBack;
    private int secondBack;

    Exchange(Core core, Ledger ledger, Placement placement, Dice dice) {
        this.core = core;
        this.ledger = ledger;
        this.placement = placement;
        this.dice = dice;
        optionTable = new int[core.movers * (core.refusal + 1)];
        Arrays.fill(optionTable, NO_OPTION);
        for (int option = 0; option < core.options; option++) {
            optionTable[core.mover[option] * (core.refusal + 1) + core.band[option]] = option;
        }
    }

    static boolean suits(Core core) {
        return (long) core.movers * (core.refusal + 1) <= MOST_TABLE_ENTRIES;
    }

    /** Makes the best exchange that includes this move, if it costs less than the allowance. Gives the work done. */
    int step(int from, int to, double allowance) {
        int left = core.band[from];
        int entered = core.band[to];
        leftWidth = 0;
        leftLoad = 0;
        enteredWidth = 0;
        enteredLoad = 0;
        addedRegret = 0;
        sendOut(from, to);
        int companion = dice.below(100) < PERCENT_WITH_COMPANION ? companion(from, entered) : NO_OPTION;
        int partners = gatherPartners(left, entered);
        choosePartners(left, entered, partners, allowance + ledger.cost(left) + ledger.cost(entered) - addedRegret);
        if (firstBack != NO_OPTION && !ledger.swamped(left) && !ledger.swamped(entered)) {
            placement.take(firstBack);
            takeIfAny(secondBack);
            takeIfAny(companion);
            placement.take(to);
            placement.keepIfBest();
        }
        return 25 + 3 * partners * (partners + 3) / 2;
    }

    private int companion(int from, int entered) {
        int left = core.band[from];
        int other = placement.members[left][dice.below(placement.memberCount[left])];
        int option = other == from ? NO_OPTION : sameMoverIn(other, entered);
        if (option != NO_OPTION) {
            sendOut(other, option);
        }
        return option;
    }

    private void sendOut(int from, int to) {
        leftWidth -= core.widthShare[from];
        leftLoad -= core.loadShare[from];
        enteredWidth += core.widthShare[to];
        enteredLoad += core.loadShare[to];
        addedRegret += core.regret[to] - core.regret[from];
    }

    private int gatherPartners(int left, int entered) {
        int count = placement.memberCount[entered];
        int at = dice.below(count);
        int partners = 0;
        for (int tries = Math.min(count, MOST_PARTNERS); tries > 0; tries--) {
            held[partners] = placement.members[entered][at];
            offered[partners] = sameMoverIn(held[partners], left);
            partners += offered[partners] == NO_OPTION ? 0 : 1;
            at = at + 1 == count ? 0 : at + 1;
        }
        return partners;
    }

    private void choosePartners(int left, int entered, int partners, double allowance) {
        double[] width = core.widthShare;
        double[] load = core.loadShare;
        double least = allowance;
        firstBack = NO_OPTION;
        for (int p = 0; p < partners; p++) {
            double widthThere = leftWidth + width[offered[p]];
            double loadThere = leftLoad + load[offered[p]];
            double widthHere = enteredWidth - width[held[p]];
            double loadHere = enteredLoad - load[held[p]];
            double regret = core.regret[offered[p]] - core.regret[held[p]];
            double alone = ledger.costWith(left, widthThere, loadThere) + ledger.costWith(entered, widthHere, loadHere);
            if (regret + alone < least) {
                least = regret + alone;
                firstBack = offered[p];
                secondBack = NO_OPTION;
            }
            for (int q = 0; q < p; q++) {
                double both = (regret + core.regret[offered[q]] - core.regret[held[q]])
                        + ledger.costWith(left, widthThere + width[offered[q]], loadThere + load[offered[q]])
                        + ledger.costWith(entered, widthHere - width[held[q]], loadHere - load[held[q]]);
                if (both < least) {
                    least = both;
                    firstBack = offered[p];
                    secondBack = offered[q];
                }
            }
        }
    }

    private int sameMoverIn(int option, int band) {
        return optionTable[core.mover[option] * (core.refusal + 1) + band];
    }

    private void takeIfAny(int option) {
        if (option != NO_OPTION) {
            placement.take(option);
        }
    }
}
