package ccn.solver.internal.protection;

import ccn.solver.Band;
import ccn.solver.Emission;
import ccn.solver.Instance;
import ccn.solver.Protection;
import ccn.solver.Request;
import ccn.solver.internal.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Chooses each band's model. A protection with nothing uncertain to protect against is linear. */
public final class BandModels {
    /** Fewer emissions than this say less about a full band than the model's first guess does. */
    private static final int FEWEST_TO_FIT = 5;

    private BandModels() {}

    /** Each band's surrogate, for sets like the given one of that band. */
    public static List<Rule> surrogates(Instance instance, List<List<Emission>> typicalSets) {
        List<Rule> rules = new ArrayList<>();
        for (BandModel model : of(instance)) {
            List<Emission> typical = typicalSets.get(rules.size());
            if (typical.size() >= FEWEST_TO_FIT && !(model instanceof BandModel.Linear)) {
                model.fit(new Occupants(instance.bands().get(rules.size()).withBackground(typical)), 0);
            }
            rules.add(model.surrogate());
        }
        return rules;
    }

    static List<BandModel> of(Instance instance) {
        List<Band> bands = instance.bands();
        boolean robust = bands.stream().anyMatch(band -> band.protection() instanceof Protection.Robust);
        double[] largestErrorMw = new double[bands.size()];
        double mostShadowingDb = 0;
        for (Request request : instance.requests()) {
            mostShadowingDb = Math.max(mostShadowingDb, request.shadowingDb());
            for (int j = 0; robust && j < largestErrorMw.length; j++) {
                largestErrorMw[j] = Math.max(largestErrorMw[j], request.interferenceErrorMw(j));
            }
        }
        long[] narrowestTogetherHz = instance.requests().stream()
                .mapToLong(Request::bandwidthHz)
                .sorted()
                .toArray();
        for (int k = 1; k < narrowestTogetherHz.length; k++) {
            narrowestTogetherHz[k] += narrowestTogetherHz[k - 1];
        }
        List<BandModel> models = new ArrayList<>();
        for (Band band : bands) {
            int found = Arrays.binarySearch(narrowestTogetherHz, band.bandwidthHz());
            int mostRequests = found < 0 ? -found - 1 : found + 1;
            models.add(model(band, mostRequests, mostShadowingDb, largestErrorMw[models.size()]));
        }
        return models;
    }

    private static BandModel model(Band band, int mostRequests, double requestsShadowingDb, double requestsErrorMw) {
        List<Emission> background = band.background();
        double shadowingDb =
                background.stream().mapToDouble(Emission::shadowingDb).reduce(requestsShadowingDb, Math::max);
        if (band.protection() instanceof Protection.Chance chance
                && shadowingDb > 0
                && band.interferenceLimitMw() > 0) {
            return new ChanceModel(band, chance.epsilon(), shadowingDb);
        }
        double errorMw = background.stream().mapToDouble(Emission::errorMw).reduce(requestsErrorMw, Math::max);
        if (band.protection() instanceof Protection.Robust robust && robust.gamma() > 0 && errorMw > 0) {
            int mostEmissions = mostRequests + background.size();
            RobustModel model = new RobustModel(band, robust.gamma(), mostEmissions, errorMw);
            return robust.gamma() >= mostEmissions ? new BandModel.Linear(model.between(0, 0)) : model;
        }
        return new BandModel.Linear(Rule.after(
                background,
                (emission, widthHz) -> emission.interferenceMw(),
                band.interferenceLimitMw() * (1 + Problem.SLACK)));
    }
}
