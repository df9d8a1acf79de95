package ccn.coordinator.internal.plan;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Notices when a zone has come to rest. The search is random, so it would go on finding a rare small gain for a long
 * time; after a few tries on the same question, the answer stands. Retunes then stop, and so does the work.
 */
final class Stillness {
    private static final int TRIES = 4;

    private @Nullable Snapshot asked;
    private double[] weights = {};
    private int tries;

    /** Counts this epoch, and says whether the last plan still answers it. */
    boolean atRest(Snapshot snapshot, Worth worth, @Nullable Plan last) {
        if (last == null || !sameQuestion(snapshot, worth)) {
            asked = snapshot;
            weights = IntStream.range(0, snapshot.bidders().size())
                    .mapToDouble(worth::weight)
                    .toArray();
            tries = 1;
            return false;
        }
        if (tries < TRIES) {
            tries++;
            return false;
        }
        return IntStream.range(0, weights.length)
                .allMatch(i -> obeys(snapshot.bidders().get(i), last.decisions().get(i)));
    }

    /** Weights drift with the history of service; by less than the switching cost, that can move nobody. */
    @SuppressWarnings("ReferenceEquality") // A changed request is a new object.
    private boolean sameQuestion(Snapshot snapshot, Worth worth) {
        if (asked == null
                || weights.length != snapshot.bidders().size()
                || !asked.offers().equals(snapshot.offers())
                || !asked.spec().equals(snapshot.spec())) {
            return false;
        }
        double leastDrift = Double.POSITIVE_INFINITY;
        double mostDrift = 0;
        for (int i = 0; i < weights.length; i++) {
            if (asked.bidders().get(i).demand() != snapshot.bidders().get(i).demand()) {
                return false;
            }
            double drift = worth.weight(i) == weights[i] ? 1 : worth.weight(i) / weights[i];
            leastDrift = Math.min(leastDrift, drift);
            mostDrift = Math.max(mostDrift, drift);
        }
        return mostDrift <= leastDrift * (1 + snapshot.spec().planning().switchingCost());
    }

    private static boolean obeys(Snapshot.Bidder bidder, Plan.Decision decision) {
        return decision instanceof Plan.Place place
                ? place.band() == bidder.band() && place.lowHz() == bidder.lowHz()
                : !bidder.stands();
    }
}
