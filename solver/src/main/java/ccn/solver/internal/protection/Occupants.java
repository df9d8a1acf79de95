package ccn.solver.internal.protection;

import ccn.solver.Band;
import ccn.solver.Emission;
import ccn.solver.Protection;
import java.util.ArrayList;
import java.util.List;

/**
 * The emissions of one band during a search, with its background. Its verdict is a hair stricter than that of the
 * coordinator's {@link InterferenceBudget}, which therefore accepts whatever passes here, and every part of it.
 */
final class Occupants {
    private static final double STRICTER_LIMIT = 1 - 2e-13;
    private static final double STRICTER_EPSILON = 1 - 3 * GridSum.WRAPPED;

    private final Band band;
    private final InterferenceBudget heard;
    private final List<Emission> emissions = new ArrayList<>();

    Occupants(Band band) {
        this.band = band;
        heard = band.protection() instanceof Protection.Chance chance
                ? new ChanceBudget(chance.epsilon() * STRICTER_EPSILON)
                : InterferenceBudget.of(band.protection());
        band.background().forEach(this::add);
    }

    void add(Emission emission) {
        heard.add(emission);
        emissions.add(emission);
    }

    void remove(Emission emission) {
        heard.remove(emission);
        emissions.remove(emission);
    }

    List<Emission> emissions() {
        return emissions;
    }

    boolean areSafe() {
        return heard.within(band.interferenceLimitMw() * STRICTER_LIMIT);
    }

    boolean admit(Emission emission) {
        return heard.admits(emission, band.interferenceLimitMw() * STRICTER_LIMIT);
    }

    /** False only with a proof that the protection is broken, which is what a bound needs. */
    boolean mayBeSafe() {
        if (areSafe()) {
            return true;
        }
        if (band.protection() instanceof Protection.Chance chance) {
            ChanceBudget lenient = new ChanceBudget(chance.epsilon());
            emissions.forEach(lenient::add);
            return !lenient.surelyExceeds(band.interferenceLimitMw());
        }
        return false;
    }

    double usedMw() {
        return heard.usedMw();
    }

    /** What a verdict costs, in a search's units of work. */
    long work() {
        return heard instanceof ChanceBudget ? 4000 + 200L * emissions.size() : 20L * emissions.size();
    }
}
