package ccn.cli.internal.sim;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The terminal that standard output goes to. */
record Screen(int rows, int columns, boolean colour) {
    private static final Pattern SIZE = Pattern.compile("([1-9]\\d{0,3}) ([1-9]\\d{0,3})\\s*");
    private static final int LEAST_ROWS = 12;
    private static final int LEAST_COLUMNS = 72;

    /** Empty unless output goes to a terminal that can be redrawn, and that is large enough. */
    static Optional<Screen> detect() {
        String kind = System.getenv("TERM");
        if (!isTerminal() || kind == null || kind.equals("dumb")) {
            return Optional.empty();
        }
        String noColour = System.getenv("NO_COLOR");
        Matcher size = SIZE.matcher(askSize());
        boolean known = size.matches();
        return Optional.of(new Screen(
                        known ? Integer.parseInt(size.group(1)) : 24,
                        known ? Integer.parseInt(size.group(2)) : 80,
                        noColour == null || noColour.isEmpty()))
                .filter(screen -> screen.rows >= LEAST_ROWS && screen.columns >= LEAST_COLUMNS);
    }

    /** From Java 22 there may be a console without a terminal, and a method to tell. */
    @SuppressWarnings("SystemConsoleNull")
    private static boolean isTerminal() {
        if (System.console() == null) {
            return false;
        }
        try {
            return (Boolean) java.io.Console.class.getMethod("isTerminal").invoke(System.console());
        } catch (ReflectiveOperationException olderJava) {
            return true;
        }
    }

    private static String askSize() {
        try {
            Process stty = new ProcessBuilder("stty", "size")
                    .redirectInput(new File("/dev/tty"))
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            return new String(stty.getInputStream().readNBytes(32), StandardCharsets.US_ASCII);
        } catch (IOException noStty) {
            return "";
        }
    }
}
