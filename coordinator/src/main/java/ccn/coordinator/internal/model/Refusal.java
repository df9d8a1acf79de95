package ccn.coordinator.internal.model;

import ccn.input.internal.Units;
import java.util.Locale;

/**
 * Why a request has no grant.
 *
 * @param band the one that came closest, or empty
 * @param lessPowerDb it would have been accepted with this much less power, or 0
 * @param narrowerHz it would have been accepted this much narrower, or 0
 */
public record Refusal(Reason reason, String band, double lessPowerDb, long narrowerHz) {
    /** What stood in the way. */
    public enum Reason {
        CANNOT_TUNE,
        TOO_WIDE,
        TOO_LOUD,
        PRIMARY_PRESENT,
        BAND_CLOSED,
        OUTBID,
        NOT_READY
    }

    public static Refusal of(Reason reason, String band) {
        return new Refusal(reason, band, 0, 0);
    }

    public String sentence() {
        String decibels = String.format(Locale.ROOT, "%.1f dB", lessPowerDb);
        return switch (reason) {
            case CANNOT_TUNE -> "The radio cannot tune to any band of this zone.";
            case TOO_WIDE ->
                "Too wide for every band; " + Units.formatHertz(narrowerHz) + " narrower fits " + band + ".";
            case TOO_LOUD ->
                lessPowerDb > 0
                        ? "Too loud for the primary of " + band + " by " + decibels + "."
                        : "Too loud for the primary of " + band + ", which tolerates nothing.";
            case PRIMARY_PRESENT -> "The primary of " + band + " is present, or too few sensors say that it is absent.";
            case BAND_CLOSED -> "The operator has closed " + band + ".";
            case OUTBID -> "Outbid: other requests make better use of " + band + hint(decibels) + ".";
            case NOT_READY ->
                "The coordinator cannot grant now: it is waiting out old leases, or cannot write its store.";
        };
    }

    private String hint(String decibels) {
        if (lessPowerDb > 0) {
            return "; with " + decibels + " less power it fits what is left";
        }
        return narrowerHz > 0 ? "; " + Units.formatHertz(narrowerHz) + " narrower it fits what is left" : "";
    }
}
