package ccn.coordinator.internal.http;

import ccn.coordinator.internal.model.Ask;
import ccn.coordinator.internal.model.Grant;
import ccn.coordinator.internal.model.Position;
import ccn.coordinator.internal.view.RadioView;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A zone's radios at one moment, with what is worked out from them once for all readers. */
final class RadioList {
    /**
     * Part of the radios that match.
     *
     * @param offset how many of them come before this page
     * @param next the {@code after} that gives the next page, or null on the last
     */
    record Page(
            int total,
            int offset,
            List<RadioJson> radios,
            @Nullable String next) {}

    private record Layout(List<List<@Nullable Object>> radios) {}

    private final List<RadioView> unsorted;
    private @Nullable List<RadioView> sorted;
    private @Nullable Response layout;

    RadioList(List<RadioView> radios) {
        unsorted = radios;
    }

    /** Pages follow ids, not places, so radios that come and go meanwhile make no other repeat or go missing. */
    Page page(Predicate<RadioView> wanted, String after, int limit) {
        List<RadioView> matches = sorted().stream().filter(wanted).toList();
        int offset = (int) matches.stream()
                .takeWhile(radio -> !after.isEmpty() && compare(radio.id(), after) <= 0)
                .count();
        int end = Math.min(matches.size(), offset + limit);
        return new Page(
                matches.size(),
                offset,
                matches.subList(offset, end).stream().map(RadioJson::of).toList(),
                end < matches.size() ? matches.get(end - 1).id() : null);
    }

    private synchronized List<RadioView> sorted() {
        if (sorted == null) {
            sorted = unsorted.stream()
                    .sorted(Comparator.comparing(RadioView::id, RadioList::compare))
                    .toList();
        }
        return sorted;
    }

    /** Every radio as a bare row, for drawing. */
    synchronized Response layout() {
        if (layout == null) {
            layout = Response.json(
                    200, new Layout(unsorted.stream().map(RadioList::row).toList()));
        }
        return layout;
    }

    private static List<@Nullable Object> row(RadioView radio) {
        Grant grant = radio.grant();
        Position position =
                radio.ask() != null && radio.ask().link() instanceof Ask.Modelled link ? link.position() : null;
        return Arrays.asList(
                radio.id(),
                radio.state(),
                position == null ? null : Math.round(position.xM() * 10) / 10.0,
                position == null ? null : Math.round(position.yM() * 10) / 10.0,
                grant == null ? null : grant.band(),
                grant == null ? null : grant.segment().lowHz(),
                grant == null ? null : grant.segment().highHz());
    }

    /** As text, except that a shorter run of digits comes before a longer one: r9, r10. */
    static int compare(String one, String other) {
        int common = Math.min(one.length(), other.length());
        boolean inDigits = false;
        for (int i = 0; i < common; i++) {
            boolean digits = isDigit(one, i) && isDigit(other, i);
            int order = digits && !inDigits ? Integer.compare(endOfDigits(one, i), endOfDigits(other, i)) : 0;
            if (order == 0) {
                order = Character.compare(one.charAt(i), other.charAt(i));
            }
            if (order != 0) {
                return order;
            }
            inDigits = digits;
        }
        return Integer.compare(one.length(), other.length());
    }

    private static int endOfDigits(String text, int start) {
        int end = start;
        while (end < text.length() && isDigit(text, end)) {
            end++;
        }
        return end;
    }

    private static boolean isDigit(String text, int index) {
        return text.charAt(index) >= '0' && text.charAt(index) <= '9';
    }
}
