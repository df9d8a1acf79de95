package ccn.solver;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Where an answer put each request, by id, so that the next solve can start there. It keeps no instance alive. */
final class EarlierAnswer {
    private final String[] ids;
    private final int[] bandOf;

    EarlierAnswer(List<Request> requests, int[] bandOf) {
        this.ids = requests.stream().map(Request::id).toArray(String[]::new);
        this.bandOf = bandOf;
    }

    /** The band that each of these requests had, or {@link Solution#REFUSED}. */
    int[] bandsOf(List<Request> requests) {
        Map<String, Integer> bandById = new HashMap<>(2 * ids.length);
        for (int i = 0; i < ids.length; i++) {
            if (bandOf[i] != Solution.REFUSED) {
                bandById.put(ids[i], bandOf[i]);
            }
        }
        return requests.stream()
                .mapToInt(request -> bandById.getOrDefault(request.id(), Solution.REFUSED))
                .toArray();
    }
}
