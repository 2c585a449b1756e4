/**
 * From text to a syntax tree, for any of the languages.
 *
 * <p>The scanner is generated from a language's token file, and the LL(1) and LALR(1) parsers from
 * its two grammar files. The third parser is plain code, by recursive descent.
 *
 * <p>No parser builds a tree. Each tells one {@code TreeBuilder} that it has taken a token, or that
 * a <em>phrase</em> ends here. In a grammar file a phrase is a <em>marker</em> such as {@code
 * @binary}, a nonterminal that derives only ε, as in a postfix translation scheme. All three
 * parsers stop at the first token that cannot continue a valid program; {@code Recovery} then
 * explains that error and looks for more.
 */
@NullMarked
package dev.lockstep.compiler.frontend;

import org.jspecify.annotations.NullMarked;
