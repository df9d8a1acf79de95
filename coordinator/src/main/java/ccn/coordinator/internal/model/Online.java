package ccn.coordinator.internal.model;

/**
 * How immediate requests are answered.
 *
 * @param reserve the share of each band's bandwidth and limit that epochs leave to immediate requests
 */
public record Online(Policy policy, double reserve) {
    public static final Online DEFAULTS = new Online(Policy.PRICES, 0);

    /** How a band is chosen, or the request refused. */
    public enum Policy {
        FIRST_FIT,
        PRICES,
        SAMPLING
    }
}
