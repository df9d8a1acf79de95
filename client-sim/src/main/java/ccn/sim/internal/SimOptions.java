package ccn.sim.internal;

import ccn.client.ClientOptions;
import java.time.Duration;

/**
 * How a scenario is run.
 *
 * @param warmUp latencies and mean throughputs leave out this first part of the run; violations never do
 */
public record SimOptions(
        ClientOptions client, int radios, int radiosPerConnection, String idPrefix, long seed, Duration warmUp) {}
