package ccn.cli.internal.solve;

import ccn.cli.internal.Converters;
import ccn.input.internal.InputException;
import ccn.input.internal.SafeText;
import ccn.input.internal.Units;
import ccn.solver.Protection;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say what it means for an interference limit to hold. */
final class ProtectionOptions {
    private static final double DEFAULT_EPSILON = 0.01;

    enum Mode {
        NOMINAL,
        CHANCE,
        ROBUST
    }

    @Option(
            names = "--protection",
            paramLabel = "MODE",
            description = "nominal, chance or robust, for every band. Default: what the file says, else nominal.")
    private @Nullable Mode mode;

    @Option(
            names = "--epsilon",
            paramLabel = "E",
            converter = Converters.Fraction.class,
            description = "For chance: how often a limit may be exceeded. Default: " + DEFAULT_EPSILON + ".")
    private @Nullable Double epsilon;

    @Option(
            names = "--gamma",
            paramLabel = "G",
            description = "For robust: how many of a band's requests may take their worst error. Default: all.")
    private @Nullable String gamma;

    /** Empty when each band keeps its own. A parameter alone implies its mode. */
    Optional<Protection> protection() {
        Mode chosen = mode != null ? mode : epsilon != null ? Mode.CHANCE : gamma != null ? Mode.ROBUST : null;
        if (epsilon != null && chosen != Mode.CHANCE) {
            throw new InputException("--epsilon applies only to --protection chance");
        }
        if (gamma != null && chosen != Mode.ROBUST) {
            throw new InputException("--gamma applies only to --protection robust");
        }
        return Optional.ofNullable(chosen).map(given -> switch (given) {
            case NOMINAL -> Protection.NOMINAL;
            case CHANCE -> chance(Objects.requireNonNullElse(epsilon, DEFAULT_EPSILON));
            case ROBUST -> robust(Objects.requireNonNullElse(gamma, "all"));
        });
    }

    private static Protection chance(double epsilon) {
        try {
            return new Protection.Chance(epsilon);
        } catch (IllegalArgumentException e) {
            throw new InputException("--" + e.getMessage(), e);
        }
    }

    private static Protection robust(String gamma) {
        try {
            return new Protection.Robust(
                    gamma.matches("(?i)all|inf(inity)?") ? Double.POSITIVE_INFINITY : Units.number(gamma));
        } catch (InputException | IllegalArgumentException e) {
            throw new InputException("--gamma must be a number from 0 up, or all, not " + SafeText.quote(gamma), e);
        }
    }
}
