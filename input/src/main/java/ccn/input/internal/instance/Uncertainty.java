package ccn.input.internal.instance;

import ccn.solver.Instance;
import ccn.solver.Protection;
import ccn.solver.Request;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Copies of an instance in which every request is uncertain, or every band protected, in the same way. */
public final class Uncertainty {
    private Uncertainty() {}

    public static Instance withShadowing(Instance instance, double db) {
        return map(instance, request -> request.withShadowingDb(db));
    }

    /** Each interference figure may be exceeded by this share of itself. */
    public static Instance withErrors(Instance instance, double share) {
        return map(
                instance,
                request -> request.withInterferenceErrorMw(
                        IntStream.range(0, instance.bands().size())
                                .mapToDouble(j -> request.mayUse(j) ? share * request.interferenceMw(j) : 0)
                                .toArray()));
    }

    public static Instance withProtection(Instance instance, Protection protection) {
        return new Instance(
                instance.bands().stream()
                        .map(band -> band.withProtection(protection))
                        .toList(),
                instance.requests());
    }

    private static Instance map(Instance instance, UnaryOperator<Request> change) {
        return new Instance(
                instance.bands(), instance.requests().stream().map(change).toList());
    }
}
