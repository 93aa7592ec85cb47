/** What FPCO's own modules share. No part of the API: it may change in any release. */
@NullMarked
package fpco.internal;

import org.jspecify.annotations.NullMarked;
