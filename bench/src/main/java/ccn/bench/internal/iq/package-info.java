/** How fast ccn sense reads IQ samples. */
@NullMarked
package ccn.bench.internal.iq;

import org.jspecify.annotations.NullMarked;
