/** A term's life: copying a course to the next term, archiving it, and deleting an assignment. */
@NullMarked
package dev.lockstep.server.term;

import org.jspecify.annotations.NullMarked;
