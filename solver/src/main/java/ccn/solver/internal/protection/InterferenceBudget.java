package ccn.solver.internal.protection;

import ccn.solver.Emission;
import ccn.solver.Protection;

/**
 * The emissions into one primary, and whether they are within a limit under one kind of protection. The coordinator
 * keeps one per band, and asks it before every grant.
 *
 * <p>Its verdict is sound and repeatable, and but for the last bits of rounding does not depend on the order of the
 * calls. It accepts every set that the
 * solver returns for the same band, and every subset of one. Not thread-safe.
 */
public interface InterferenceBudget {
    static InterferenceBudget of(Protection protection) {
        if (protection instanceof Protection.Chance chance) {
            return new ChanceBudget(chance.epsilon());
        }
        return protection instanceof Protection.Robust robust ? new RobustBudget(robust.gamma()) : new NominalBudget();
    }

    void add(Emission emission);

    /** Takes out an emission equal to one that was added. */
    void remove(Emission emission);

    /** Whether the emissions are within the limit. */
    boolean within(double limitMw);

    /** Whether they would be with one more. */
    boolean admits(Emission emission, double limitMw);

    /** The least limit that they are within, to a percent or so: the sum, the worst case or the quantile. */
    double usedMw();
}
