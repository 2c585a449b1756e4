/**
 * Deleting rows for good, with all that hangs on them. It follows the database's own foreign keys,
 * so a table that is added later is not left behind.
 */
@NullMarked
package dev.lockstep.server.removal;

import org.jspecify.annotations.NullMarked;
