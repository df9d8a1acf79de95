/** One coordinator under many radios, each in a process of its own, on loopback. */
@NullMarked
package ccn.bench.internal.scale;

import org.jspecify.annotations.NullMarked;
