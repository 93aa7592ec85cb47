/** The problem compiled to flat arrays. */
@NullMarked
package fpco.engine.model;

import org.jspecify.annotations.NullMarked;
