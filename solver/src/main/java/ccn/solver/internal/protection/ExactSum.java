package ccn.solver.internal.protection;

import java.util.Arrays;

/**
 * A sum with no rounding error, kept as doubles whose bits do not overlap (Shewchuk's expansion). A loud radio that came
 * and went leaves nothing behind among quiet ones.
 */
final class ExactSum {
    private double[] parts = new double[4];
    private int count;

    void add(double amount) {
        double carry = amount;
        int kept = 0;
        for (int k = 0; k < count; k++) {
            double sum = carry + parts[k];
            double taken = sum - carry;
            double lost = (carry - (sum - taken)) + (parts[k] - taken);
            if (lost != 0) {
                parts[kept++] = lost;
            }
            carry = sum;
        }
        if (kept == parts.length) {
            parts = Arrays.copyOf(parts, 2 * kept);
        }
        parts[kept] = carry;
        count = kept + 1;
    }

    double total() {
        double total = 0;
        for (int k = count - 1; k >= 0; k--) {
            total += parts[k];
        }
        return total;
    }
}
