/**
 * The {@code refc} command: {@code refc PHASE FILE [OPTION...]}.
 *
 * <p>The file's extension picks a <em>file type</em>, which offers <em>phases</em>; a phase acts on
 * an <em>invocation</em>. Arguments are parsed here without a library, because loading one would
 * take longer than compiling a small file.
 */
@NullMarked
package dev.lockstep.compiler.cli;

import org.jspecify.annotations.NullMarked;
