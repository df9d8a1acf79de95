package ccn.coordinator.internal.cluster;

/**
 * A coordinator, as others reach it.
 *
 * @param controlAddress {@code HOST:PORT} for radios
 * @param httpAddress {@code HOST:PORT} for operators
 */
public record Member(String name, String controlAddress, String httpAddress) {}
