/** What each level of fairness costs and buys. */
@NullMarked
package ccn.bench.internal.fairness;

import org.jspecify.annotations.NullMarked;
