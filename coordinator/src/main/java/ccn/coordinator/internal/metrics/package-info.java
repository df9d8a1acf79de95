/** Every metric of the coordinator. docs/metrics.md lists them, and a test holds it to that. */
@NullMarked
package ccn.coordinator.internal.metrics;

import org.jspecify.annotations.NullMarked;
