/** Runs the deterministic simulation over many seeds, or replays one. */
@NullMarked
package ccn.bench.internal.simulation;

import org.jspecify.annotations.NullMarked;
