package ccn.solver.internal.auto;

import ccn.solver.internal.Problem;
import java.util.Arrays;

/** Where a core's movers are during a walk, which may break limits, and the best such placement that broke none. */
final class Placement {
    final int[] optionOf;
    /** The options in force in each band, and among the refused. */
    final int[][] members;

    final int[] memberCount;

    private final Core core;
    private final Problem problem;
    private final Ledger ledger;
    private final int[] placeOf;
    private final int[] bestOptionOf;
    // The movers that may have left their best options, so that keeping a new best costs no more than reaching it.
    private final int[] strays;
    private final boolean[] isStray;
    private int strayCount;
    private double gain;
    private double bestGain;

    Placement(Core core, Ledger ledger) {
        this.core = core;
        this.ledger = ledger;
        problem = core.start.problem;
        optionOf = core.startOption.clone();
        bestOptionOf = optionOf.clone();
        strays = new int[core.movers];
        isStray = new boolean[core.movers];
        placeOf = new int[core.movers];
        memberCount = new int[core.refusal + 1];
        members = new int[core.refusal + 1][];
        for (int band : core.band) {
            memberCount[band]++;
        }
        Arrays.setAll(members, j -> new int[memberCount[j]]);
        Arrays.fill(memberCount, 0);
        for (int option : optionOf) {
            enrol(option);
        }
    }

    /** Sends an option's mover there. */
    void take(int option) {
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
    }

    void keepIfBest() {
        if (gain > bestGain && ledger.feasible()) {
            bestGain = gain;
            while (strayCount > 0) {
                int mover = strays[--strayCount];
                isStray[mover] = false;
                bestOptionOf[mover] = optionOf[mover];
            }
        }
    }

    /** What the best placement is worth beyond the start. */
    double bestGain() {
        return bestGain;
    }

    int[] best() {
        return core.answer(bestOptionOf);
    }

    int[] current() {
        return core.answer(optionOf);
    }

    private void enrol(int option) {
        int band = core.band[option];
        placeOf[core.mover[option]] = memberCount[band];
        members[band][memberCount[band]++] = option;
    }
}
