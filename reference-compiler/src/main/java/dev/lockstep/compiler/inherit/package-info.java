/** Name lookup in classes that have several parents, by the rules of C++. */
@NullMarked
package dev.lockstep.compiler.inherit;

import org.jspecify.annotations.NullMarked;
