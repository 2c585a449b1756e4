/**
 * What students are told: their assignments, and the result of each submission. Every result that
 * leaves the service, by page, API or git, comes from {@link dev.lockstep.server.feedback.Results}.
 */
@NullMarked
package dev.lockstep.server.feedback;

import org.jspecify.annotations.NullMarked;
