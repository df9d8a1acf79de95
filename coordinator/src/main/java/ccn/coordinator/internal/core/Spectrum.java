package ccn.coordinator.internal.core;

import ccn.coordinator.internal.model.Ask;
import ccn.coordinator.internal.model.BandSpec;
import ccn.coordinator.internal.model.Demand;
import ccn.coordinator.internal.model.Grid;
import ccn.coordinator.internal.model.ZoneSpec;
import ccn.coordinator.internal.sensing.Fusion;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The zone's config and the ledgers of its bands. */
final class Spectrum {
    private ZoneSpec spec;
    private List<Grid> grids = List.of();
    private List<BandLedger> bands = List.of();
    private Map<String, BandLedger> byId = Map.of();
    /** Grants from another band plan. No ledger counts them, so the bands that they touch grant nothing meanwhile. */
    private final Set<Holding> strays = new LinkedHashSet<>();

    Spectrum(ZoneSpec spec) {
        this.spec = spec;
        adopt(spec, List.of());
    }

    /** Takes up a config, and returns the grants that do not fit it. */
    List<Holding> adopt(ZoneSpec newSpec, List<Holding> holdings) {
        spec = newSpec;
        grids = Grid.of(spec);
        Map<String, BandLedger> ledgers = new LinkedHashMap<>();
        for (BandSpec band : spec.bands()) {
            int index = ledgers.size();
            ledgers.put(band.id(), new BandLedger(index, band, grids.get(index), fusion(band, byId.get(band.id()))));
        }
        byId = ledgers;
        bands = List.copyOf(ledgers.values());
        strays.clear();
        for (Holding holding : holdings) {
            BandLedger band = byId.get(holding.grant.band());
            if (band != null && band.hasRoomFor(holding.grant.segment())) {
                band.add(holding);
            } else {
                holding.band = null;
                strays.add(holding);
            }
        }
        return List.copyOf(strays);
    }

    /** What the sensors have said still holds if they are asked the same question. */
    private static @Nullable Fusion fusion(BandSpec band, @Nullable BandLedger before) {
        BandSpec.Sensing sensing = band.sensing();
        if (sensing == null) {
            return null;
        }
        BandSpec.Sensing old = before == null ? null : before.spec.sensing();
        return before != null
                        && old != null
                        && old.policy().equals(sensing.policy())
                        && before.spec.span().equals(band.span())
                ? before.fusion
                : new Fusion(sensing.policy());
    }

    void remove(Holding holding) {
        if (holding.band == null) {
            strays.remove(holding);
        } else {
            holding.band.remove(holding);
        }
    }

    boolean touchedByStray(BandLedger band) {
        return strays.stream()
                .anyMatch(stray -> stray.grant.band().equals(band.spec.id())
                        || stray.grant.segment().overlaps(band.spec.span()));
    }

    Demand demand(Radio radio, Ask ask) {
        return Demand.of(radio.id, ask, spec, grids, radio.shunned == null ? new BitSet() : radio.shunned);
    }

    ZoneSpec spec() {
        return spec;
    }

    List<Grid> grids() {
        return grids;
    }

    List<BandLedger> bands() {
        return bands;
    }

    @Nullable
    BandLedger band(String id) {
        return byId.get(id);
    }
}
