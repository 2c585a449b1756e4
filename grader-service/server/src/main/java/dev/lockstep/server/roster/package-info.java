/**
 * Filling a course with people: rosters as Canvas, Moodle and spreadsheets write them, staff, and
 * invitation links. An import is planned first, can be repeated, and removes no one.
 */
@NullMarked
package dev.lockstep.server.roster;

import org.jspecify.annotations.NullMarked;
