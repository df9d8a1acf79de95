package ccn.systemtests.fuzz;

import ccn.coordinator.internal.config.ConfigReader;
import ccn.coordinator.internal.config.Overrides;
import ccn.input.internal.Document;
import ccn.input.internal.InputException;
import ccn.input.internal.TextFiles;
import ccn.input.internal.instance.InstanceReader;
import ccn.sdr.internal.sweep.SweepReader;
import ccn.sim.internal.scenario.ScenarioReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.util.regex.Pattern;

/** A reader may refuse a file with an InputException. Anything else that it throws is a finding. */
public final class Readers {
    /** These would have the reader look up names and open files of the fuzzer's choosing. An escape could spell them. */
    private static final Pattern REACHES_OUT = Pattern.compile("address|_file|_env|\\\\");

    private static String target = "";

    private Readers() {}

    public static void fuzzerInitialize(String[] arguments) {
        target = arguments[0];
    }

    public static void fuzzerTestOneInput(byte[] file) throws IOException {
        try {
            read(new ByteArrayInputStream(file));
        } catch (InputException refused) {
            if (!refused.getMessage().startsWith("fuzz")) {
                throw new AssertionError("the error does not name the file", refused);
            }
        }
    }

    private static void read(InputStream bytes) throws IOException {
        switch (target) {
            case "config" -> {
                String text = text(bytes);
                if (!REACHES_OUT.matcher(text).find()) {
                    ConfigReader.parse(text, "fuzz", Overrides.NONE);
                }
            }
            case "scenario" -> ScenarioReader.read(Document.parse(text(bytes), "fuzz"));
            case "instance" -> InstanceReader.read(bytes, "fuzz");
            case "sweep" -> {
                try (SweepReader sweeps = new SweepReader(bytes, "fuzz", warning -> {})) {
                    while (sweeps.next() != null) {
                        // Reading them is the test.
                    }
                }
            }
            default -> throw new IllegalArgumentException("no reader " + target);
        }
    }

    private static String text(InputStream bytes) throws IOException {
        StringWriter text = new StringWriter();
        TextFiles.open(bytes, "fuzz").transferTo(text);
        return text.toString();
    }
}
