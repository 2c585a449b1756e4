/**
 * What a program in a built-in language uses.
 *
 * <p>A <em>feature</em> is something that a compiler can get wrong by itself, such as calls with
 * two arguments. A <em>rung</em> is a tiny program that shows one feature, and the <em>ladder</em>
 * is all the rungs, simplest first. A <em>site</em> is a node of a syntax tree that knows its
 * surroundings, and a <em>pair</em> is a construct in a slot of another, such as a call in a
 * subscript.
 *
 * <p>The ladder's files name the features and say in which phases they matter. The classes called
 * {@code ...Features} find them in a program. {@code Vocabulary} joins the two. A language says
 * what it has, and which finder suits it, through {@code LanguageFeatures}.
 */
@NullMarked
package dev.lockstep.harness.feature;

import org.jspecify.annotations.NullMarked;
