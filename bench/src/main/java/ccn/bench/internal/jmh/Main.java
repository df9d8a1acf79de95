package ccn.bench.internal.jmh;

import java.io.IOException;

/** {@code bench/run jmh [PATTERN] [JMH FLAGS]} runs the JMH benchmarks of this module, in whichever package. */
public final class Main {
    private Main() {}

    public static void main(String[] args) throws IOException {
        org.openjdk.jmh.Main.main(args);
    }
}
