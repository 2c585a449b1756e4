/**
 * VC, the teaching language of UNSW's COMP3131 and COMP9102. Its token file and grammars are
 * resources of this package.
 */
@NullMarked
package dev.lockstep.compiler.vc;

import org.jspecify.annotations.NullMarked;
