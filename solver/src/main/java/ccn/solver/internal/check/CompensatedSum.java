package ccn.solver.internal.check;

/** Neumaier's sum, whose error does not grow with the number of terms. */
final class CompensatedSum {
    private double sum;
    private double lost;

    void add(double term) {
        double next = sum + term;
        lost += Math.abs(sum) >= Math.abs(term) ? (sum - next) + term : (term - next) + sum;
        sum = next;
    }

    double total() {
        return sum + lost;
    }
}
