package ccn.solver;

/**
 * What one transmitter puts into one primary's receiver.
 *
 * @param interferenceMw the nominal figure, which is the median under shadowing
 * @param shadowingDb the standard deviation of its log-normal shadowing, up to 12 dB
 * @param errorMw the most that it may exceed the nominal figure by
 */
public record Emission(double interferenceMw, double shadowingDb, double errorMw) {
    public Emission {
        Amounts.amount("interference_mw", interferenceMw);
        Amounts.upTo("shadowing_db", shadowingDb, Amounts.MAX_SHADOWING_DB);
        Amounts.amount("interference_error_mw", errorMw);
    }
}
