/** What the tests of the grammar and automata toolkit share: generators and independent oracles. */
@NullMarked
package dev.lockstep.compiler.testing;

import org.jspecify.annotations.NullMarked;
