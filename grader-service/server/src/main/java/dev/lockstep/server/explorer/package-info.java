/**
 * The explorer: type a regular expression, a grammar or a program, and see the result of each
 * phase.
 *
 * <p>A <em>subject</em> is a kind of thing to type, and a <em>stage</em> a part of the answer that
 * an instructor can switch off. A <em>query</em> names the stages that its sender may see, and only
 * those are worked out, as <em>panels</em>. That happens in a child JVM with a small heap, because
 * a process can be killed when its time is up and a thread cannot.
 */
@NullMarked
package dev.lockstep.server.explorer;

import org.jspecify.annotations.NullMarked;
