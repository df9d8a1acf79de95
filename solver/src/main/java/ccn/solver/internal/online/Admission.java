package ccn.solver.internal.online;

import ccn.solver.Band;
import ccn.solver.OnlineAllocator.Policy;
import ccn.solver.Request;
import ccn.solver.Solution;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;

/**
 * Chooses bands for requests as they arrive. Deciding is O(bands) and reads no clock; the caller keeps the capacity and
 * has the last word on what fits. The slow part is apart: take a {@link #forecast}, solve it on any thread, and
 * {@link #adopt} the result. One thread uses this class, for one list of bands.
 */
public final class Admission {
    /** The end of a request that names none. */
    public static final long OPEN_ENDED = Long.MAX_VALUE;

    private final Policy policy;
    private final Traffic traffic = new Traffic();
    private Tariff tariff;

    public Admission(Policy policy, List<Band> bands) {
        this.policy = policy;
        tariff = Tariff.free(bands);
    }

    /** The band for the request, or {@link Solution#REFUSED}. A request replaces any earlier one of its id. */
    public int decide(Request request, long endsAtNanos, long nowNanos, IntPredicate fits) {
        int band = policy == Policy.FIRST_FIT ? firstFit(request, fits) : tariff.choose(request, fits);
        traffic.record(request, endsAtNanos, nowNanos, band != Solution.REFUSED);
        return band;
    }

    /** Whether there is anything to {@link #forecast}, which saves collecting the holders when there is not. */
    public boolean learns() {
        return policy != Policy.FIRST_FIT && !traffic.isEmpty();
    }

    /** What is expected to arrive, and the room that it will find. Takes time in proportion to the holders. */
    public Optional<Forecast> forecast(List<Band> bands, List<Holder> holders, long nowNanos) {
        return learns()
                ? Optional.of(new Forecast(policy, bands, traffic.outlook(holders, nowNanos)))
                : Optional.empty();
    }

    public void adopt(Tariff solved) {
        tariff = solved;
    }

    private int firstFit(Request request, IntPredicate fits) {
        for (int j = 0; j < tariff.bands(); j++) {
            if (request.mayUse(j) && fits.test(j)) {
                return j;
            }
        }
        return Solution.REFUSED;
    }
}
