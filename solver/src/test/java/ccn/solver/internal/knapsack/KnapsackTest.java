package ccn.solver.internal.knapsack;

import static org.assertj.core.api.Assertions.assertThat;

import ccn.solver.Band;
import ccn.solver.Instance;
import ccn.solver.RandomInstances;
import ccn.solver.Request;
import ccn.solver.internal.Budget;
import ccn.solver.internal.Problem;
import ccn.solver.internal.check.AnswerCheck;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class KnapsackTest {
    @Test
    void hardKnapsacksOfOneRowMatchAPlainTable() {
        for (int seed = 0; seed < 60; seed++) {
            boolean byWidth = seed % 2 == 0;
            matchesTable(correlated(seed, 300, byWidth ? 200 : 0, byWidth ? 0 : 200));
        }
    }

    @Test
    void hardKnapsacksOfTwoRowsMatchAPlainTable() {
        for (int seed = 0; seed < 60; seed++) {
            matchesTable(correlated(seed, 40 + 2 * seed, 30, 30));
        }
    }

    @Test
    void flippingAFewItemsFindsWhatThePlainTableFinds() {
        SplittableRandom random = new SplittableRandom(1);
        for (int round = 0; round < 40; round++) {
            List<Request> requests = new ArrayList<>();
            Items items = new Items(80);
            items.clear(200, 150);
            for (int i = 0; i < 80; i++) {
                Request request = Request.of("r", random.nextInt(1, 20), random.nextInt(1, 500), random.nextInt(20));
                requests.add(request);
                items.add(i, request.throughputBps(0), request.bandwidthHz(), (long) request.interferenceMw(0));
            }
            Relaxation relaxation = new Relaxation(80);
            relaxation.sort(items, relaxation.bestTilt(items, 1e-3, Budget.unlimited()));
            Effort effort = new Effort(Budget.unlimited());
            effort.allow(Long.MAX_VALUE);
            Selection best = new Selection(80);
            assertThat(new FewFlips(relaxation, effort, best, Grain.of(1)).maximise(50_000_000))
                    .isTrue();
            assertThat(best.profit).isEqualTo(byTable(new Instance(List.of(Band.of("b", 200, 150)), requests)));
        }
    }

    @Test
    void aLongKnapsackOfTwoRowsIsProvenWithLittleWork() {
        SplittableRandom random = new SplittableRandom(1);
        List<Request> requests = IntStream.range(0, 1000)
                .mapToObj(i -> Request.of("r", random.nextInt(1, 1000), random.nextInt(1, 1000), random.nextInt(1000)))
                .toList();
        Instance instance = new Instance(List.of(Band.of("b", 125_000, 125_000)), requests);
        assertThat(offered(RandomInstances.problem(instance), 0).solve(Grain.of(1), 5_000_000))
                .isTrue();
    }

    @Test
    void widthsTooFineForTheTableLoseNothing() {
        for (int seed = 0; seed < 20; seed++) {
            matchesTable(correlated(seed, 40, 1500, 6));
        }
    }

    @Test
    void aKnapsackCutShortKeepsAValidBound() {
        Instance instance = correlated(1, 150, 30, 30);
        double optimum = byTable(instance);
        int cutShort = 0;
        for (long work = 0; work < 100_000; work += 1 + work / 2) {
            Knapsack knapsack = offered(RandomInstances.problem(instance), 0);
            cutShort += knapsack.solve(Grain.NONE, work) ? 0 : 1;
            assertThat(optimum).isBetween(knapsack.profit(), knapsack.bound());
        }
        assertThat(cutShort).isPositive();
    }

    @Test
    void listingMissesNoSetAndRulingOutHitsNone() {
        for (int seed = 0; seed < 100; seed++) {
            Problem problem = RandomInstances.problem(correlated(seed, 12, seed % 3 * 20, 30));
            double charge = 15 + seed % 3 * 10;
            double floor = seed % 40 - 5.5;
            List<Integer> expected = IntStream.range(0, 1 << 12)
                    .filter(set -> profitIfItFits(problem, set, charge) > floor)
                    .boxed()
                    .toList();
            List<Integer> listed = new ArrayList<>();
            offered(problem, charge)
                    .list(
                            floor,
                            Long.MAX_VALUE,
                            (requests, count, profit) -> listed.add(Arrays.stream(requests, 0, count)
                                    .map(i -> 1 << i)
                                    .sum()));
            Collections.sort(listed);
            assertThat(listed).as("seed " + seed).isEqualTo(expected);
            offered(problem, charge).ruleOut(floor, i -> assertThat(expected).noneMatch(set -> (set >> i & 1) == 1));
        }
    }

    @Test
    void manyEqualDecimalsFillALimitExactly() {
        Instance instance = new Instance(
                List.of(Band.of("b", 1_000_000, 1)), Collections.nCopies(100_001, Request.of("r", 1, 1, 1e-5)));
        Knapsack knapsack = offered(RandomInstances.problem(instance), 0);
        assertThat(knapsack.solve(Grain.of(1), 50_000_000)).isTrue();
        assertThat(knapsack.chosenCount()).isEqualTo(100_000);
    }

    private static void matchesTable(Instance instance) {
        Problem problem = RandomInstances.problem(instance);
        Knapsack knapsack = offered(problem, 0);
        assertThat(knapsack.solve(Grain.of(1), Long.MAX_VALUE)).isTrue();
        assertThat(knapsack.bound()).isEqualTo(byTable(instance));
        int[] bandOf = new int[problem.requests];
        Arrays.fill(bandOf, Problem.NONE);
        IntStream.range(0, knapsack.chosenCount()).forEach(place -> bandOf[knapsack.chosen(place)] = 0);
        AnswerCheck.verify(instance, bandOf, knapsack.bound(), knapsack.bound());
    }

    private static Knapsack offered(Problem problem, double charge) {
        Knapsack knapsack = new Knapsack(problem, Budget.unlimited());
        knapsack.open(0);
        for (int i = 0; i < problem.requests; i++) {
            knapsack.offer(i, problem.value(i, 0) - charge, false);
        }
        return knapsack;
    }

    /** Profit follows weight, which is what makes a knapsack hard. A row whose range is zero never binds. */
    private static Instance correlated(long seed, int count, int widthRange, int loadRange) {
        SplittableRandom random = new SplittableRandom(seed);
        List<Request> requests = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            int width = 1 + random.nextInt(widthRange + 1);
            int load = random.nextInt(loadRange + 1);
            requests.add(Request.of("r" + i, width, width + load + 5 + random.nextInt(1 + (int) (seed % 5)), load));
        }
        long capacity = widthRange == 0 ? count : random.nextInt(2 * widthRange, 5 * widthRange);
        return new Instance(
                List.of(Band.of("b", capacity, random.nextInt(2 * loadRange, 5 * loadRange + 1))), requests);
    }

    private static double byTable(Instance instance) {
        Band band = instance.bands().get(0);
        boolean widthBinds =
                instance.requests().stream().mapToLong(Request::bandwidthHz).sum() > band.bandwidthHz();
        int capacity = widthBinds ? (int) band.bandwidthHz() : 0;
        int limit = (int) band.interferenceLimitMw();
        double[][] best = new double[capacity + 1][limit + 1];
        for (Request request : instance.requests()) {
            int width = widthBinds ? (int) request.bandwidthHz() : 0;
            int load = (int) request.interferenceMw(0);
            for (int w = capacity; w >= width; w--) {
                for (int l = limit; l >= load; l--) {
                    best[w][l] = Math.max(best[w][l], best[w - width][l - load] + request.throughputBps(0));
                }
            }
        }
        return best[capacity][limit];
    }

    private static double profitIfItFits(Problem problem, int set, double charge) {
        long width = 0;
        double load = 0;
        double profit = 0;
        for (int i = 0; i < problem.requests; i++) {
            if ((set >> i & 1) == 1) {
                width += problem.width[i];
                load += problem.load[i][0];
                profit += problem.value(i, 0) - charge;
            }
        }
        return width <= problem.capacity[0] && load <= problem.limit[0] ? profit : Double.NEGATIVE_INFINITY;
    }
}
