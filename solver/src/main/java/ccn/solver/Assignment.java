package ccn.solver;

/** An accepted request, by id, with its band and its segment {@code [lowHz, highHz)}. */
public record Assignment(String request, String band, long lowHz, long highHz) {}
