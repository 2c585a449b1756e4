/**
 * E-mail. A <em>letter</em> is stored in the <em>outbox</em> by the transaction that causes it, and
 * sent later, so nothing that a person or a worker does ever waits for a mail server.
 */
@NullMarked
package dev.lockstep.server.mail;

import org.jspecify.annotations.NullMarked;
