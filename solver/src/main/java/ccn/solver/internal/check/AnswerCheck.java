package ccn.solver.internal.check;

import ccn.solver.Band;
import ccn.solver.Instance;
import ccn.solver.Request;
import ccn.solver.Solution;
import java.util.List;

/** Checks an answer against the instance itself, in time that grows with the requests and not with the pairs. */
public final class AnswerCheck {
    /** What reading decimals into doubles may add to a sum, as a share of it. */
    static final double ROUNDING = 1e-12;

    private AnswerCheck() {}

    /** Throws IllegalStateException, naming the first broken rule. */
    public static void verify(Instance instance, int[] bandOf, double throughputBps, double upperBoundBps) {
        List<Band> bands = instance.bands();
        List<Request> requests = instance.requests();
        if (bandOf.length != requests.size()) {
            throw broken("it decides " + bandOf.length + " requests of " + requests.size());
        }
        BandTally[] tallies = new BandTally[bands.size()];
        for (int j = 0; j < tallies.length; j++) {
            tallies[j] = new BandTally(bands.get(j), j);
        }
        CompensatedSum earned = new CompensatedSum();
        for (int i = 0; i < bandOf.length; i++) {
            int j = bandOf[i];
            if (j == Solution.REFUSED) {
                continue;
            }
            Request request = requests.get(i);
            if (j < 0 || j >= tallies.length) {
                throw broken("request " + request.id() + " is in band number " + j + ", which does not exist");
            }
            tallies[j].add(request);
            earned.add(request.throughputBps(j));
        }
        for (BandTally tally : tallies) {
            tally.verify();
        }
        verifyFigures(earned.total(), bandOf.length, throughputBps, upperBoundBps);
    }

    private static void verifyFigures(double earnedBps, int terms, double throughputBps, double upperBoundBps) {
        // The figures may be plain sums, which drift by up to half a unit in the last place for each term.
        double allowedBps = earnedBps * Math.max(ROUNDING, terms * Math.ulp(0.5));
        if (!(Math.abs(throughputBps - earnedBps) <= allowedBps)) {
            throw broken("it reports " + throughputBps + " bit/s, but its requests earn " + earnedBps);
        }
        if (!(upperBoundBps >= earnedBps - allowedBps)) {
            throw broken("its upper bound of " + upperBoundBps + " bit/s is below its throughput of " + earnedBps);
        }
    }

    static IllegalStateException broken(String rule) {
        return new IllegalStateException("the solver's answer is invalid: " + rule);
    }
}
