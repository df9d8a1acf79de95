package ccn.coordinator.internal.plan;

import ccn.solver.Instance;
import ccn.solver.Solution;
import ccn.solver.internal.greedy.Ranking;
import java.util.Arrays;

/**
 * How many standing grants one plan may disturb. Each is a revocation, a confirmation and a write before anybody can
 * have the segment, and thousands at once would delay every answer. What is put off is done in the next epochs.
 */
final class Ration {
    private static final int LEAST_SLIDES = 200;
    private static final double SLIDES_PER_BIDDER = 0.025;
    /** The solver's answer may move or drop this many for each slide that the layout may make. */
    private static final int CHANGES_PER_SLIDE = 2;
    /** Beyond the ration a slide must earn this many times its cost, as it does for a radio that has waited too long. */
    private static final double SURCHARGE = 30;

    private final int slides;
    private int slid;

    Ration(int bidders) {
        slides = Math.max(LEAST_SLIDES, (int) (SLIDES_PER_BIDDER * bidders));
    }

    /** What a bidder may spend on moving others, of what it could afford. */
    double allow(double cost) {
        return slid < slides ? cost : cost / SURCHARGE;
    }

    void spend(int moves) {
        slid += moves;
    }

    /** The bands in which the answer is followed now: those that must change, then those that gain most by a change. */
    boolean[] bandsToFollow(Snapshot snapshot, Instance instance, Worth worth, Solution solution) {
        int bands = instance.bands().size();
        int[] changes = new int[bands];
        double[] gain = new double[bands];
        long[] standingHz = new long[bands];
        boolean[] follow = new boolean[bands];
        for (int i = 0; i < snapshot.bidders().size(); i++) {
            Snapshot.Bidder bidder = snapshot.bidders().get(i);
            int chosen = solution.bandOf(i);
            if (chosen != Solution.REFUSED) {
                gain[chosen] += worth.value(i, chosen);
                follow[chosen] |= worth.isPressing(i);
            }
            if (bidder.stands()) {
                gain[bidder.band()] -= worth.value(i, bidder.band());
                changes[bidder.band()] += chosen == bidder.band() ? 0 : 1;
                standingHz[bidder.band()] += bidder.demand().request().bandwidthHz();
            }
        }
        int left = CHANGES_PER_SLIDE * slides;
        Arrays.setAll(gain, j -> gain[j] / Math.max(1, changes[j]));
        for (int j : Ranking.descending(gain)) {
            follow[j] |= left > 0
                    || changes[j] == 0
                    || standingHz[j] > instance.bands().get(j).bandwidthHz();
            left -= changes[j];
        }
        return follow;
    }
}
