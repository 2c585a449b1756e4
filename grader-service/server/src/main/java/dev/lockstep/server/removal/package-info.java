/**
 * Deleting rows permanently, with all the rows that refer to them. It follows the database's own
 * foreign keys, so a table that is added later is not left behind.
 */
@NullMarked
package dev.lockstep.server.removal;

import org.jspecify.annotations.NullMarked;
