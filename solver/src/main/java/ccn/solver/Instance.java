package ccn.solver;

import java.util.List;

/** One allocation problem. Answers refer to bands and requests by their places in these lists. */
public record Instance(List<Band> bands, List<Request> requests) {
    public Instance {
        bands = List.copyOf(bands);
        requests = List.copyOf(requests);
        for (Request request : requests) {
            if (request.interferenceMw.length != bands.size()) {
                throw new IllegalArgumentException("request " + request.id() + " has " + request.interferenceMw.length
                        + " interference figures for " + bands.size() + " bands");
            }
        }
    }
}
