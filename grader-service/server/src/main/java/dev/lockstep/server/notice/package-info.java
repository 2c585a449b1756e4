/**
 * Telling people what has happened. A <em>notice</em> is a line on the site, and an e-mail where
 * that is set up. It holds no score and no answer, only a link to the page that has them.
 */
@NullMarked
package dev.lockstep.server.notice;

import org.jspecify.annotations.NullMarked;
