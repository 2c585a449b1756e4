/**
 * Bytes from outside made fit to read: split into lines, capped, and with invisible characters
 * spelt out.
 */
@NullMarked
package dev.lockstep.harness.text;

import org.jspecify.annotations.NullMarked;
