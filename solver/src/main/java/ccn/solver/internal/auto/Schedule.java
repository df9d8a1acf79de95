package ccn.solver.internal.auto;

/**
 * How one run of annealing cools and hardens, as its progress goes from 0 to 1.
 *
 * <p>The limits start soft, so that requests flow freely among choices of little regret, and harden while the
 * temperature falls only a little. Hard limits from the start would freeze the walk at a temperature so high that
 * hundreds of requests would be left in poor choices. StrictMath keeps a run the same on every machine.
 *
 * @param open the regret that leaves a few requests a band open
 * @param requestRent what a typical request pays for its resources
 * @param heat multiplies the usual temperature, in place of the style's own figure
 * @param skipped the share of the schedule that is left out at its hot end, to keep more of the start
 */
record Schedule(double open, double requestRent, int bands, Style style, double heat, double skipped) {
    /** As a share of the geometric mean of the open regret and a request's rent. */
    private static final double FIRST_TEMPERATURE = 0.0055;

    /** The imbalance of a band that costs one temperature at the start, in typical requests. */
    private static final double FIRST_PLAY = 0.13;

    private static final double LAST_OVERLOADED_BANDS = 0.4;
    /** How many times over a fine could grow by a factor of e during a run. */
    private static final double FINE_AGILITY = 52;
    // Near the end fines only rise, and faster, so that the run ends within every limit.
    private static final double CLOSING_FROM = 0.94;
    private static final double CLOSING_AGILITY = 4;

    double temperature(double progress) {
        return firstTemperature() * StrictMath.pow(style.cooling(), stage(progress));
    }

    /** The regret that a step may readily add. */
    double reach(double progress) {
        return style.looseness().reach()
                * open
                * StrictMath.pow(style.looseness().narrowing(), stage(progress));
    }

    /** Brings the ledger to this progress, from where it was at the last review. */
    void review(Ledger ledger, double progress, double lastProgress) {
        double stage = stage(progress);
        double firstFirmness = Math.min(1, firstTemperature() / (FIRST_PLAY * requestRent));
        double firstOverloaded = style.looseness().overloaded();
        double lastOverloaded = Math.min(firstOverloaded, LAST_OVERLOADED_BANDS / bands);
        double overloaded = firstOverloaded * StrictMath.pow(lastOverloaded / firstOverloaded, stage);
        boolean closing = progress > CLOSING_FROM;
        double rise = Math.min(0.5, FINE_AGILITY * (progress - lastProgress) * (closing ? CLOSING_AGILITY : 1));
        double fall = closing ? 0 : rise * overloaded / (1 - overloaded);
        ledger.review(
                StrictMath.pow(
                        firstFirmness, Math.max(0, 1 - stage / style.looseness().firmFrom())),
                1 + rise,
                1 - fall);
    }

    private double firstTemperature() {
        return heat * FIRST_TEMPERATURE * Math.sqrt(open) * Math.sqrt(requestRent);
    }

    private double stage(double progress) {
        return skipped + (1 - skipped) * progress;
    }
}
