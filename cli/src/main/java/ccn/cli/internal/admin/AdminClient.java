package ccn.cli.internal.admin;

import ccn.input.internal.InputException;
import ccn.input.internal.SafeText;
import ccn.input.internal.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds zones, on whichever nodes own them. */
public final class AdminClient {
    private final Endpoint first;
    private final @Nullable String chosen;

    AdminClient(Endpoint first, @Nullable String chosen) {
        this.first = first;
        this.chosen = chosen;
    }

    /** A recent epoch, or with null the latest, as an instance for {@code ccn solve}. */
    public String epochInstance(@Nullable Long epoch) {
        RemoteZone zone = zone();
        return zone.owner()
                .text("GET", zone.path("/epochs/" + (epoch == null ? "latest" : epoch) + "/instance"), Map.of());
    }

    /** The zone that was chosen, or else all. */
    List<RemoteZone> zones() {
        List<RemoteZone> zones = new ArrayList<>();
        first.get("/zones").path("zones").forEach(placement -> zones.add(new RemoteZone(first, placement)));
        List<String> known = zones.stream().map(RemoteZone::id).toList();
        if (chosen != null && !known.contains(chosen)) {
            throw new InputException(
                    "there is no zone " + SafeText.quote(chosen) + "; " + Spelling.suggest(chosen, known));
        }
        return zones.stream()
                .filter(zone -> chosen == null || zone.id().equals(chosen))
                .toList();
    }

    /** The zone that was chosen, or the only one. */
    RemoteZone zone() {
        List<RemoteZone> zones = zones();
        if (zones.size() != 1) {
            throw new InputException("choose a zone with --zone: "
                    + zones.stream().map(RemoteZone::id).collect(Collectors.joining(", ")));
        }
        return zones.get(0);
    }
}
