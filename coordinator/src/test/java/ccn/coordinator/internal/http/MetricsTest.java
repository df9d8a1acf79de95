package ccn.coordinator.internal.http;

import static org.assertj.core.api.Assertions.assertThat;

import ccn.coordinator.internal.core.Notice;
import ccn.coordinator.internal.model.Cause;
import ccn.coordinator.internal.model.Refusal;
import ccn.coordinator.internal.model.Release;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class MetricsTest {
    private static final Path DOCS = Path.of(System.getProperty("ccn.root"), "docs", "metrics.md");

    private Served served;

    @BeforeEach
    void start() throws IOException {
        served = new Served();
    }

    @AfterEach
    void stop() {
        served.close();
    }

    private static Stream<MatchResult> matches(String regex, String text) {
        return Pattern.compile(regex, Pattern.MULTILINE).matcher(text).results();
    }

    @Test
    void theDocsListEveryMetricOnceWithItsType() throws IOException {
        List<String> real = matches(
                        "^# TYPE (ccn_\\w+) (\\w+)", served.get("/metrics").body())
                .filter(match -> !match.group(1).endsWith("_seconds_max"))
                .map(match -> match.group(1) + " " + match.group(2))
                .toList();
        assertThat(matches("^\\| `(ccn_\\w+)` \\| (\\w+) ", Files.readString(DOCS))
                        .map(match -> match.group(1) + " " + match.group(2)))
                .containsExactlyInAnyOrderElementsOf(real);
    }

    @Test
    void theDocsNameEveryLabelAndItsValuesAndNoneIsARadio() throws IOException {
        String docs = Files.readString(DOCS);
        String own = served.get("/metrics").body().replaceAll("(?m)^(?!ccn_).*$", "");
        matches("(\\w+)=\"([^\"]*)\"", own)
                .filter(label -> !Set.of("zone", "band", "le").contains(label.group(1)))
                .forEach(label -> assertThat(docs).contains("`" + label.group(1) + "`", "`" + label.group(2) + "`"));
        assertThat(own).contains("band=\"b1\"").doesNotContain("liar", "radio=");
    }

    @Test
    void noticesAreCounted() throws IOException {
        Stream.of(
                        new Notice.Granted(Cause.PLANNED),
                        new Notice.Granted(Cause.MOVED),
                        new Notice.Refused(Refusal.Reason.TOO_LOUD),
                        new Notice.Released(Cause.PRIMARY_PRESENT, Release.CONFIRMED, 4_000_000),
                        new Notice.Released(Cause.LEASE_EXPIRED, Release.EXPIRED, 1),
                        new Notice.TooManyRadios())
                .forEach(notice -> served.metrics.notice("north", notice));
        assertThat(served.get("/metrics").body().replaceAll("(?m)\\.0$", "").lines())
                .contains(
                        "ccn_requests_total{outcome=\"granted\",zone=\"north\"} 1",
                        "ccn_requests_total{outcome=\"too_loud\",zone=\"north\"} 1",
                        "ccn_retunes_total{zone=\"north\"} 1",
                        "ccn_lease_expiries_total{zone=\"north\"} 1",
                        "ccn_vacate_seconds_bucket{zone=\"north\",le=\"0.0025\"} 0",
                        "ccn_vacate_seconds_bucket{zone=\"north\",le=\"0.005\"} 1",
                        "ccn_limit_refusals_total{limit=\"radios\"} 1",
                        "ccn_band_headroom_hertz{band=\"b0\",zone=\"north\"} 7000000",
                        "ccn_band_headroom_hertz{band=\"b1\",zone=\"north\"} 0");
    }

    @Test
    void seriesGoWithTheirBandAndTheirZone() throws IOException {
        assertThat(served.get("/metrics").body()).contains("band=\"b1\"");
        served.admin.bands = List.of(FakeAdmin.SHARED);
        served.send("POST", "/api/v1/reload", "", Served.BEARER);
        assertThat(served.get("/metrics").body()).contains("band=\"b0\"").doesNotContain("band=\"b1\"");

        List<Admin.Placement> before = served.admin.placements;
        served.admin.placements = List.of();
        served.metrics.removeZone("north");
        assertThat(served.get("/metrics").body()).doesNotContain("north");

        served.admin.placements = before;
        served.metrics.addZone("north");
        assertThat(served.get("/metrics").body()).contains("ccn_epochs_total{zone=\"north\"} 0", "band=\"b0\"");
    }
}
