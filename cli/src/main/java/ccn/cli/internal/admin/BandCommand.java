package ccn.cli.internal.admin;

import ccn.input.internal.InputException;
import ccn.input.internal.SafeText;
import ccn.input.internal.Units;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAccessor;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.IModelTransformer;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The operator's actions on a band. */
@Command(
        name = "band",
        description = "Close or open a band, change its limit, or declare its primary present.",
        footer = {"%nExamples:", "  ccn band close b0 --for 10m", "  ccn band limit b1 -96dBm"},
        subcommands = {
            BandCommand.Close.class,
            BandCommand.Open.class,
            BandCommand.Unschedule.class,
            BandCommand.SetLimit.class,
            BandCommand.Primary.class
        })
public final class BandCommand {
    abstract static class OnBand extends Change {
        @Parameters(index = "0", paramLabel = "BAND", description = "The band's id.")
        String band = "";

        final String path(String action) {
            return "/bands/" + Endpoint.encode(band) + "/" + action;
        }
    }

    abstract static class Closure extends OnBand {
        @Option(
                names = "--from",
                paramLabel = "TIME",
                description = "When the window starts (default: now): a time such as 2030-01-31T18:00Z, local"
                        + " without the Z, or a delay such as 10m.")
        private @Nullable String from;

        @Option(names = "--until", paramLabel = "TIME", description = "When the window ends.")
        private @Nullable String until;

        @Option(names = "--for", paramLabel = "DURATION", description = "How long the window lasts.")
        private @Nullable Duration length;

        final int change(String action, String state) {
            Map<String, Object> window = new LinkedHashMap<>();
            String when = "";
            if (until != null ? length != null : from != null && length == null) {
                throw new InputException("a window needs one end: either --until or --for");
            }
            if (from != null) {
                window.put("from", time("--from", from));
                when += " from " + window.get("from");
            }
            if (until != null) {
                window.put("until", time("--until", until));
                when += " until " + window.get("until");
            }
            if (length != null) {
                window.put("duration_seconds", length.toMillis() / 1e3);
                when += " for " + Units.formatDuration(length);
            }
            return send("POST", path(action), window, band + " is " + state + when + ".");
        }

        private static String time(String option, String text) {
            try {
                if (!text.contains(":")) {
                    return Instant.now()
                            .plus(Units.duration(text))
                            .truncatedTo(ChronoUnit.MILLIS)
                            .toString();
                }
                TemporalAccessor parsed = DateTimeFormatter.ISO_DATE_TIME.parseBest(
                        text.replace(' ', 'T'), ZonedDateTime::from, LocalDateTime::from);
                return Instant.from(
                                parsed instanceof LocalDateTime local ? local.atZone(ZoneId.systemDefault()) : parsed)
                        .toString();
            } catch (DateTimeException | InputException e) {
                throw new InputException(
                        option + ": expected a time such as 2030-01-31T18:00Z or a delay such as 10m, not "
                                + SafeText.quote(text),
                        e);
            }
        }
    }

    @Command(
            name = "close",
            description = "Take every radio off a band, from now on or for a window.",
            footer = {"%nExamples:", "  ccn band close b0", "  ccn band close b0 --from 2030-01-31T18:00Z --for 2h"})
    static final class Close extends Closure {
        @Override
        public Integer call() {
            return change("close", "closed");
        }
    }

    @Command(
            name = "open",
            description = "Open a closed band, from now on or for a window.",
            footer = {"%nExamples:", "  ccn band open b0", "  ccn band open b0 --for 30m"})
    static final class Open extends Closure {
        @Override
        public Integer call() {
            return change("open", "open");
        }
    }

    @Command(
            name = "unschedule",
            description = "Remove all of a band's windows.",
            footer = {"%nExample:", "  ccn band unschedule b0"})
    static final class Unschedule extends OnBand {
        @Override
        public Integer call() {
            return send("DELETE", path("windows"), Map.of(), band + " has no windows.");
        }
    }

    @Command(
            name = "limit",
            description = "Set the interference that a band's primary tolerates.",
            modelTransformer = NegativeNumbers.class,
            footer = {"%nExamples:", "  ccn band limit b0 -96dBm", "  ccn band limit b0 default"})
    static final class SetLimit extends OnBand {
        @Parameters(index = "1", paramLabel = "POWER", description = "A power, or default for the configured limit.")
        private String power = "";

        @Override
        public Integer call() {
            if (power.equals("default")) {
                return send("DELETE", path("limit"), Map.of(), band + " has its configured limit.");
            }
            double limitMw = Units.milliwatts(power);
            String done = band + " has a limit of " + Units.formatPower(limitMw) + ".";
            return send("PUT", path("limit"), Map.of("limit_mw", limitMw), done);
        }
    }

    /** Lets {@code -96dBm} be an argument. */
    static final class NegativeNumbers implements IModelTransformer {
        @Override
        public CommandSpec transform(CommandSpec command) {
            command.parser().unmatchedOptionsArePositionalParams(true);
            return command;
        }
    }

    @Command(
            name = "primary",
            description = "Declare a band's primary present, or leave that to the sensors again.",
            footer = {"%nExamples:", "  ccn band primary b0 present", "  ccn band primary b0 sensed"})
    static final class Primary extends OnBand {
        enum Presence {
            PRESENT,
            SENSED
        }

        @Parameters(index = "1", paramLabel = "present|sensed", description = "Who decides: you, or the sensors.")
        private Presence presence = Presence.PRESENT;

        @Override
        public Integer call() {
            return presence == Presence.PRESENT
                    ? send("PUT", path("primary"), Map.of(), "The primary of " + band + " counts as present.")
                    : send(
                            "DELETE",
                            path("primary"),
                            Map.of(),
                            "The sensors decide about the primary of " + band + ".");
        }
    }
}
