/** Prices for each band's bandwidth and interference, and the upper bound that they certify. */
@NullMarked
package ccn.solver.internal.price;

import org.jspecify.annotations.NullMarked;
