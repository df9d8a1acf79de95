package ccn.client;

import java.util.List;

/** What a radio's transmission would cost the primaries, and what it would yield. */
public sealed interface Link {
    /**
     * The coordinator works out interference from its path-loss model, and throughput from Shannon's formula.
     *
     * @param fading the link is Rayleigh-faded, with {@code snrDb} as its mean
     */
    record Modelled(double xM, double yM, double powerDbm, double snrDb, boolean fading) implements Link {
        public Modelled {
            Numbers.requireFinite("xM", xM);
            Numbers.requireFinite("yM", yM);
            Numbers.requireFinite("powerDbm", powerDbm);
            Numbers.requireFinite("snrDb", snrDb);
        }

        public Modelled(double xM, double yM, double powerDbm, double snrDb) {
            this(xM, yM, powerDbm, snrDb, false);
        }
    }

    /** The radio's own figures, where the operator allows them. Bands that are not listed are closed to it. */
    record Measured(List<MeasuredBand> bands) implements Link {
        public Measured {
            bands = List.copyOf(bands);
        }
    }

    /**
     * A radio's figures for one band.
     *
     * @param interferenceMw what the band's primary would hear; the median, under shadowing
     * @param interferenceErrorMw the most that the interference may exceed its figure by
     */
    record MeasuredBand(String bandId, double interferenceMw, double throughputBps, double interferenceErrorMw) {
        public MeasuredBand {
            Numbers.requireAmount("interferenceMw", interferenceMw);
            Numbers.requireAmount("throughputBps", throughputBps);
            Numbers.requireAmount("interferenceErrorMw", interferenceErrorMw);
        }
    }
}
