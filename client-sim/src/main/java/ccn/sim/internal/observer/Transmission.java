package ccn.sim.internal.observer;

/** What one radio really has on the air, and from where. */
public record Transmission(String radioId, long lowHz, long highHz, double xM, double yM, double powerMw) {
    boolean overlaps(long otherLowHz, long otherHighHz) {
        return lowHz < otherHighHz && otherLowHz < highHz;
    }
}
