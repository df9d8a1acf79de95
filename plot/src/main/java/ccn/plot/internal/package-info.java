/** Draws charts as SVG. Start at {@link ccn.plot.internal.Chart}. */
@NullMarked
package ccn.plot.internal;

import org.jspecify.annotations.NullMarked;
