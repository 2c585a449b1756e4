/**
 * Submissions in, ranked pairs out. Nothing here runs a submission or changes a score.
 *
 * <pre>
 * files -> tokens -> routines of statements -> windows -> fingerprints -> similarities
 * </pre>
 *
 * <p>A <em>routine</em> is a function, or the declarations between functions. A <em>window</em> is
 * a few statements of one routine: either neighbours, or those that use one name, so that inserted
 * statements do not separate them. Its <em>fingerprint</em> is a hash in which each name is
 * replaced by the order of its first use, as in Baker's parameterised matching. Fingerprints are
 * weighted by their inverse frequency in the class, and similarity is Broder's containment.
 */
@NullMarked
package dev.lockstep.harness.similar;

import org.jspecify.annotations.NullMarked;
