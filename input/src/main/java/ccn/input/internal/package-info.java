/** Reads what users write: text in any common encoding, units, YAML and JSON, with errors that name the place. */
@NullMarked
package ccn.input.internal;

import org.jspecify.annotations.NullMarked;
