package ccn.solver.internal.protection;

import ccn.solver.Emission;
import java.util.List;

/** A linear stand-in for a band's protection: the loads of its requests must sum to at most {@code limitMw}. */
public record Rule(Load load, double limitMw) {
    /** What an emission counts for, in milliwatts. Infinite if it must not be placed. */
    @FunctionalInterface
    public interface Load {
        double of(Emission emission, long widthHz);
    }

    /** The rule whose limit is what the background leaves of {@code totalMw}. */
    static Rule after(List<Emission> background, Load load, double totalMw) {
        ExactSum leftMw = new ExactSum();
        leftMw.add(totalMw);
        for (Emission emission : background) {
            double loadMw = load.of(emission, 0);
            if (loadMw == Double.POSITIVE_INFINITY) {
                return new Rule(load, -1);
            }
            leftMw.add(-loadMw);
        }
        return new Rule(load, leftMw.total());
    }
}
