package ccn.solver;

import java.util.List;

/** A primary's band: the spectrum on offer, and how much interference the primary tolerates. Immutable. */
public final class Band {
    private final String id;
    private final long lowHz;
    private final long bandwidthHz;
    private final double interferenceLimitMw;
    private final Protection protection;
    private final List<Emission> background;

    private Band(
            String id, long lowHz, long bandwidthHz, double limitMw, Protection protection, List<Emission> background) {
        this.id = id;
        this.lowHz = Amounts.hertz("low_hz", lowHz, 0);
        this.bandwidthHz = Amounts.hertz("bandwidth_hz", bandwidthHz, 0);
        this.interferenceLimitMw = Amounts.amount("interference_limit_mw", limitMw);
        this.protection = protection;
        this.background = List.copyOf(background);
    }

    /** A band that starts at 0 Hz, with nominal protection and no background. */
    public static Band of(String id, long bandwidthHz, double interferenceLimitMw) {
        return new Band(id, 0, bandwidthHz, interferenceLimitMw, Protection.NOMINAL, List.of());
    }

    public Band withLowHz(long newLowHz) {
        return new Band(id, newLowHz, bandwidthHz, interferenceLimitMw, protection, background);
    }

    public Band withProtection(Protection newProtection) {
        return new Band(id, lowHz, bandwidthHz, interferenceLimitMw, newProtection, background);
    }

    /** Emissions that count against the limit whatever is decided. If they break it alone, nothing is added. */
    public Band withBackground(List<Emission> emissions) {
        return new Band(id, lowHz, bandwidthHz, interferenceLimitMw, protection, emissions);
    }

    public String id() {
        return id;
    }

    public long lowHz() {
        return lowHz;
    }

    public long bandwidthHz() {
        return bandwidthHz;
    }

    public double interferenceLimitMw() {
        return interferenceLimitMw;
    }

    public Protection protection() {
        return protection;
    }

    public List<Emission> background() {
        return background;
    }
}
