package ccn.cli.internal.sim;

import java.util.Locale;

/** The demo's config: television channels, whose primaries stand in a ring around the radios. */
public final class DemoPlan {
    private static final int FIRST_CHANNEL = 21;
    private static final int FIRST_LOW_MHZ = 470;
    private static final int WIDTH_MHZ = 8;
    private static final int SENSED_EVERY = 4;
    private static final double RING_M = 3_000;

    private DemoPlan() {}

    public static String yaml(int bands) {
        StringBuilder yaml = new StringBuilder("""
                zone: demo
                max_radios: 2000000
                path_loss: {model: log-distance, exponent: 3.5}
                sensing: {hold_off: 1s, max_age: 3s}
                bands:
                """);
        for (int band = 0; band < bands; band++) {
            double angle = 2 * Math.PI * band / bands;
            yaml.append(String.format(
                    Locale.ROOT,
                    "- {id: ch%d, low: %dMHz, width: %dMHz, limit: -105dBm, primary: {x: %dm, y: %dm}%s}%n",
                    FIRST_CHANNEL + band,
                    FIRST_LOW_MHZ + band * WIDTH_MHZ,
                    WIDTH_MHZ,
                    Math.round(RING_M * Math.cos(angle)),
                    Math.round(RING_M * Math.sin(angle)),
                    band % SENSED_EVERY == 0 ? ", while_present: vacate" : ""));
        }
        return yaml.toString();
    }
}
