package ccn.solver.internal.auto;

import java.util.List;

/**
 * A way to anneal. No one way suits every problem, so long searches take turns.
 *
 * @param heat multiplies the usual temperature
 * @param cooling the share of the first temperature that is left at the end
 * @param wide whether the core has every choice that a better answer could make
 */
record Style(double heat, double cooling, boolean wide, Looseness looseness) {
    private static final Looseness TIGHT = new Looseness(0.8, 0.4, 0.6, 0.22);

    /** Requests move slowly between full bands, so a short run keeps the limits soft until near its end. */
    static final Style BRIEF = new Style(0.55, 0.2, false, new Looseness(1.4, 0.7, 0.8, 0.33));

    static final Style USUAL = new Style(1, 0.2, false, TIGHT);
    static final List<Style> IN_TURN = List.of(
            new Style(3.5, 0.6, true, TIGHT),
            USUAL,
            new Style(2, 0.3, false, TIGHT),
            new Style(7, 0.4, true, TIGHT),
            new Style(1, 0.2, true, TIGHT));

    /**
     * How freely requests move.
     *
     * @param reach the regret that a step may readily add at the start, in open regrets
     * @param narrowing the share of that which is left at the end
     * @param firmFrom the progress from which idleness costs what it really does
     * @param overloaded the share of the time for which a limit is broken at the start
     */
    record Looseness(double reach, double narrowing, double firmFrom, double overloaded) {}
}
