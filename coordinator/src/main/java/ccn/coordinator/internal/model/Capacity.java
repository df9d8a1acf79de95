package ccn.coordinator.internal.model;

/** Shannon's capacity of a link. */
final class Capacity {
    private static final double STEP = 0.25;

    private Capacity() {}

    static double bitsPerHz(Ask.Modelled link) {
        double snr = Math.pow(10, link.snrDb() / 10);
        return (link.fading() ? rayleighNats(snr) : Math.log1p(snr)) / Math.log(2);
    }

    /**
     * The mean of ln(1 + snr g) over an exponential gain g. With g = e^u the integrand is smooth and dies away at both
     * ends, where the trapezoid rule is exact to ten digits.
     */
    private static double rayleighNats(double snr) {
        double sum = 0;
        for (double u = -25; u <= 4; u += STEP) {
            double gain = Math.exp(u);
            sum += Math.log1p(snr * gain) * Math.exp(u - gain);
        }
        return sum * STEP;
    }
}
