package ccn.solver.internal.protection;

/**
 * The discrete Fourier transform of {@link #SIZE} real numbers. It is written here because the solver library has no
 * dependencies. A transform holds the real parts of frequencies 0 to SIZE / 2, and then their imaginary parts.
 */
final class Fourier {
    static final int SIZE = 1024;
    static final int BINS = SIZE / 2 + 1;

    private static final double[] COSINE = new double[SIZE / 2];
    private static final double[] SINE = new double[SIZE / 2];

    static {
        for (int k = 0; k < SIZE / 2; k++) {
            COSINE[k] = Math.cos(2 * Math.PI * k / SIZE);
            SINE[k] = -Math.sin(2 * Math.PI * k / SIZE);
        }
    }

    private Fourier() {}

    static double[] forward(double[] values) {
        double[] real = new double[SIZE];
        double[] imaginary = new double[SIZE];
        for (int k = 0; k < SIZE; k++) {
            real[reversed(k)] = values[k];
        }
        butterflies(real, imaginary);
        double[] transform = new double[2 * BINS];
        System.arraycopy(real, 0, transform, 0, BINS);
        System.arraycopy(imaginary, 0, transform, BINS, BINS);
        return transform;
    }

    static double[] inverse(double[] transform) {
        double[] real = new double[SIZE];
        double[] imaginary = new double[SIZE];
        for (int k = 0; k < SIZE; k++) {
            int bin = Math.min(k, SIZE - k);
            real[reversed(k)] = transform[bin] / SIZE;
            imaginary[reversed(k)] = (k == bin ? -transform[BINS + bin] : transform[BINS + bin]) / SIZE;
        }
        butterflies(real, imaginary);
        return real;
    }

    /** Makes {@code product} the transform of the circular convolution of the two. */
    static void multiply(double[] product, double[] factor) {
        for (int k = 0; k < BINS; k++) {
            double real = product[k] * factor[k] - product[BINS + k] * factor[BINS + k];
            product[BINS + k] = product[k] * factor[BINS + k] + product[BINS + k] * factor[k];
            product[k] = real;
        }
    }

    private static int reversed(int index) {
        return Integer.reverse(index) >>> Integer.numberOfLeadingZeros(SIZE - 1);
    }

    private static void butterflies(double[] real, double[] imaginary) {
        for (int half = 1; half < SIZE; half *= 2) {
            int stride = SIZE / (2 * half);
            for (int k = 0; k < half; k++) {
                double cosine = COSINE[k * stride];
                double sine = SINE[k * stride];
                for (int even = k; even < SIZE; even += 2 * half) {
                    int odd = even + half;
                    double turnedReal = cosine * real[odd] - sine * imaginary[odd];
                    double turnedImaginary = cosine * imaginary[odd] + sine * real[odd];
                    real[odd] = real[even] - turnedReal;
                    imaginary[odd] = imaginary[even] - turnedImaginary;
                    real[even] += turnedReal;
                    imaginary[even] += turnedImaginary;
                }
            }
        }
    }
}
