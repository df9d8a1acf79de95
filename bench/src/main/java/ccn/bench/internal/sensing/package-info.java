/** Detection and false-alarm rates of the coordinator's fusion, with honest and with lying sensors. */
@NullMarked
package ccn.bench.internal.sensing;

import org.jspecify.annotations.NullMarked;
