package ccn.input.internal;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;

/** Finds what a mistyped word was meant to be. */
public final class Spelling {
    private static final int MAX_WORD_CHARS = 100;
    private static final int SHORTEST_STEM = 3;

    private Spelling() {}

    /** The end of an error message: {@code did you mean "epoch"?}, or the known words when none is close. */
    public static String suggest(String word, Collection<String> known) {
        return closest(word, known)
                .map(meant -> "did you mean " + SafeText.quote(meant) + "?")
                .orElseGet(() -> known.isEmpty()
                        ? "none is expected"
                        : "expected one of: " + SafeText.line(String.join(", ", known)));
    }

    /** The known word that is a slip away, or that differs only by an ending such as a unit. */
    public static Optional<String> closest(String word, Collection<String> known) {
        if (word.length() > MAX_WORD_CHARS) {
            return Optional.empty();
        }
        String typed = plain(word);
        String best = null;
        int least = Integer.MAX_VALUE;
        for (String candidate : known) {
            String meant = plain(candidate);
            int edits = edits(typed, meant);
            boolean sharesStem = Math.min(typed.length(), meant.length()) >= SHORTEST_STEM
                    && (meant.contains(typed) || typed.startsWith(meant));
            if (edits < least && (sharesStem || edits <= Math.max(1, meant.length() / 3))) {
                best = candidate;
                least = edits;
            }
        }
        return Optional.ofNullable(best);
    }

    private static String plain(String word) {
        return word.toLowerCase(Locale.ROOT).replaceAll("[-_ ]", "");
    }

    /** The edit distance, where swapping two neighbours is one edit. */
    private static int edits(String from, String to) {
        int[][] cost = new int[from.length() + 1][to.length() + 1];
        for (int i = 0; i <= from.length(); i++) {
            for (int j = 0; j <= to.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int replace = cost[i - 1][j - 1] + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(replace, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
                if (i > 1
                        && j > 1
                        && from.charAt(i - 1) == to.charAt(j - 2)
                        && from.charAt(i - 2) == to.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[from.length()][to.length()];
    }
}
