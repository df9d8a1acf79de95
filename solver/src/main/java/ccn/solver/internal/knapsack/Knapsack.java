package ccn.solver.internal.knapsack;

import ccn.solver.internal.Budget;
import ccn.solver.internal.Problem;
import java.util.Arrays;
import java.util.function.IntConsumer;

/**
 * Chooses the most profitable requests for one band, within its bandwidth and its interference limit. Open a band,
 * require and offer requests, then solve or list. One object serves every band in turn, on one thread.
 *
 * <p>Most knapsacks fall to a short depth-first search under the linear bound. If not, one that a single row binds goes
 * to {@link ExpandingCore}. One that both bind is cut down to the items that the linear bound leaves in doubt, and
 * searched again under {@link WidthTable}s, in turns with {@link FewFlips} if it is long.
 */
public final class Knapsack {
    /** Loads become whole numbers with the limit near 2 to this power: finer than a double, and safe to add. */
    private static final int LOAD_BITS = 60;

    private static final int QUICK_STEPS = 1000;
    private static final int FIRST_CORE = 64;
    private static final int FIRST_TURN = 1 << 15;
    private static final int TURN_GROWTH = 4;
    private static final int WORK_PER_ITEM = 4;
    private static final double ROUGH_TILT = 0.03;

    /** Hears of sets of requests. The array is reused. */
    @FunctionalInterface
    public interface Listener {
        /** Returns whether to go on. */
        boolean accept(int[] requests, int count, double profit);
    }

    private final Problem problem;
    private final Budget budget;
    private final Effort effort;
    private final Items offered;
    private final Items core;
    private final Selection best;
    private final Selection base;
    private final Relaxation relaxation;
    private final DepthFirst depthFirst;
    private final ExpandingCore expandingCore;
    private final long widthDivisor;
    private final double[] tiltOfBand;
    private int band;
    // A power of two in two factors, because for a tiny limit it is more than a double holds.
    private double loadScale;
    private double furtherLoadScale;
    private long heldWidth;
    private long heldLoad;
    private double bound;

    public Knapsack(Problem problem, Budget budget) {
        this.problem = problem;
        this.budget = budget;
        effort = new Effort(budget);
        offered = new Items(problem.requests);
        core = new Items(problem.requests);
        best = new Selection(problem.requests);
        base = new Selection(problem.requests);
        relaxation = new Relaxation(problem.requests);
        depthFirst = new DepthFirst(relaxation, effort);
        expandingCore = new ExpandingCore(relaxation, effort);
        widthDivisor = Items.divisor(problem.width, problem.requests);
        tiltOfBand = new double[problem.bands];
        Arrays.fill(tiltOfBand, Double.NaN);
    }

    /** What every width is a multiple of. */
    public long widthDivisor() {
        return widthDivisor;
    }

    /** Starts again, with this band empty. */
    public void open(int newBand) {
        band = newBand;
        double limit = problem.limit[band];
        int shift = LOAD_BITS - Math.getExponent(limit);
        loadScale = Math.scalb(1.0, shift / 2);
        furtherLoadScale = Math.scalb(1.0, shift - shift / 2);
        long capacity = problem.capacity[band];
        offered.clear(capacity - capacity % widthDivisor, limit < 0 ? -1 : whole(limit));
        best.clear();
        heldWidth = 0;
        heldLoad = 0;
    }

    /** Sets room aside for a request, before any offer, and says whether there was room. It is not among the chosen. */
    public boolean require(int request) {
        long load = whole(problem.load[request][band]);
        if (problem.width[request] > offered.capacity || load > offered.limit) {
            return false;
        }
        offered.clear(offered.capacity - problem.width[request], offered.limit - load);
        return true;
    }

    /**
     * Lets the knapsack choose this request.
     *
     * @param profit positive, unless the sets are to be listed
     * @param held whether the request is in the set to start from, as far as that fits
     */
    public void offer(int request, double profit, boolean held) {
        long width = problem.width[request];
        long load = whole(problem.load[request][band]);
        boolean added = offered.add(request, profit, width, load);
        if (added && held && heldWidth + width <= offered.capacity && heldLoad + load <= offered.limit) {
            heldWidth += width;
            heldLoad += load;
            best.add(offered, offered.count - 1);
        }
    }

    /** Finds the best set that this much work can, at least a greedy one, and says whether it is proven the best. */
    public boolean solve(Grain grain, long work) {
        effort.allow(work);
        sortOffers();
        bound = relaxation.bound();
        base.clear();
        depthFirst.prepare(false);
        boolean proven = depthFirst.maximise(base, best, grain, QUICK_STEPS + offered.count)
                || (effort.charge(0) && solveHard(grain));
        if (proven) {
            bound = grain.roundDown(grain.cutoff(best.profit));
        }
        return proven;
    }

    /** Tells the listener of every set worth more than the floor, and says whether this much work was enough. */
    public boolean list(double floor, long work, Listener listener) {
        effort.allow(work);
        sortOffersCarefully();
        Items sorted = relaxation.sorted;
        core.clear(sorted.capacity, sorted.limit);
        for (int k = 0; k < sorted.count; k++) {
            if (relaxation.bound() + relaxation.reducedProfit(k) > floor) {
                core.add(sorted, k);
            }
        }
        relaxation.sort(core, tiltOfBand[band]);
        depthFirst.prepare(true);
        return depthFirst.list(floor, listener, base.request);
    }

    /** Tells the listener of each request that is in no set worth more than the floor, by the linear bound. */
    public void ruleOut(double floor, IntConsumer listener) {
        sortOffers();
        Items sorted = relaxation.sorted;
        for (int k = relaxation.breakItem(); k < sorted.count; k++) {
            double rest = relaxation.boundFrom(0, sorted.capacity - sorted.width[k], sorted.limit - sorted.load[k]);
            if (sorted.profit[k] + Math.max(0, rest) <= floor) {
                listener.accept(sorted.request[k]);
            }
        }
    }

    public double profit() {
        return best.profit;
    }

    /** No set of the offered requests has more profit. */
    public double bound() {
        return bound;
    }

    public int chosenCount() {
        return best.count;
    }

    public int chosen(int place) {
        return best.request[place];
    }

    /** Sorts by the tilt that this band had last time, which is good enough for most knapsacks. */
    private void sortOffers() {
        boolean bothBind = bothBind(offered);
        if (bothBind && Double.isNaN(tiltOfBand[band])) {
            tiltOfBand[band] = relaxation.bestTilt(offered, ROUGH_TILT, budget);
        }
        relaxation.sort(offered, tiltOfBand[band]);
        if (bothBind) {
            tiltOfBand[band] = relaxation.nudged(tiltOfBand[band]);
        }
        effort.charge((long) WORK_PER_ITEM * offered.count);
    }

    /** A hard search can be several times longer under a tilt that is slightly off. */
    private void sortOffersCarefully() {
        if (bothBind(offered)) {
            tiltOfBand[band] = relaxation.bestTilt(offered, ROUGH_TILT / offered.count, budget);
        }
        relaxation.sort(offered, tiltOfBand[band]);
    }

    private boolean solveHard(Grain grain) {
        offered.trimCapacities();
        sortOffersCarefully();
        bound = Math.min(bound, relaxation.bound());
        if (!bothBind(offered) && expandingCore.maximise(best, grain)) {
            return true;
        }
        if (offered.count <= FIRST_CORE) {
            return searchCore(relaxation.bound() - grain.cutoff(best.profit), grain, Long.MAX_VALUE);
        }
        // Small cores come first, because a good answer from one settles most of the items outside it.
        long steps = FIRST_TURN;
        for (int size = FIRST_CORE;
                effort.charge(2L * WORK_PER_ITEM * offered.count);
                size = Math.min(2 * size, offered.count)) {
            FewFlips flips = new FewFlips(relaxation, effort, best, grain);
            if (flips.maximise(steps)) {
                return true;
            }
            double gap = relaxation.bound() - grain.cutoff(best.profit);
            double reach = Math.min(gap, flips.lossAt(size));
            if (searchCore(reach, grain, steps) && reach == gap) {
                return true;
            }
            relaxation.sort(offered, tiltOfBand[band]);
            steps = Math.min(steps, Long.MAX_VALUE / TURN_GROWTH) * TURN_GROWTH;
        }
        return false;
    }

    /** Searches the items whose reduced profit is within reach of zero. The others go as the linear answer has them. */
    private boolean searchCore(double reach, Grain grain, long steps) {
        Items sorted = relaxation.sorted;
        long freeWidth = sorted.capacity;
        long freeLoad = sorted.limit;
        base.clear();
        for (int k = 0; k < relaxation.breakItem(); k++) {
            if (relaxation.reducedProfit(k) > reach) {
                base.add(sorted, k);
                freeWidth -= sorted.width[k];
                freeLoad -= sorted.load[k];
                if (freeWidth < 0 || freeLoad < 0) {
                    return true;
                }
            }
        }
        core.clear(freeWidth, freeLoad);
        for (int k = 0; k < sorted.count; k++) {
            double reduced = relaxation.reducedProfit(k);
            if (k < relaxation.breakItem() ? reduced <= reach : reduced >= -reach) {
                core.add(sorted, k);
            }
        }
        relaxation.sort(core, tiltOfBand[band]);
        depthFirst.prepare(true);
        return depthFirst.maximise(base, best, grain, steps);
    }

    private static boolean bothBind(Items items) {
        return items.widthBinds() && items.loadBinds();
    }

    /** Rounds down, so that no feasible set is lost. A closed pair becomes the largest long, which never fits. */
    private long whole(double loadMw) {
        return (long) (loadMw * loadScale * furtherLoadScale);
    }
}
