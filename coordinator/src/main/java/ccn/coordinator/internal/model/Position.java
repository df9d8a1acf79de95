package ccn.coordinator.internal.model;

/** A point on the zone's plane. */
public record Position(double xM, double yM) {
    public double distanceM(Position other) {
        double dx = xM - other.xM;
        double dy = yM - other.yM;
        return Math.sqrt(dx * dx + dy * dy);
    }
}
