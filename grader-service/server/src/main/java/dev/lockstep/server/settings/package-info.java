/** The operator's settings, as one typed value. */
@NullMarked
package dev.lockstep.server.settings;

import org.jspecify.annotations.NullMarked;
