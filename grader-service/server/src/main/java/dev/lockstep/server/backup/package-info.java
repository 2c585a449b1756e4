/**
 * All that the service has stored, as one zip: the rows of every table at one instant, a bundle of
 * each hosted repository, and the data folder's secrets. It needs no {@code pg_dump}, which the
 * embedded PostgreSQL lacks, and so also moves a service from one PostgreSQL to another.
 */
@NullMarked
package dev.lockstep.server.backup;

import org.jspecify.annotations.NullMarked;
