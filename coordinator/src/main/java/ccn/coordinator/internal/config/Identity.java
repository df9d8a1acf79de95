package ccn.coordinator.internal.config;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Somebody who may connect, and for which radios. Given both a token and a certificate, it needs both.
 *
 * @param certificate the common name of its client certificate
 * @param radios patterns of ids, in which {@code *} stands for any run of characters
 * @param zones empty for all
 */
public record Identity(
        String name, @Nullable TokenHash token, @Nullable String certificate, List<String> radios, List<String> zones) {

    public boolean mayUse(String zone) {
        return zones.isEmpty() || zones.contains(zone);
    }

    public boolean mayActFor(String radio) {
        for (String pattern : radios) {
            if (matches(pattern, radio)) {
                return true;
            }
        }
        return false;
    }

    /** Only the last star is ever taken back, so no id can make this slow. */
    private static boolean matches(String pattern, String id) {
        int inPattern = 0;
        int inId = 0;
        int afterStar = -1;
        int starEnd = 0;
        while (inId < id.length()) {
            if (inPattern < pattern.length() && pattern.charAt(inPattern) == '*') {
                afterStar = ++inPattern;
                starEnd = inId;
            } else if (inPattern < pattern.length() && pattern.charAt(inPattern) == id.charAt(inId)) {
                inPattern++;
                inId++;
            } else if (afterStar >= 0) {
                inPattern = afterStar;
                inId = ++starEnd;
            } else {
                return false;
            }
        }
        while (inPattern < pattern.length() && pattern.charAt(inPattern) == '*') {
            inPattern++;
        }
        return inPattern == pattern.length();
    }
}
