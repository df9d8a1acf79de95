package ccn.cli.internal.store;

import ccn.input.internal.InputException;
import ccn.input.internal.SafeText;
import ccn.input.internal.Units;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A period of the past. */
final class PeriodOptions {
    /** From the first time up to the second. An open end is the least or the greatest long. */
    record Period(long fromUnixMicros, long untilUnixMicros) {}

    @Option(
            names = "--from",
            paramLabel = "TIME",
            description = "The start: a time such as 2030-01-31T18:00Z, local without the Z, a date, or an age such"
                    + " as 10m. Default: the oldest record.")
    private @Nullable String from;

    @Option(names = "--until", paramLabel = "TIME", description = "The end, which is not included. Default: none.")
    private @Nullable String until;

    Period period() {
        Period period = new Period(
                from == null ? Long.MIN_VALUE : unixMicros("--from", from),
                until == null ? Long.MAX_VALUE : unixMicros("--until", until));
        if (period.fromUnixMicros >= period.untilUnixMicros) {
            throw new InputException("--from must be earlier than --until");
        }
        return period;
    }

    private static long unixMicros(String option, String text) {
        try {
            Instant instant = instant(text.strip());
            return Math.addExact(Math.multiplyExact(instant.getEpochSecond(), 1_000_000), instant.getNano() / 1000);
        } catch (DateTimeException | ArithmeticException | InputException e) {
            throw new InputException(
                    option + ": expected a time such as 2030-01-31T18:00Z, a date, or an age such as 10m, not "
                            + SafeText.quote(text),
                    e);
        }
    }

    private static Instant instant(String text) {
        if (text.matches("\\d{4}-\\d\\d-\\d\\d")) {
            return LocalDate.parse(text).atStartOfDay(ZoneId.systemDefault()).toInstant();
        }
        if (!text.contains(":")) {
            return Instant.now().minus(Units.duration(text));
        }
        TemporalAccessor parsed = DateTimeFormatter.ISO_DATE_TIME.parseBest(
                text.replace(' ', 'T'), ZonedDateTime::from, LocalDateTime::from);
        return Instant.from(parsed instanceof LocalDateTime local ? local.atZone(ZoneId.systemDefault()) : parsed);
    }
}
