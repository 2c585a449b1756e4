/**
 * Courses and the people in them. A <em>member</em> is an account enrolled with a role. A
 * <em>visit</em> is one member's request to one course; every page in a course starts from it.
 */
@NullMarked
package dev.lockstep.server.course;

import org.jspecify.annotations.NullMarked;
