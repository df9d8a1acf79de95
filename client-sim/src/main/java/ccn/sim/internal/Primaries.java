package ccn.sim.internal;

import ccn.input.internal.SafeText;
import ccn.input.internal.Spelling;
import ccn.sim.internal.scenario.Scenario.Primary;
import ccn.v1.Band;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Switches the scenario's primaries on and off. Visits to one band may overlap. */
final class Primaries {
    private final World world;
    private final Sensors sensors;
    private final Map<String, Integer> visitors = new HashMap<>();

    Primaries(World world, Sensors sensors) {
        this.world = world;
        this.sensors = sensors;
    }

    /** Throws an InputException if a visit is to a band that the plan does not sense. */
    void begin(List<Primary> visits, long nowNanos) {
        for (Primary visit : visits) {
            bandOf(visit).ifPresent(bandId -> schedule(visit, bandId, nowNanos));
        }
    }

    private Optional<String> bandOf(Primary visit) {
        List<Band> bands = world.plan().getBandsList();
        List<String> sensed =
                bands.stream().filter(Band::getSensed).map(Band::getId).toList();
        String named = visit.bandId();
        if (named == null) {
            return sensed.stream().findFirst();
        }
        List<String> ids = bands.stream().map(Band::getId).toList();
        if (!ids.contains(named)) {
            throw visit.place()
                    .error("the coordinator has no band " + SafeText.quote(named) + "; "
                            + Spelling.suggest(named, ids));
        }
        if (!sensed.contains(named)) {
            throw visit.place()
                    .error("the coordinator does not sense band " + SafeText.quote(named)
                            + ", so its primary always counts as present");
        }
        return Optional.of(named);
    }

    private void schedule(Primary visit, String bandId, long fromNanos) {
        world.agenda.at(fromNanos + visit.appears().toNanos(), appearsNanos -> {
            count(bandId, 1, appearsNanos);
            Duration leaves = visit.leaves();
            if (leaves != null) {
                world.agenda.at(fromNanos + leaves.toNanos(), leavesNanos -> count(bandId, -1, leavesNanos));
            }
            Duration every = visit.every();
            if (every != null) {
                schedule(visit, bandId, fromNanos + every.toNanos());
            }
        });
    }

    private void count(String bandId, int change, long intendedNanos) {
        boolean on = visitors.merge(bandId, change, Integer::sum) > 0;
        if (on == world.observer.isPrimaryOn(bandId)) {
            return;
        }
        world.observer.primary(bandId, on, world.nowNanos());
        if (!on) {
            world.score.primaryLeft(bandId);
        }
        sensors.primarySwitched(bandId, on, intendedNanos);
        world.tell(on ? "a primary appears in band " + bandId : "the primary leaves band " + bandId);
    }
}
