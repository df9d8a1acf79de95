/** Instance files: reading, writing and generating them. Using this package needs the solver on the class path. */
@NullMarked
package ccn.input.internal.instance;

import org.jspecify.annotations.NullMarked;
