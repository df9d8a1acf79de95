package ccn.solver.internal.protection;

import ccn.solver.internal.Budget;
import ccn.solver.internal.Problem;
import ccn.solver.internal.greedy.Ranking;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Makes an answer to a linear stand-in safe: verifies each band, takes out what must go, and fills what is left. */
final class Repair {
    /** The stand-in's loads are estimates, so a request is tried even if it seems this many times too loud. */
    private static final double OPTIMISM = 1.5;
    /** As a share of the limit, how finely the verifier resolves. */
    private static final double RESOLUTION = 0.003;

    /** With so few members a linear stand-in is rough, and asking the verifier about exchanges pays. */
    private static final int FEW_MEMBERS = 6;

    private static final int FEWEST_MEMBERS = 2;
    private static final int TRIES_PER_EXCHANGE = 5;
    private static final int QUIETEST_FOR_PAIRS = 32;

    private record Pair(int first, int second, double value, double medianMw) {}

    private final ProtectedProblem problem;
    private final Problem standIn;
    private final int[] bandOf;
    private final List<List<Integer>> members = new ArrayList<>();
    private final List<Occupants> occupants = new ArrayList<>();

    /** The answer must keep within the bands' widths. */
    Repair(ProtectedProblem problem, Problem standIn, int[] answer) {
        this.problem = problem;
        this.standIn = standIn;
        bandOf = answer.clone();
        for (int j = 0; j < standIn.bands; j++) {
            members.add(new ArrayList<>());
            occupants.add(new Occupants(problem.band(j)));
        }
        for (int i = 0; i < bandOf.length; i++) {
            if (bandOf[i] != Problem.NONE) {
                place(i, bandOf[i]);
            }
        }
    }

    Occupants occupants(int band) {
        return occupants.get(band);
    }

    boolean isSafe(int band) {
        return members.get(band).isEmpty() || occupants(band).areSafe();
    }

    /** A safe answer. A band that the budget leaves no time to verify is emptied. */
    int[] finish(Budget budget) {
        for (int j = 0; j < standIn.bands; j++) {
            boolean safe = false;
            while (!safe && budget.spend(occupants(j).work()) && !budget.exhausted()) {
                safe = isSafe(j);
                if (!safe) {
                    shed(j);
                }
            }
            if (!safe) {
                members.get(j).forEach(i -> bandOf[i] = Problem.NONE);
                members.get(j).clear();
                occupants.set(j, new Occupants(problem.band(j)));
            }
        }
        refill(budget);
        for (int j = 0; j < standIn.bands && !budget.exhausted(); j++) {
            if (members.get(j).size() <= FEW_MEMBERS && problem.models.get(j) instanceof ChanceModel) {
                for (int member : List.copyOf(members.get(j))) {
                    exchange(member, j, budget);
                }
                if (members.get(j).size() <= FEWEST_MEMBERS) {
                    for (int member : List.copyOf(members.get(j))) {
                        split(member, j, budget);
                    }
                }
            }
        }
        return bandOf;
    }

    /** Takes out about as much load as the band is over by, and at most a third of its members before checking again. */
    private void shed(int band) {
        List<Integer> inside = members.get(band);
        double limitMw = problem.band(band).interferenceLimitMw();
        double excessMw = Math.max(occupants(band).usedMw() - limitMw, Double.MIN_NORMAL);
        inside.sort(Comparator.comparingDouble(i -> -costOfShedding(i, band, Double.POSITIVE_INFINITY)));
        for (int allowed = 1 + inside.size() / 3; allowed > 0 && excessMw > 0; allowed--) {
            int chosen = inside.size() - 1;
            if (standIn.load[inside.get(chosen)][band] >= excessMw) {
                for (int k = 0; k < inside.size(); k++) {
                    if (costOfShedding(inside.get(k), band, excessMw)
                            < costOfShedding(inside.get(chosen), band, excessMw)) {
                        chosen = k;
                    }
                }
            }
            int request = inside.remove(chosen);
            bandOf[request] = Problem.NONE;
            occupants(band).remove(problem.emission(request, band));
            excessMw -= standIn.load[request][band];
        }
    }

    /** The value lost per milliwatt of relief, where relief beyond the excess is of no use. */
    private double costOfShedding(int request, int band, double excessMw) {
        double reliefMw = Math.min(standIn.load[request][band], excessMw);
        return reliefMw > 0 ? standIn.value(request, band) / reliefMw : Double.POSITIVE_INFINITY;
    }

    private void refill(Budget budget) {
        long[] freeHz = standIn.capacity.clone();
        double[] roomMw = new double[standIn.bands];
        for (int j = 0; j < standIn.bands && budget.spend(occupants(j).work()) && !budget.exhausted(); j++) {
            freeHz[j] = freeHz(j);
            roomMw[j] = (1 + RESOLUTION) * problem.band(j).interferenceLimitMw()
                    - occupants(j).usedMw();
        }
        double[] worth = new double[bandOf.length];
        for (int i = 0; i < bandOf.length && budget.spend(standIn.bands); i++) {
            int band = bandOf[i] == Problem.NONE ? bestBand(i, freeHz, roomMw) : Problem.NONE;
            worth[i] = band == Problem.NONE ? 0 : standIn.value(i, band);
        }
        if (budget.exhausted() || Arrays.stream(worth).allMatch(value -> value == 0)) {
            return;
        }
        for (int i : Ranking.descending(worth)) {
            int band = worth[i] > 0 ? bestBand(i, freeHz, roomMw) : Problem.NONE;
            if (band == Problem.NONE
                    || !budget.spend(standIn.bands + occupants(band).work() / 4)) {
                continue;
            }
            if (occupants(band).admit(problem.emission(i, band))) {
                place(i, band);
                freeHz[band] -= standIn.width[i];
                roomMw[band] -= standIn.load[i][band];
            } else {
                roomMw[band] = Math.min(roomMw[band], 0.9 * standIn.load[i][band] / OPTIMISM);
            }
        }
    }

    /** Replaces the member by a refused request that earns more, if one of the likeliest few is safe. */
    private void exchange(int member, int band, Budget budget) {
        if (!budget.spend(bandOf.length + occupants(band).work())) {
            return;
        }
        long freeHz = freeHz(band) + standIn.width[member];
        double roomMw =
                problem.band(band).interferenceLimitMw() - occupants(band).usedMw() + standIn.load[member][band];
        List<Integer> rivals = IntStream.range(0, bandOf.length)
                .filter(i -> bandOf[i] == Problem.NONE
                        && standIn.width[i] <= freeHz
                        && standIn.load[i][band] <= OPTIMISM * roomMw
                        && standIn.value(i, band) > standIn.value(member, band))
                .boxed()
                .sorted(Comparator.comparingDouble(i -> standIn.load[i][band]))
                .limit(TRIES_PER_EXCHANGE)
                .toList();
        if (rivals.isEmpty()) {
            return;
        }
        unplace(member);
        int best = member;
        for (int rival : rivals) {
            if (standIn.value(rival, band) > standIn.value(best, band)
                    && occupants(band).admit(problem.emission(rival, band))) {
                best = rival;
            }
        }
        place(best, band);
    }

    /** Replaces the member by two quiet requests that earn more. Where one link nearly fills a band, no tangent sees that. */
    private void split(int member, int band, Budget budget) {
        if (!budget.spend(bandOf.length + occupants(band).work())) {
            return;
        }
        List<Pair> pairs = quietPairs(band, freeHz(band) + standIn.width[member]);
        List<Integer> best = List.of(member);
        double bestValue = standIn.value(member, band);
        unplace(member);
        int failures = 0;
        for (Pair pair : pairs) {
            if (pair.value <= bestValue) {
                continue;
            }
            if (failures == TRIES_PER_EXCHANGE || !budget.spend(occupants(band).work())) {
                break;
            }
            occupants(band).add(problem.emission(pair.first, band));
            if (occupants(band).admit(problem.emission(pair.second, band))) {
                best = List.of(pair.first, pair.second);
                bestValue = pair.value;
            } else {
                failures++;
            }
            occupants(band).remove(problem.emission(pair.first, band));
        }
        best.forEach(request -> place(request, band));
    }

    /** Pairs of the quietest refused requests that fit this width, the quietest first. */
    private List<Pair> quietPairs(int band, long freeHz) {
        double[][] medianMw = problem.nominal.load;
        List<Integer> quietest = IntStream.range(0, bandOf.length)
                .filter(i -> bandOf[i] == Problem.NONE && standIn.fitsAlone(i, band))
                .boxed()
                .sorted(Comparator.comparingDouble(i -> medianMw[i][band]))
                .limit(QUIETEST_FOR_PAIRS)
                .toList();
        List<Pair> pairs = new ArrayList<>();
        for (int first : quietest) {
            for (int second : quietest) {
                if (first < second && standIn.width[first] + standIn.width[second] <= freeHz) {
                    double value = standIn.value(first, band) + standIn.value(second, band);
                    pairs.add(new Pair(first, second, value, medianMw[first][band] + medianMw[second][band]));
                }
            }
        }
        pairs.sort(Comparator.comparingDouble(Pair::medianMw));
        return pairs;
    }

    private long freeHz(int band) {
        return standIn.capacity[band]
                - members.get(band).stream().mapToLong(i -> standIn.width[i]).sum();
    }

    /** Of the bands that may still take the request, the one whose room it uses least for what it earns. */
    private int bestBand(int request, long[] freeHz, double[] roomMw) {
        int best = Problem.NONE;
        double least = Double.POSITIVE_INFINITY;
        for (int j = 0; j < standIn.bands; j++) {
            double loadMw = standIn.load[request][j];
            if (standIn.width[request] <= freeHz[j] && loadMw <= OPTIMISM * roomMw[j]) {
                double cost = (0.1 + (loadMw == 0 ? 0 : loadMw / roomMw[j])) / standIn.value(request, j);
                if (cost < least) {
                    best = j;
                    least = cost;
                }
            }
        }
        return best;
    }

    private void unplace(int request) {
        int band = bandOf[request];
        members.get(band).remove(Integer.valueOf(request));
        occupants(band).remove(problem.emission(request, band));
        bandOf[request] = Problem.NONE;
    }

    private void place(int request, int band) {
        bandOf[request] = band;
        members.get(band).add(request);
        occupants(band).add(problem.emission(request, band));
    }
}
