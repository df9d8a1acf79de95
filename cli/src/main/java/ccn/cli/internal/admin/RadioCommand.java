package ccn.cli.internal.admin;

import ccn.input.internal.Units;
import java.time.Duration;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The operator's actions on a radio. */
@Command(
        name = "radio",
        description = "Revoke a radio's grant, ban it, or change its weight.",
        footer = {"%nExamples:", "  ccn radio revoke radio-7", "  ccn radio ban radio-7"},
        subcommands = {
            RadioCommand.Revoke.class,
            RadioCommand.Ban.class,
            RadioCommand.Unban.class,
            RadioCommand.Weight.class
        })
public final class RadioCommand {
    abstract static class OnRadio extends Change {
        @Parameters(index = "0", paramLabel = "RADIO", description = "The radio's id.")
        String radio = "";

        final String path(String action) {
            return "/radios/" + Endpoint.encode(radio) + "/" + action;
        }
    }

    @Command(
            name = "revoke",
            description = "Take a radio's grant. Its request stands, and is passed over for a while.",
            footer = {"%nExample:", "  ccn radio revoke radio-7 --pause 1m"})
    static final class Revoke extends OnRadio {
        @Option(names = "--pause", paramLabel = "DURATION", description = "How long it gets nothing (default: 10s).")
        private Duration pause = Duration.ofSeconds(10);

        @Override
        public Integer call() {
            String done = radio + " must stop, and gets nothing for " + Units.formatDuration(pause) + ".";
            return send("POST", path("revoke"), Map.of("pause_seconds", pause.toMillis() / 1e3), done);
        }
    }

    @Command(
            name = "ban",
            description = "Stop a radio, and refuse its requests and reports. It need not have connected yet.",
            footer = {"%nExample:", "  ccn radio ban radio-7"})
    static final class Ban extends OnRadio {
        @Override
        public Integer call() {
            return send("PUT", path("ban"), Map.of(), radio + " is banned.");
        }
    }

    @Command(
            name = "unban",
            description = "Lift a radio's ban.",
            footer = {"%nExample:", "  ccn radio unban radio-7"})
    static final class Unban extends OnRadio {
        @Override
        public Integer call() {
            return send("DELETE", path("ban"), Map.of(), radio + " is not banned.");
        }
    }

    @Command(
            name = "weight",
            description = "Set how much a radio's throughput counts beside that of others.",
            footer = {"%nExamples:", "  ccn radio weight radio-7 2.5", "  ccn radio weight radio-7 default"})
    static final class Weight extends OnRadio {
        @Parameters(
                index = "1",
                paramLabel = "WEIGHT",
                description = "From 0.001 to 1000, or default for the configured weight.")
        private String weight = "";

        @Override
        public Integer call() {
            return weight.equals("default")
                    ? send("DELETE", path("weight"), Map.of(), radio + " has its configured weight.")
                    : send(
                            "PUT",
                            path("weight"),
                            Map.of("weight", Units.number(weight)),
                            radio + " has weight " + weight + ".");
        }
    }
}
