package ccn.solver.internal.exact;

import ccn.solver.internal.Budget;
import ccn.solver.internal.Problem;
import ccn.solver.internal.knapsack.Knapsack;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * The tree. At each node the {@link Subgradient} lowers the bound, choices that would cost more than the gap are closed,
 * and the {@link NearBestSearch} tries to finish the node. Failing that, the node is split on the choice that the
 * knapsacks disagree on most. The search dives from the open node of highest bound, so the overall bound keeps falling.
 */
final class BranchAndBound {
    private static final int STEPS_PER_ROUND = 20;
    private static final long MOST_NEAR_WORK_AT_A_NODE = 1_000_000;
    private static final long FIRST_TURN = 1_000_000;
    private static final long LONGEST_TURN = 1_000_000_000;
    private static final double REFUSAL_WEIGHT = 2;
    /** Beyond this many stored charges (64 MB), new nodes are searched depth first and store none. */
    private static final long MOST_STORED_CHARGES = 8_000_000;

    private final Problem problem;
    private final Incumbent incumbent;
    private final Budget budget;
    private final Runnable interlude;
    private final Knapsack knapsack;
    private final Choices choices;
    private final Decomposition decomposition;
    private final Subgradient subgradient;
    private final NearBestSearch nearBest;
    private final PriorityQueue<Node> waiting = new PriorityQueue<>(Comparator.comparingDouble(node -> -node.bound));
    private final Deque<Node> diving = new ArrayDeque<>();
    /** The widest gap that the near-best search is expected to close. */
    private double closableGap;

    private long nodeNearWork;

    BranchAndBound(Problem problem, Knapsack knapsack, Incumbent incumbent, Budget budget, Runnable interlude) {
        this.interlude = interlude;
        this.problem = problem;
        this.incumbent = incumbent;
        this.budget = budget;
        this.knapsack = knapsack;
        choices = new Choices(problem);
        decomposition = new Decomposition(problem, choices, knapsack, budget);
        subgradient = new Subgradient(problem, choices, decomposition, incumbent, budget);
        nearBest = new NearBestSearch(problem, choices, decomposition, knapsack, subgradient, incumbent, budget);
    }

    /**
     * Searches until the incumbent is optimal or the budget ends, and leaves it with the bound of the whole tree.
     *
     * @param mostNearWork the most that one near-best search may take
     */
    void search(long mostNearWork) {
        double[] charges = chargesFrom(incumbent.pricePerHz(), incumbent.pricePerMw());
        Root root = new Root(subgradient, nearBest, incumbent, budget);
        subgradient.start(charges);
        root.descend(mostNearWork, interlude);
        diving.push(new Node(null, new int[0], charges, incumbent.bound()));
        nodeNearWork = Math.min(mostNearWork, MOST_NEAR_WORK_AT_A_NODE);
        // Which of the two ends the search is not known beforehand, so they take ever longer turns.
        for (long turn = FIRST_TURN; !isOver(); turn += Math.min(turn, LONGEST_TURN)) {
            if (turn <= 2 * mostNearWork) {
                choices.reopenTo(0);
                subgradient.start(charges);
                root.widen(Math.min(mostNearWork, turn));
                closableGap = Math.max(closableGap, root.closedGap() / 2);
            }
            interlude.run();
            branch(turn / 2);
        }
    }

    private void branch(long work) {
        long spentBefore = budget.spent();
        while (!isOver() && budget.spent() - spentBefore < work && !(diving.isEmpty() && waiting.isEmpty())) {
            Node node = diving.isEmpty() ? waiting.remove() : diving.pop();
            if (node.bound > incumbent.cutoff()) {
                visit(node);
            }
        }
        double bound = waiting.isEmpty() ? incumbent.value() : waiting.element().bound;
        for (Node node : diving) {
            bound = Math.max(bound, node.bound);
        }
        incumbent.tighten(bound);
    }

    private boolean isOver() {
        return incumbent.isOptimal() || budget.exhausted();
    }

    /** Halfway between a request's best and second-best priced profit, where one band wants it and the others do not. */
    private double[] chargesFrom(double[] pricePerHz, double[] pricePerMw) {
        double[] lambda = new double[problem.requests];
        for (int i = 0; i < lambda.length; i++) {
            double best = 0;
            double second = 0;
            for (int j = 0; j < problem.bands; j++) {
                if (choices.isOpen(i, j)) {
                    double profit = choices.value[j][i]
                            - pricePerHz[j] * (double) problem.width[i]
                            - pricePerMw[j] * problem.load[i][j];
                    second = Math.max(second, Math.min(best, profit));
                    best = Math.max(best, profit);
                }
            }
            lambda[i] = (best + second) / 2;
        }
        return lambda;
    }

    private void visit(Node node) {
        choices.reopenTo(0);
        for (Node above = node; above != null; above = above.parent) {
            choices.closeAgain(above.closed);
        }
        int mark = choices.mark();
        subgradient.start(node.lambda.clone());
        subgradient.descend(STEPS_PER_ROUND);
        if (budget.exhausted()) {
            diving.push(node);
            return;
        }
        if (subgradient.bound() <= incumbent.cutoff() || finishes() || !closeHopeless()) {
            return;
        }
        boolean roomy = (long) waiting.size() * (problem.requests + 32) < MOST_STORED_CHARGES;
        double bound = Math.min(node.bound, subgradient.bound());
        split(new Node(node, choices.closedSince(mark), roomy ? subgradient.lambda() : node.lambda, bound), roomy);
    }

    private boolean finishes() {
        double gap = subgradient.bound() - incumbent.cutoff();
        if (gap > closableGap) {
            closableGap *= 1.002;
            return false;
        }
        long spentBefore = budget.spent();
        boolean done = nearBest.searchAbove(incumbent.cutoff(), nodeNearWork);
        if (!done) {
            closableGap = 0.8 * gap;
        } else if (budget.spent() - spentBefore < nodeNearWork / 8) {
            closableGap = Math.max(closableGap, 1.1 * gap);
        }
        return done;
    }

    /** Closes the choices that alone would take the bound to the cutoff. False if a request is left with none. */
    private boolean closeHopeless() {
        double[] lambda = subgradient.lambda();
        double gap = subgradient.bound() - incumbent.cutoff();
        boolean[][] hopeless = new boolean[problem.bands][problem.requests];
        for (int j = 0; j < problem.bands; j++) {
            boolean[] row = hopeless[j];
            if (budget.exhausted()) {
                break;
            }
            decomposition.load(j, lambda, Double.NEGATIVE_INFINITY);
            knapsack.ruleOut(subgradient.bandBound(j) - gap, request -> row[request] = true);
        }
        for (int i = 0; i < lambda.length; i++) {
            boolean alive = choices.isSettled(i) || lambda[i] < gap || choices.close(i, choices.refusal);
            for (int j = 0; j < problem.bands; j++) {
                alive &= !hopeless[j][i] || choices.close(i, j);
            }
            if (!alive) {
                return false;
            }
        }
        return true;
    }

    private void split(Node node, boolean roomy) {
        int request = Problem.NONE;
        int band = 0;
        double highest = -1;
        double shareOfBest = 0;
        for (int i = 0; i < problem.requests; i++) {
            double refused = 1;
            double worth = 0;
            for (int j = 0; j <= problem.bands && !choices.isSettled(i); j++) {
                if (choices.isOpen(i, j)) {
                    double share = j == choices.refusal ? Math.max(0, refused) : subgradient.share[j][i];
                    worth = j == choices.refusal ? worth * REFUSAL_WEIGHT : choices.value[j][i];
                    refused -= share;
                    double doubt = worth * share * (1 - share);
                    if (doubt > highest) {
                        highest = doubt;
                        request = i;
                        band = j;
                        shareOfBest = share;
                    }
                }
            }
        }
        int mark = choices.mark();
        if (request == Problem.NONE) {
            incumbent.offer(decomposition.settled());
            return;
        }
        choices.close(request, band);
        Node without = new Node(node, choices.closedSince(mark), node.lambda, node.bound);
        choices.reopenTo(mark);
        choices.settle(request, band);
        Node with = new Node(node, choices.closedSince(mark), node.lambda, node.bound);
        boolean likely = band != choices.refusal || shareOfBest > 0.5;
        if (roomy) {
            waiting.add(likely ? without : with);
        } else {
            diving.push(likely ? without : with);
        }
        diving.push(likely ? with : without);
    }

    /** The choices closed since the parent, the charges to start from, and a bound on everything below. */
    private static final class Node {
        final @Nullable Node parent;
        final int[] closed;
        final double[] lambda;
        final double bound;

        Node(@Nullable Node parent, int[] closed, double[] lambda, double bound) {
            this.parent = parent;
            this.closed = closed;
            this.lambda = lambda;
            this.bound = bound;
        }
    }
}
