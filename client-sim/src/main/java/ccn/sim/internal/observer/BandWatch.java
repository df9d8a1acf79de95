package ccn.sim.internal.observer;

import ccn.v1.Band;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.random.RandomGenerator;

/** What one band's primary hears, and what it may hear. */
final class BandWatch {
    /** The coordinator rounds its sums and powers in another order. */
    private static final double ROUNDING = 1e-9;

    /** A higher limit that was in force less than a lease ago. */
    private record Allowance(double limitMw, long untilNanos) {}

    private final Map<Transmission, Double> heardMw = new LinkedHashMap<>();
    private final List<Allowance> allowances = new ArrayList<>();
    private Band band;
    private boolean primaryOn;

    /** Exact, so that a loud radio that has gone leaves no rounding behind. */
    private BigDecimal totalMw = BigDecimal.ZERO;

    private long usedHz;
    private boolean over;
    private long draws;
    private long drawsOver;
    private boolean chanceBroken;

    BandWatch(Band band, boolean primaryOn) {
        this.band = band;
        this.primaryOn = primaryOn;
    }

    Band band() {
        return band;
    }

    boolean primaryOn() {
        return primaryOn;
    }

    /** Whether this is the same place in the spectrum, with the same primary, under whatever rules. */
    boolean isSamePlaceAs(Band other) {
        return band.getLowHz() == other.getLowHz()
                && band.getHighHz() == other.getHighHz()
                && band.getPrimary().equals(other.getPrimary())
                && band.getPathLoss().equals(other.getPathLoss())
                && band.getSensingWindow().equals(other.getSensingWindow());
    }

    boolean holds(Transmission transmission) {
        return transmission.lowHz() >= band.getLowHz()
                && transmission.highHz() <= band.getHighHz()
                && !(band.getSensingWindow().getHighHz()
                                > band.getSensingWindow().getLowHz()
                        && transmission.overlaps(
                                band.getSensingWindow().getLowHz(),
                                band.getSensingWindow().getHighHz()));
    }

    /** With 0, nobody may transmit. */
    double limitMw() {
        if (band.getClosed()) {
            return 0;
        }
        return primaryOn || !band.getSensed() ? band.getInterferenceLimitMw() : band.getAbsentLimitMw();
    }

    void change(Band newBand, boolean newPrimaryOn, long graceEndNanos) {
        double beforeMw = limitMw();
        band = newBand;
        primaryOn = newPrimaryOn;
        if (limitMw() < beforeMw) {
            allow(beforeMw, graceEndNanos);
        }
    }

    void allow(double limitMw, long untilNanos) {
        allowances.add(new Allowance(limitMw, untilNanos));
    }

    private double toleratedMw(long nowNanos) {
        allowances.removeIf(allowance -> allowance.untilNanos() < nowNanos);
        double toleratedMw = limitMw();
        for (Allowance allowance : allowances) {
            toleratedMw = Math.max(toleratedMw, allowance.limitMw());
        }
        return toleratedMw * (1 + ROUNDING);
    }

    void add(Transmission transmission) {
        double mw = transmission.powerMw() * Propagation.gainToPrimary(band, transmission.xM(), transmission.yM());
        heardMw.put(transmission, mw);
        totalMw = totalMw.add(new BigDecimal(mw));
        usedHz += transmission.highHz() - transmission.lowHz();
    }

    void remove(Transmission transmission) {
        totalMw = totalMw.subtract(new BigDecimal(Objects.requireNonNull(heardMw.remove(transmission))));
        usedHz -= transmission.highHz() - transmission.lowHz();
    }

    Set<Transmission> transmissions() {
        return heardMw.keySet();
    }

    double totalMw() {
        return totalMw.doubleValue();
    }

    long usedHz() {
        return usedHz;
    }

    /** Returns true once each time that the band goes over its limit. */
    boolean goesOver(long nowNanos) {
        boolean wasOver = over;
        double toleratedMw = toleratedMw(nowNanos);
        over = !heardMw.isEmpty()
                && Double.isFinite(toleratedMw)
                && (toleratedMw == 0 || totalMw.compareTo(new BigDecimal(toleratedMw)) > 0);
        return over && !wasOver;
    }

    /**
     * Draws fresh shadowing for every path. Returns true, once, when the limit has been passed so much more often than
     * the band's epsilon that chance would do so less than once in 10^9 looks.
     */
    boolean drawBreaksChance(double shadowingDb, RandomGenerator random, long nowNanos) {
        if (heardMw.isEmpty() || shadowingDb == 0) {
            return false;
        }
        double sumMw = 0;
        for (double medianMw : heardMw.values()) {
            sumMw += medianMw * Propagation.ratio(shadowingDb * random.nextGaussian());
        }
        draws++;
        drawsOver += sumMw > toleratedMw(nowNanos) ? 1 : 0;
        double expected = band.getEpsilon() * draws;
        if (chanceBroken || expected == 0 || drawsOver <= expected) {
            return false;
        }
        // Chernoff: P(k or more) <= exp(-(k ln(k / mean) - k + mean)).
        chanceBroken = drawsOver * Math.log(drawsOver / expected) - drawsOver + expected > Math.log(1e9);
        return chanceBroken;
    }

    long draws() {
        return draws;
    }

    long drawsOver() {
        return drawsOver;
    }
}
