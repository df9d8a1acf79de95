package ccn.input.internal;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.SplittableRandom;

/** Damages a good file in a few places, from a seed. */
public final class Damage {
    private static final List<String> SPLINTERS = List.of(
            "",
            "{",
            "}",
            "[",
            "]",
            ",",
            ":",
            ": ",
            "\"",
            "'",
            "\\",
            "\\u12",
            "\\U99999999",
            "\\x",
            "\n",
            "\t",
            "- ",
            "? ",
            "&a ",
            "*a",
            "<<: ",
            "!",
            "!!map ",
            "!!seq ",
            "%",
            "|",
            "---\n",
            "#",
            "null",
            "true",
            "-",
            "0",
            ".5",
            "e999",
            "e-999",
            "e-99999999999",
            "NaN",
            "\0",
            "\u001b",
            "ö",
            "[]",
            "{}");

    private Damage() {}

    public static byte[] to(String text, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        StringBuilder damaged = new StringBuilder(text);
        for (int edits = random.nextInt(1, 4); edits > 0; edits--) {
            int from = random.nextInt(damaged.length());
            damaged.replace(
                    from,
                    from + random.nextInt(3) * random.nextInt(4),
                    SPLINTERS.get(random.nextInt(SPLINTERS.size())));
        }
        byte[] bytes = damaged.toString().getBytes(StandardCharsets.UTF_8);
        if (random.nextInt(10) == 0) {
            bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
        }
        return bytes;
    }
}
