package ccn.solver.internal.price;

import ccn.solver.internal.Problem;

/** Prices in the units of the objective, and a bound that no feasible answer exceeds. */
@SuppressWarnings("ArrayRecordComponent") // Handed on, never compared.
public record Priced(double[] perHz, double[] perMw, double bound, Guide guide) {
    /**
     * Slightly blurred prices. Where the exact ones leave bands tied, these send a request where it disturbs least.
     *
     * @param blur profits that differ by about this share of a request's value are still ties
     */
    public record Guide(double[] perHz, double[] perMw, double blur) {}

    /** The request's value in a band that is open to it, less the price of what it uses there. */
    public double profit(Problem problem, int request, int band) {
        return problem.value(request, band)
                - perHz[band] * problem.width[request]
                - perMw[band] * problem.load[request][band];
    }

    /** What all the bands together cost at these prices: the part of the bound that is contended for. */
    public double rent(Problem problem) {
        double rent = 0;
        for (int j = 0; j < problem.bands; j++) {
            rent += perHz[j] * problem.capacity[j] + perMw[j] * Math.max(0, problem.limit[j]);
        }
        return rent;
    }
}
