package ccn.solver.internal;

/**
 * What a search found.
 *
 * @param bandOf a feasible answer: each request's band, or {@link Problem#NONE}
 * @param bound no feasible answer is worth more; equal to {@code value} when that is proven optimal
 */
@SuppressWarnings("ArrayRecordComponent") // Handed on, never compared.
public record Outcome(int[] bandOf, double value, double bound, double[] pricePerHz, double[] pricePerMw) {
    public boolean optimal() {
        return bound <= value;
    }
}
