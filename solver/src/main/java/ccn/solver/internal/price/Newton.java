package ccn.solver.internal.price;

import ccn.solver.internal.Budget;
import java.util.Arrays;

/**
 * Minimises the smooth dual over rents of zero or more, by damped and projected Newton steps. Conjugate gradients solve
 * for each step without forming the Hessian, so the cost follows the shortlist and not the square of the bands.
 */
final class Newton {
    private static final int MOST_STEPS = 12;
    private static final int MOST_BACKTRACKS = 8;
    private static final int MOST_CONJUGATE_STEPS = 40;
    private static final double RESIDUAL_LEFT = 0.01;
    private static final double FIRST_REACH = 8;
    private static final double MOST_IMBALANCE = 0.1;
    /** In rent steps: how far the rents may move before the shortlist must be drawn again. */
    private static final double FENCE = 10;
    /** As a share of what is still to be gained. */
    private static final double PROMISE_WORTH_A_STEP = 0.1;

    private static final double LEAST_DAMPING = 0.001;
    private static final int WORK_PER_CHOICE = 7;

    private final Shortlist list;
    private final SmoothDual dual;
    private final double[] step;
    private final double[] trial;
    // The box in which the shortlist can be trusted.
    private final double[] lowest;
    private final double[] highest;
    private final double[] damping;
    private final double[] preconditioner;
    private final double[] residual;
    private final double[] direction;
    private final double[] product;
    /** How far a step may go, in the shortlist's rent steps. */
    private double reach;

    Newton(Market market, Shortlist list) {
        this.list = list;
        dual = new SmoothDual(market, list);
        step = new double[market.resources];
        trial = new double[market.resources];
        lowest = new double[market.resources];
        highest = new double[market.resources];
        damping = new double[market.resources];
        preconditioner = new double[market.resources];
        residual = new double[market.resources];
        direction = new double[market.resources];
        product = new double[market.resources];
    }

    double earned() {
        return dual.earned;
    }

    double undecided() {
        return dual.undecided;
    }

    double softness() {
        return dual.softness;
    }

    /**
     * Improves the rents in place, until a step promises little beside the softness or the distance to the best bound.
     * False if that never came, or if the rents reached the edge of what the shortlist describes.
     */
    boolean minimise(double[] rent, double tolerance, double bound, Budget budget) {
        reach = FIRST_REACH;
        fence(rent);
        double height = evaluate(rent, budget);
        for (int steps = 0; steps < MOST_STEPS && !budget.exhausted(); steps++) {
            double promise = solve(rent, 0, budget);
            double toGain = Math.max(tolerance, Math.min(dual.softness, Math.abs(bound - dual.earned)));
            if (!(promise > PROMISE_WORTH_A_STEP * toGain) && balanced(rent)) {
                return !fencedIn(rent);
            }
            height = descend(rent, height, budget);
        }
        return false;
    }

    /** Moves the rents along the tangent of the path of minima, for a temperature this many times the present one. */
    void anticipate(double[] rent, double cooling, Budget budget) {
        reach = FIRST_REACH;
        fence(rent);
        solve(rent, cooling - 1, budget);
        project(rent, 1);
        System.arraycopy(trial, 0, rent, 0, rent.length);
    }

    private void fence(double[] rent) {
        for (int c = 0; c < rent.length; c++) {
            lowest[c] = Math.max(0, rent[c] - FENCE * list.rentStep[c]);
            highest[c] = rent[c] + FENCE * list.rentStep[c];
        }
    }

    /** A damped step can promise little while the rents are far off. What they leave idle or overused shows that. */
    private boolean balanced(double[] rent) {
        double imbalance = 0;
        for (int c = 0; c < rent.length; c++) {
            if (rent[c] > lowest[c] ? rent[c] < highest[c] : dual.gradient[c] < 0) {
                imbalance += Math.abs(dual.gradient[c]);
            }
        }
        return imbalance <= MOST_IMBALANCE * rent.length / 2;
    }

    private boolean fencedIn(double[] rent) {
        for (int c = 0; c < rent.length; c++) {
            if (rent[c] > 0 && (rent[c] <= lowest[c] || rent[c] >= highest[c])) {
                return true;
            }
        }
        return false;
    }

    private double descend(double[] rent, double height, Budget budget) {
        double length = 1;
        for (int tries = 0; tries < MOST_BACKTRACKS && !budget.exhausted(); tries++) {
            project(rent, length);
            double lower = evaluate(trial, budget);
            if (lower < height) {
                System.arraycopy(trial, 0, rent, 0, rent.length);
                reach *= tries == 0 ? 2 : Math.max(length, 0.1);
                return lower;
            }
            length *= 0.35;
        }
        reach *= 0.01;
        return evaluate(rent, budget);
    }

    private void project(double[] rent, double length) {
        for (int c = 0; c < rent.length; c++) {
            double moved = rent[c] + length * step[c];
            trial[c] = Double.isNaN(moved) ? rent[c] : Math.max(lowest[c], Math.min(highest[c], moved));
        }
    }

    private double evaluate(double[] rent, Budget budget) {
        budget.spend((long) WORK_PER_CHOICE * list.size() + rent.length);
        return dual.evaluate(rent);
    }

    /** Sets the step, and gives the fall that its slope promises. */
    private double solve(double[] rent, double warming, Budget budget) {
        for (int c = 0; c < rent.length; c++) {
            double slope = dual.gradient[c] + warming * dual.drift[c];
            // Without curvature, this damping gives a step of exactly the radius.
            double radius = reach * list.rentStep[c];
            double room = slope > 0 ? rent[c] - lowest[c] : highest[c] - rent[c];
            boolean free = room > 0;
            damping[c] = free ? Math.max(Math.abs(slope) / Math.min(radius, 2 * room), LEAST_DAMPING / radius) : 0;
            preconditioner[c] = free ? 1 / (dual.diagonal[c] + damping[c]) : 0;
            residual[c] = free ? -slope : 0;
        }
        conjugateGradients(budget);
        double promise = 0;
        for (int c = 0; c < rent.length; c++) {
            promise -= dual.gradient[c] * step[c];
        }
        return promise;
    }

    private void conjugateGradients(Budget budget) {
        Arrays.fill(step, 0);
        Arrays.fill(direction, 0);
        double norm = residualNorm();
        double enough = norm * RESIDUAL_LEFT;
        double carry = 0;
        for (int steps = 0; steps < MOST_CONJUGATE_STEPS && norm > enough; steps++) {
            for (int c = 0; c < step.length; c++) {
                direction[c] = preconditioner[c] * residual[c] + carry * direction[c];
                product[c] = damping[c] * direction[c];
            }
            dual.addCurvature(direction, product);
            double curvature = 0;
            for (int c = 0; c < step.length; c++) {
                curvature += direction[c] * product[c];
            }
            if (!(curvature > 0) || !budget.spend(2L * dual.splitChoices() + step.length)) {
                return;
            }
            double length = norm / curvature;
            for (int c = 0; c < step.length; c++) {
                step[c] += length * direction[c];
                residual[c] -= length * product[c];
            }
            double next = residualNorm();
            carry = next / norm;
            norm = next;
        }
    }

    private double residualNorm() {
        double norm = 0;
        for (int c = 0; c < step.length; c++) {
            norm += preconditioner[c] * residual[c] * residual[c];
        }
        return norm;
    }
}
