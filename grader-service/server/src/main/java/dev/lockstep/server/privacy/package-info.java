/**
 * Exporting all that is stored about one person, and erasing it. Both work from the same list of
 * tables, which the {@link dev.lockstep.server.account.PersonalData} beans give.
 */
@NullMarked
package dev.lockstep.server.privacy;

import org.jspecify.annotations.NullMarked;
