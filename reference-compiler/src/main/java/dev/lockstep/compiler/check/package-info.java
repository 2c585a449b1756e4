/**
 * The checker: a syntax tree goes in, and a typed tree or a list of errors comes out.
 *
 * <p>It makes one pass, resolving names in nested <em>scopes</em> as it goes. Anything ill-formed
 * gets the error type, which fits everywhere, so one mistake gives one message. Where the languages
 * differ, it asks their {@code Rules}.
 */
@NullMarked
package dev.lockstep.compiler.check;

import org.jspecify.annotations.NullMarked;
