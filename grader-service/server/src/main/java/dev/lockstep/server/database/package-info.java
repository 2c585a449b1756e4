/** PostgreSQL, which holds all state: where it is, the embedded server, and small JDBC helpers. */
@NullMarked
package dev.lockstep.server.database;

import org.jspecify.annotations.NullMarked;
