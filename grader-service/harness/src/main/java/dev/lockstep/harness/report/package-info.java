/**
 * What a grading produces. A <em>case</em> is one test run through one phase; its <em>verdict</em>
 * says how it went, and its <em>difference</em> where the student's answer and the reference's
 * part. These are plain values that survive a trip through JSON.
 */
@NullMarked
package dev.lockstep.harness.report;

import org.jspecify.annotations.NullMarked;
