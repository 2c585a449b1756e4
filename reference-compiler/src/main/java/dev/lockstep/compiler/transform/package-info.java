/**
 * Rewritings that keep a grammar's language (Aho, Lam, Sethi and Ullman, sections 4.3.3 and 4.3.4,
 * and exercises 4.4.6 and 4.4.7). New nonterminals are named with primes. Yacc precedences and
 * attribute equations are not carried over.
 */
@NullMarked
package dev.lockstep.compiler.transform;

import org.jspecify.annotations.NullMarked;
