/**
 * Who is calling. An <em>account</em> is a username with ways to prove it: a password, campus
 * sign-on and API tokens. What it may do in a course is decided by the course package.
 */
@NullMarked
package dev.lockstep.server.account;

import org.jspecify.annotations.NullMarked;
