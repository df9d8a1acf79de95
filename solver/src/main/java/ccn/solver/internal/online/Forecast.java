package ccn.solver.internal.online;

import ccn.solver.Band;
import ccn.solver.Emission;
import ccn.solver.Instance;
import ccn.solver.OnlineAllocator.Policy;
import ccn.solver.Request;
import ccn.solver.internal.Budget;
import ccn.solver.internal.Objective;
import ccn.solver.internal.Problem;
import ccn.solver.internal.Search;
import ccn.solver.internal.price.Priced;
import ccn.solver.internal.price.Pricing;
import ccn.solver.internal.protection.BandModels;
import ccn.solver.internal.protection.Rule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/**
 * The expected demand and the room that it will find. Immutable, so that it can be solved on another thread; the result
 * depends on nothing else.
 *
 * <p>The price policy solves one future, the mean one. The sampling policy draws several and solves each. Either way a
 * future is solved as a linear programme, whose prices say what the future would lose to a request placed now. That is
 * the paper's sub-optimality black box, and since it is linear, the mean loss over the futures is the mean price.
 */
public final class Forecast {
    private static final int FUTURES = 8;
    /** A larger future is stood in for by a smaller one with room in proportion. */
    private static final int MOST_PAIRS = 60_000;

    private static final int LEAST_SIZE_LIMIT = 500;
    private static final long WORK_PER_FUTURE = 5_000_000;

    /** The pooled prices weigh as much as this many arrivals per band. */
    private static final double PRIOR_PER_BAND = 4;

    private final Policy policy;
    private final List<Band> bands;
    private final List<Holder> holders;
    private final Outlook outlook;
    private final long seed;

    Forecast(Policy policy, List<Band> bands, Outlook outlook) {
        this.policy = policy;
        this.bands = List.copyOf(bands);
        this.outlook = outlook;
        this.holders = outlook.holders();
        this.seed = outlook.nowNanos();
    }

    public Tariff solve(BooleanSupplier cancelled) {
        Outlook.Horizon horizon = outlook.horizon();
        Demand demand = horizon.demand();
        Room room = new Room(horizon);
        double[] perHz = new double[bands.size()];
        double[] perMw = new double[bands.size()];
        int futures = policy == Policy.SAMPLING ? FUTURES : 1;
        double largest = Math.max(LEAST_SIZE_LIMIT, MOST_PAIRS / Math.max(1, bands.size()));
        SplittableRandom random = new SplittableRandom(seed);
        for (int future = 0; future < futures; future++) {
            double size = Math.min(
                    largest,
                    policy == Policy.SAMPLING ? demand.expected : Math.max(demand.expected, demand.observed.size()));
            int[] coming = policy == Policy.SAMPLING
                    ? demand.sample(Demand.arrivals(size, random), random)
                    : demand.typical((int) Math.round(size));
            Priced priced = Pricing.of(
                    room.facing(coming, size / demand.expected),
                    new Search.Settings(1, seed, null, null),
                    new Budget(Long.MAX_VALUE, WORK_PER_FUTURE, cancelled));
            for (int j = 0; j < bands.size(); j++) {
                perHz[j] += priced.perHz()[j] / futures;
                perMw[j] += priced.perMw()[j] / futures;
            }
        }
        pool(demand, perHz, perMw);
        discountIdle(horizon.staying(), room.rules, perHz, perMw);
        return new Tariff(IntStream.range(0, bands.size())
                .mapToObj(j -> new Tariff.Rate(
                        bands.get(j),
                        room.rules.get(j).load(),
                        room.rules.get(j).limitMw(),
                        perHz[j],
                        perMw[j]))
                .toList());
    }

    /**
     * The prices look only at the horizon. Where holders come and go, the horizon never arrives, and room that is kept for
     * it earns nothing. So what is idle now is cheaper, by its share of the band times the share of holders that leave.
     */
    private void discountIdle(List<Holder> staying, List<Rule> rules, double[] perHz, double[] perMw) {
        double leaving = (holders.size() - staying.size())
                / (double) Math.max(1, holders.stream().filter(Holder::online).count());
        double[] usedHz = new double[perHz.length];
        double[] usedMw = new double[perHz.length];
        double[] wholeMw = rules.stream().mapToDouble(Rule::limitMw).toArray();
        for (Holder holder : holders) {
            usedHz[holder.band()] += (double) holder.widthHz();
            usedMw[holder.band()] += loadMw(rules, holder);
        }
        staying.forEach(holder -> wholeMw[holder.band()] += loadMw(rules, holder));
        for (int j = 0; j < perHz.length; j++) {
            perHz[j] *= 1 - leaving * idleShare(usedHz[j], (double) bands.get(j).bandwidthHz());
            perMw[j] *= 1 - leaving * idleShare(usedMw[j], wholeMw[j]);
        }
    }

    private static double loadMw(List<Rule> rules, Holder holder) {
        return rules.get(holder.band()).load().of(holder.emission(), holder.widthHz());
    }

    private static double idleShare(double used, double whole) {
        return used < whole ? 1 - used / whole : 0;
    }

    /** Few arrivals say little about how bands differ, so each band's prices are drawn towards those of all bands. */
    private void pool(Demand demand, double[] perHz, double[] perMw) {
        double widthHz = 0;
        double widthRent = 0;
        double loadRent = 0;
        for (int j = 0; j < perHz.length; j++) {
            widthHz += (double) bands.get(j).bandwidthHz();
            widthRent += perHz[j] * (double) bands.get(j).bandwidthHz();
            loadRent += perMw[j] * bands.get(j).interferenceLimitMw();
        }
        double pull = PRIOR_PER_BAND / (PRIOR_PER_BAND + (double) demand.observed.size() / perHz.length);
        for (int j = 0; j < perHz.length && widthHz > 0; j++) {
            Band band = bands.get(j);
            perHz[j] += pull * (widthRent / widthHz - perHz[j]);
            if (band.interferenceLimitMw() > 0) {
                perMw[j] += pull
                        * (loadRent / widthHz * (double) band.bandwidthHz() / band.interferenceLimitMw() - perMw[j]);
            }
        }
    }

    /** What the staying holders leave of each band, and what the observed requests would take of it. */
    private final class Room {
        /** No band is so wide, and sums of it do not overflow. */
        private static final double WIDEST_HZ = 1e14;

        final List<Rule> rules;
        private final Demand demand;
        private final long[] freeHz =
                bands.stream().mapToLong(Band::bandwidthHz).toArray();
        private final double[][] loadMw;
        private final double[][] throughputBps;

        Room(Outlook.Horizon horizon) {
            List<Holder> staying = horizon.staying();
            demand = horizon.demand();
            List<List<Emission>> background = emissionsByBand(staying);
            List<Band> left = IntStream.range(0, bands.size())
                    .mapToObj(j -> bands.get(j).withBackground(background.get(j)))
                    .toList();
            staying.forEach(holder -> freeHz[holder.band()] = Math.max(0, freeHz[holder.band()] - holder.widthHz()));
            rules = BandModels.surrogates(new Instance(left, demand.observed), emissionsByBand(holders));
            loadMw = demand.observed.stream().map(this::loads).toArray(double[][]::new);
            throughputBps = demand.observed.stream()
                    .map(request -> IntStream.range(0, bands.size())
                            .mapToDouble(request::throughputBps)
                            .toArray())
                    .toArray(double[][]::new);
        }

        /** These observed requests in {@code scale} times the room. */
        Problem facing(int[] coming, double scale) {
            double[] weight = new double[coming.length];
            int[] standing = new int[coming.length];
            Arrays.fill(weight, 1);
            Arrays.fill(standing, Problem.NONE);
            return new Problem(
                    Arrays.stream(coming)
                            .mapToLong(k -> demand.observed.get(k).bandwidthHz())
                            .toArray(),
                    Arrays.stream(coming).mapToObj(k -> loadMw[k]).toArray(double[][]::new),
                    Arrays.stream(freeHz)
                            .map(hz -> (long) Math.min(WIDEST_HZ, (double) hz * scale))
                            .toArray(),
                    rules.stream().mapToDouble(rule -> rule.limitMw() * scale).toArray(),
                    new Objective(
                            Arrays.stream(coming)
                                    .mapToObj(k -> throughputBps[k])
                                    .toArray(double[][]::new),
                            weight,
                            standing,
                            new double[coming.length]));
        }

        private double[] loads(Request request) {
            double[] loads = new double[bands.size()];
            for (int j = 0; j < loads.length; j++) {
                boolean open = request.mayUse(j) && request.bandwidthHz() <= freeHz[j];
                double load =
                        open ? rules.get(j).load().of(request.emission(j), request.bandwidthHz()) : Request.CLOSED;
                loads[j] = load <= rules.get(j).limitMw() ? load : Request.CLOSED;
            }
            return loads;
        }

        private List<List<Emission>> emissionsByBand(List<Holder> some) {
            List<List<Emission>> emissions = new ArrayList<>();
            bands.forEach(band -> emissions.add(new ArrayList<>(band.background())));
            some.forEach(holder -> emissions.get(holder.band()).add(holder.emission()));
            return emissions;
        }
    }
}
