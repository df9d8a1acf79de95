package ccn.coordinator.internal.cluster;

import java.util.List;

/** A live coordinator and the zones that it owns. */
public record NodeView(Member member, boolean self, boolean draining, List<String> zones) {}
