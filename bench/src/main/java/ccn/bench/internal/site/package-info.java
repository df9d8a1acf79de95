/** Runs a coordinator and a simulator as users do: each in a JVM of its own, with the options of the launcher. */
@NullMarked
package ccn.bench.internal.site;

import org.jspecify.annotations.NullMarked;
