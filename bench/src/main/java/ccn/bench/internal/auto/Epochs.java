package ccn.bench.internal.auto;

import ccn.input.internal.instance.Family;
import ccn.solver.Instance;
import ccn.solver.Request;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/** Two epochs of one network. Between them some radios leave, and as many others from the same population arrive. */
record Epochs(Instance earlier, Instance later) {
    static Epochs of(Family family, int requests, int bands, double changedShare, long seed) {
        int changed = (int) Math.round(requests * changedShare);
        Instance population = family.generate(requests + changed, bands, seed);
        List<Request> radios = new ArrayList<>(population.requests());
        Collections.shuffle(radios, new Random(seed));
        return new Epochs(
                new Instance(population.bands(), radios.subList(0, requests)),
                new Instance(population.bands(), radios.subList(changed, requests + changed)));
    }
}
