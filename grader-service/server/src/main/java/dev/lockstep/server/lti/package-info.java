/**
 * An LTI 1.3 Advantage tool. A <em>platform</em> is a registered Canvas or Moodle. A
 * <em>launch</em> is its signed statement that one of its users, the <em>subject</em>, has opened
 * Lockstep. A <em>connection</em> joins one of its courses to one here, and a <em>tie</em> joins a
 * subject to an account. A <em>line item</em> is a column of its gradebook.
 */
@NullMarked
package dev.lockstep.server.lti;

import org.jspecify.annotations.NullMarked;
