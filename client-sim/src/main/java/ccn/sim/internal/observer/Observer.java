package ccn.sim.internal.observer;

import ccn.input.internal.Units;
import ccn.v1.Band;
import ccn.v1.BandPlan;
import ccn.v1.FrequencyRange;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * Checks the safety rule at every change: no two transmissions overlap, each lies inside a band and outside its sensing
 * window, and no primary hears more than its limit. It believes nothing that the coordinator computed.
 *
 * <p>After a primary appears, a limit drops or a band is redrawn, the rule as it was is tolerated for one lease. An
 * overlap is never tolerated.
 */
public final class Observer {
    private final Consumer<String> onViolation;
    private final Airwaves airwaves = new Airwaves();
    private final Map<Transmission, BandWatch> homes = new HashMap<>();
    private final Set<String> primariesOn = new HashSet<>();

    /** Outside every band, and still within the lease after the bands were redrawn. */
    private final Set<Transmission> strays = new HashSet<>();

    private final TreeMap<Long, BandWatch> byLowHz = new TreeMap<>();
    private Map<String, BandWatch> byId = Map.of();
    private long leaseNanos;
    private long redrawGraceEndNanos = Long.MIN_VALUE;
    private long violations;

    /** The consumer is given a sentence for each violation. */
    public Observer(Consumer<String> onViolation) {
        this.onViolation = onViolation;
    }

    public long violations() {
        return violations;
    }

    public int onAir() {
        return airwaves.count();
    }

    public void plan(BandPlan plan, long newLeaseNanos, long nowNanos) {
        long graceEndNanos = nowNanos + Math.max(leaseNanos, newLeaseNanos);
        leaseNanos = newLeaseNanos;
        boolean redrawn = plan.getBandsCount() != byId.size();
        Map<String, BandWatch> watches = new LinkedHashMap<>();
        for (Band band : plan.getBandsList()) {
            BandWatch watch = byId.get(band.getId());
            if (watch != null && watch.isSamePlaceAs(band)) {
                watch.change(band, watch.primaryOn(), graceEndNanos);
            } else {
                watch = new BandWatch(band, primariesOn.contains(band.getId()));
                redrawn = true;
                if (!byId.isEmpty()) {
                    watch.allow(Double.POSITIVE_INFINITY, graceEndNanos);
                }
            }
            watches.put(band.getId(), watch);
        }
        if (redrawn && !byId.isEmpty()) {
            redrawGraceEndNanos = graceEndNanos;
        }
        byId = watches;
        if (redrawn) {
            byLowHz.clear();
            watches.values().forEach(watch -> byLowHz.put(watch.band().getLowHz(), watch));
            Collection<Transmission> all = airwaves.all();
            all.forEach(this::unplace);
            all.forEach(transmission -> place(transmission, nowNanos));
        }
    }

    public void primary(String bandId, boolean on, long nowNanos) {
        if (on) {
            primariesOn.add(bandId);
        } else {
            primariesOn.remove(bandId);
        }
        BandWatch watch = byId.get(bandId);
        if (watch != null) {
            check(watch, nowNanos);
            watch.change(watch.band(), on, nowNanos + leaseNanos);
        }
    }

    public boolean isPrimaryOn(String bandId) {
        return primariesOn.contains(bandId);
    }

    public boolean mustBeEmpty(String bandId) {
        BandWatch watch = byId.get(bandId);
        return watch == null || watch.limitMw() == 0;
    }

    /** A radio goes on the air, or changes what it has there. */
    public void start(Transmission transmission, long nowNanos) {
        stop(transmission.radioId(), nowNanos);
        Transmission hit = airwaves.add(transmission);
        if (hit != null) {
            violate(describe(transmission) + " overlaps " + describe(hit));
        }
        place(transmission, nowNanos);
    }

    public void stop(String radioId, long nowNanos) {
        Transmission transmission = airwaves.remove(radioId);
        if (transmission == null) {
            return;
        }
        // A grace may have ended since the last tick.
        checkStrays(nowNanos);
        BandWatch home = homes.get(transmission);
        if (home != null) {
            check(home, nowNanos);
        }
        unplace(transmission);
        if (home != null) {
            check(home, nowNanos);
        }
    }

    /** Finds what has outstayed its lease. */
    public void tick(long nowNanos) {
        checkStrays(nowNanos);
        byId.values().forEach(watch -> check(watch, nowNanos));
    }

    /** Tries each band once under fresh shadowing: of the given deviation, or else of the one in the plan. */
    public void drawShadowing(@Nullable Double shadowingDb, RandomGenerator random, long nowNanos) {
        for (BandWatch watch : byId.values()) {
            Band band = watch.band();
            if (watch.drawBreaksChance(shadowingDb == null ? band.getShadowingDb() : shadowingDb, random, nowNanos)) {
                violate("shadowing took band " + band.getId() + " over its limit in " + watch.drawsOver() + " of "
                        + watch.draws() + " draws, but its epsilon is " + Units.formatNumber(band.getEpsilon()));
            }
        }
    }

    /** The share of all draws in which shadowing took a band over its limit; null if there was none. */
    public @Nullable Double shadowedOverLimit() {
        long draws = byId.values().stream().mapToLong(BandWatch::draws).sum();
        long over = byId.values().stream().mapToLong(BandWatch::drawsOver).sum();
        return draws == 0 ? null : (double) over / (double) draws;
    }

    public Collection<Transmission> transmissionsIn(String bandId) {
        BandWatch watch = byId.get(bandId);
        return watch == null ? List.of() : watch.transmissions();
    }

    private void place(Transmission transmission, long nowNanos) {
        Map.Entry<Long, BandWatch> below = byLowHz.floorEntry(transmission.lowHz());
        if (below != null && below.getValue().holds(transmission)) {
            homes.put(transmission, below.getValue());
            below.getValue().add(transmission);
            check(below.getValue(), nowNanos);
        } else {
            strays.add(transmission);
            checkStrays(nowNanos);
        }
    }

    private void unplace(Transmission transmission) {
        BandWatch home = homes.remove(transmission);
        if (home != null) {
            home.remove(transmission);
        } else {
            strays.remove(transmission);
        }
    }

    private void checkStrays(long nowNanos) {
        if (nowNanos > redrawGraceEndNanos && !strays.isEmpty()) {
            strays.forEach(stray -> violate(describe(stray) + " is outside the bands, or in a sensing window"));
            strays.clear();
        }
    }

    private void check(BandWatch watch, long nowNanos) {
        if (!watch.goesOver(nowNanos)) {
            return;
        }
        String band = "band " + watch.band().getId();
        violate(
                watch.limitMw() == 0
                        ? describe(watch.transmissions().iterator().next()) + " is in " + band + ", which must be empty"
                        : "the primary of " + band + " hears " + Units.formatPower(watch.totalMw())
                                + ", above its limit of " + Units.formatPower(watch.limitMw()));
    }

    private void violate(String sentence) {
        violations++;
        onViolation.accept(sentence);
    }

    private static String describe(Transmission transmission) {
        return transmission.radioId() + " on " + Units.formatHertz(transmission.lowHz()) + " to "
                + Units.formatHertz(transmission.highHz());
    }

    /** Every band, each cut into this many cells. */
    public List<BandPicture> picture(int cells) {
        List<BandPicture> pictures = new ArrayList<>();
        for (BandWatch watch : byId.values()) {
            Band band = watch.band();
            pictures.add(new BandPicture(
                    band.getId(),
                    band.getLowHz(),
                    band.getHighHz(),
                    watch.transmissions().size(),
                    watch.usedHz(),
                    watch.totalMw(),
                    watch.limitMw(),
                    watch.primaryOn(),
                    band.getClosed(),
                    slice(band, cells)));
        }
        return pictures;
    }

    private List<Long> slice(Band band, int cells) {
        FrequencyRange window = band.getSensingWindow();
        List<Long> slices = new ArrayList<>(cells);
        for (int i = 0; i < cells; i++) {
            long middleHz = band.getLowHz() + (band.getHighHz() - band.getLowHz()) * (2L * i + 1) / (2L * cells);
            Transmission there = airwaves.within(middleHz, middleHz + 1);
            boolean inWindow = middleHz >= window.getLowHz() && middleHz < window.getHighHz();
            slices.add(there != null ? there.lowHz() : inWindow ? BandPicture.SENSING_WINDOW : BandPicture.IDLE);
        }
        return slices;
    }
}
