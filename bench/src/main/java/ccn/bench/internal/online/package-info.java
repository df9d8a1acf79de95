/** Compares the policies for requests that want an answer now. */
@NullMarked
package ccn.bench.internal.online;

import org.jspecify.annotations.NullMarked;
