/**
 * What a grading produces. A <em>case</em> is one test run through one phase; its <em>verdict</em>
 * says how it went, and its <em>difference</em> where the student's answer first differs from the
 * reference's. These are plain values that can be written as JSON and read back.
 */
@NullMarked
package dev.lockstep.harness.report;

import org.jspecify.annotations.NullMarked;
