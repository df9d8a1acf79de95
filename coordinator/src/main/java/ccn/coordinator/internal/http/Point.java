package ccn.coordinator.internal.http;

import ccn.coordinator.internal.model.Position;
import com.fasterxml.jackson.annotation.JsonProperty;

/** A position as the API shows it. */
record Point(
        @JsonProperty("x_m") double eastM,
        @JsonProperty("y_m") double northM) {
    static Point of(Position position) {
        return new Point(position.xM(), position.yM());
    }
}
