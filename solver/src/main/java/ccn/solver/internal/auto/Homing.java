package ccn.solver.internal.auto;

import ccn.solver.internal.Budget;
import ccn.solver.internal.Problem;
import java.util.Arrays;

/** Undoes moves that gained nothing: requests go back to where they stand, alone or in pairs, when that loses nothing. */
final class Homing {
    private static final int MOST_SWEEPS = 4;

    private final Problem problem;
    private final Packing packing;
    private final int[] standing;
    // For each band, a linked list of the requests that were in it at the start of a sweep without standing there.
    private final int[] firstGuest;
    private final int[] nextGuest;

    private Homing(Packing packing) {
        this.packing = packing;
        problem = packing.problem;
        standing = problem.objective.standing;
        firstGuest = new int[problem.bands];
        nextGuest = new int[problem.requests];
    }

    static void apply(Packing packing, Budget budget) {
        Homing homing = new Homing(packing);
        boolean changed = true;
        for (int sweep = 0; sweep < MOST_SWEEPS && changed; sweep++) {
            changed = homing.sweep(budget);
        }
    }

    private boolean sweep(Budget budget) {
        Arrays.fill(firstGuest, Problem.NONE);
        for (int i = 0; i < problem.requests; i++) {
            int band = packing.bandOf[i];
            if (band != Problem.NONE && band != standing[i]) {
                nextGuest[i] = firstGuest[band];
                firstGuest[band] = i;
            }
        }
        boolean changed = false;
        for (int i = 0; i < problem.requests; i++) {
            if (standing[i] != Problem.NONE && standing[i] != packing.bandOf[i]) {
                changed |= returnAlone(i) || returnInExchange(i, budget);
            }
        }
        return changed;
    }

    private boolean returnAlone(int request) {
        int home = standing[request];
        if (!packing.fits(request, home) || worth(request, home) < worth(request, packing.bandOf[request])) {
            return false;
        }
        packing.move(request, home);
        return true;
    }

    private boolean returnInExchange(int request, Budget budget) {
        int home = standing[request];
        int away = packing.bandOf[request];
        for (int guest = firstGuest[home]; guest != Problem.NONE && budget.spend(4); guest = nextGuest[guest]) {
            boolean losesNothing =
                    worth(request, home) - worth(request, away) >= worth(guest, home) - worth(guest, away);
            if (packing.bandOf[guest] == home && losesNothing && packing.exchange(request, guest)) {
                return true;
            }
        }
        return false;
    }

    private double worth(int request, int band) {
        return band == Problem.NONE ? 0 : problem.value(request, band);
    }
}
