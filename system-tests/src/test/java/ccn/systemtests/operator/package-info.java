/** What an operator sees and deploys: the dashboard, monitoring, the archive and containers. */
@NullMarked
package ccn.systemtests.operator;

import org.jspecify.annotations.NullMarked;
