package ccn.solver.internal.online;

import ccn.solver.Band;
import ccn.solver.Emission;
import ccn.solver.internal.protection.InterferenceBudget;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** The free segments and the interference budget of one band. */
public final class Shelf {
    private final Band band;
    private final InterferenceBudget heard;
    /** From each gap's low edge to its high edge. Gaps never touch. */
    private final NavigableMap<Long, Long> gapsHz = new TreeMap<>();

    public Shelf(Band band) {
        this.band = band;
        heard = InterferenceBudget.of(band.protection());
        band.background().forEach(heard::add);
        gapsHz.put(band.lowHz(), band.lowHz() + band.bandwidthHz());
    }

    public boolean fits(long widthHz, Emission emission) {
        return tightestGap(widthHz) >= 0 && heard.admits(emission, band.interferenceLimitMw());
    }

    /** Takes a segment that {@link #fits} from the tightest gap, and returns its low edge. */
    public long take(long widthHz, Emission emission) {
        long lowHz = tightestGap(widthHz);
        long gapHighHz = gapsHz.remove(lowHz);
        if (lowHz + widthHz < gapHighHz) {
            gapsHz.put(lowHz + widthHz, gapHighHz);
        }
        heard.add(emission);
        return lowHz;
    }

    public void giveBack(long lowHz, long highHz, Emission emission) {
        heard.remove(emission);
        Long aboveHighHz = gapsHz.remove(highHz);
        Map.Entry<Long, Long> below = gapsHz.lowerEntry(lowHz);
        boolean touches = below != null && below.getValue() == lowHz;
        gapsHz.put(below != null && touches ? below.getKey() : lowHz, aboveHighHz == null ? highHz : aboveHighHz);
    }

    private long tightestGap(long widthHz) {
        long lowHz = -1;
        long tightestHz = Long.MAX_VALUE;
        for (Map.Entry<Long, Long> gap : gapsHz.entrySet()) {
            long gapHz = gap.getValue() - gap.getKey();
            if (gapHz >= widthHz && gapHz < tightestHz) {
                lowHz = gap.getKey();
                tightestHz = gapHz;
            }
        }
        return lowHz;
    }
}
