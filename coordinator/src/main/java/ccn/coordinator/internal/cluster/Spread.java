package ccn.coordinator.internal.cluster;

import ccn.coordinator.internal.store.Arbiter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Where each zone should be. Every coordinator works this out from the same survey and gets the same answer, and the
 * database settles any race between those that saw different ones.
 */
final class Spread {
    private Spread() {}

    /**
     * The node for each zone: shares differ by one at most, and as few zones as possible move. Empty if every node is
     * draining.
     */
    static Map<String, String> targets(List<String> zones, Arbiter.Survey survey) {
        Map<String, List<String>> shares = new TreeMap<>();
        survey.nodes().stream()
                .filter(node -> !node.draining())
                .forEach(node -> shares.put(node.id(), new ArrayList<>()));
        if (shares.isEmpty()) {
            return Map.of();
        }
        List<String> homeless = new ArrayList<>();
        for (String zone : zones.stream().sorted().toList()) {
            String owner = survey.owners().get(zone);
            (owner == null ? homeless : shares.getOrDefault(owner, homeless)).add(zone);
        }
        Comparator<List<String>> bySize = Comparator.comparingInt(List::size);
        for (String zone : homeless) {
            shares.values().stream().min(bySize).orElseThrow().add(zone);
        }
        while (true) {
            List<String> largest = shares.values().stream().max(bySize).orElseThrow();
            List<String> smallest = shares.values().stream().min(bySize).orElseThrow();
            if (largest.size() - smallest.size() <= 1) {
                break;
            }
            smallest.add(largest.remove(largest.size() - 1));
        }
        Map<String, String> targets = new HashMap<>();
        shares.forEach((node, share) -> share.forEach(zone -> targets.put(zone, node)));
        return targets;
    }
}
