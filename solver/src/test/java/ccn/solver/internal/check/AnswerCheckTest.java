package ccn.solver.internal.check;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import ccn.solver.Band;
import ccn.solver.Emission;
import ccn.solver.Instance;
import ccn.solver.Protection;
import ccn.solver.Request;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class AnswerCheckTest {
    private static final Request TENTH = Request.of("tenth", 1, 1, 0.1);
    private static final Request FIFTH = Request.of("fifth", 1, 1, 0.2);

    @Test
    void aDecimalLimitMayBeMetExactlyButNotPassed() {
        passes(Band.of("b", 2, 0.3), TENTH, FIFTH);
        fails("above its limit", Band.of("b", 2, 0.3 * (1 - 3e-12)), TENTH, FIFTH);
    }

    @Test
    void theToleranceIsRelative() {
        fails("above its limit", Band.of("b", 1, 1e-15), Request.of("r", 1, 1, 1.001e-15));
        fails("above its limit", Band.of("b", 1, 0), Request.of("r", 1, 1, 1e-300));
    }

    @Test
    void manyQuietRequestsAreNotLostBesideALoudOne() {
        Request[] requests =
                Collections.nCopies(50_000, Request.of("quiet", 1, 1, 1e-16)).toArray(Request[]::new);
        requests[0] = Request.of("loud", 1, 1, 1);
        fails("above its limit", Band.of("b", 50_000, 1), requests);
    }

    @Test
    void widthAndClosedBandsAreEnforced() {
        fails("no room for request fifth", Band.of("b", 1, 1), TENTH, FIFTH);
        fails("may not use band b", Band.of("b", 1, 1), Request.of("r", 1, 1, Request.CLOSED));
    }

    @Test
    void theBackgroundCountsAndABandThatItBreaksMustBeEmpty() {
        List<Emission> background = List.of(new Emission(0.2, 0, 0));
        passes(Band.of("b", 2, 0.3).withBackground(background), TENTH);
        fails("above its limit", Band.of("b", 2, 0.3).withBackground(background), FIFTH);
        passes(Band.of("b", 2, 0.1).withBackground(background));
        fails("above its limit", Band.of("b", 2, 0.1).withBackground(background), Request.of("silent", 1, 1, 0));
    }

    @Test
    void aRobustBandBearsItsWorstErrorsAndAShareOfTheNext() {
        Request[] requests = {TENTH.withInterferenceErrorMw(0.2), FIFTH.withInterferenceErrorMw(0.4)};
        passes(Band.of("b", 2, 0.8).withProtection(new Protection.Robust(1.5)), requests);
        fails("above its limit", Band.of("b", 2, 0.8).withProtection(new Protection.Robust(1.6)), requests);
        passes(Band.of("b", 2, 0.9).withProtection(new Protection.Robust(Double.POSITIVE_INFINITY)), requests);
    }

    @Test
    void aChanceBandIsHeldToTheQuantileOfALoneRequest() {
        Request shadowed = Request.of("r", 1, 1, 1).withShadowingDb(10);
        double quantileMw = Math.pow(10, 1.6448537);
        passes(Band.of("b", 1, quantileMw).withProtection(new Protection.Chance(0.05)), shadowed);
        fails("above", Band.of("b", 1, 0.98 * quantileMw).withProtection(new Protection.Chance(0.05)), shadowed);
        passes(Band.of("b", 1, 1).withProtection(new Protection.Chance(0.5)), shadowed);
    }

    @Test
    void theShapeAndTheFiguresOfAnAnswerAreChecked() {
        Instance instance = new Instance(List.of(Band.of("b", 1, 1)), List.of(TENTH));
        rejects("decides 0 requests", () -> AnswerCheck.verify(instance, new int[0], 0, 0));
        rejects("does not exist", () -> AnswerCheck.verify(instance, new int[] {1}, 1, 1));
        rejects("requests earn 1.0", () -> AnswerCheck.verify(instance, new int[] {0}, 1.001, 2));
        rejects("upper bound", () -> AnswerCheck.verify(instance, new int[] {0}, 1, 0.999));
        rejects("upper bound", () -> AnswerCheck.verify(instance, new int[] {0}, 1, Double.NaN));
    }

    private static void passes(Band band, Request... requests) {
        assertThatCode(() -> acceptAll(band, requests)).doesNotThrowAnyException();
    }

    private static void fails(String rule, Band band, Request... requests) {
        rejects(rule, () -> acceptAll(band, requests));
    }

    private static void rejects(String rule, Runnable check) {
        assertThatIllegalStateException().isThrownBy(check::run).withMessageContaining(rule);
    }

    private static void acceptAll(Band band, Request... requests) {
        Instance instance = new Instance(List.of(band), Arrays.asList(requests));
        AnswerCheck.verify(instance, new int[requests.length], requests.length, requests.length);
    }
}
