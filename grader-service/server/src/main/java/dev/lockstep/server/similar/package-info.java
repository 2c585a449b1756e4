/**
 * An assignment's counted submissions in, ranked pairs for staff out. A background job compares
 * source code, runs each compiler, and compares again with the code that they emitted. No grade
 * depends on anything here, and no route here serves a student.
 */
@NullMarked
package dev.lockstep.server.similar;

import org.jspecify.annotations.NullMarked;
