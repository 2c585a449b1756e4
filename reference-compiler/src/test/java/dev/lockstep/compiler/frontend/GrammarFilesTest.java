package dev.lockstep.compiler.frontend;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.compiler.cminus.CMinus;
import dev.lockstep.compiler.cminus.Dialect;
import dev.lockstep.compiler.grammar.Grammar;
import dev.lockstep.compiler.language.Language;
import dev.lockstep.compiler.ll.Ll1Table;
import dev.lockstep.compiler.lr.LrConflicts;
import dev.lockstep.compiler.lr.LrMethod;
import dev.lockstep.compiler.lr.LrTable;
import dev.lockstep.compiler.minijava.MiniJava;
import dev.lockstep.compiler.notation.GrammarFiles;
import dev.lockstep.compiler.source.Diagnostic;
import dev.lockstep.compiler.tiny.Tiny;
import dev.lockstep.compiler.vc.Vc;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class GrammarFilesTest {
  static Stream<Syntax> syntaxes() {
    return Stream.of(
        new Tiny(),
        new CMinus(Set.of()),
        new CMinus(EnumSet.allOf(Dialect.class)),
        new Vc(),
        new MiniJava(Set.of()),
        new MiniJava(Language.allDialects()));
  }

  private static Grammar read(Syntax syntax, String ending) {
    List<Diagnostic> warnings = new ArrayList<>();
    Grammar grammar = GrammarFiles.read(Reader.file(syntax, ending), warnings::add);
    assertThat(warnings).isEmpty();
    return grammar;
  }

  @ParameterizedTest
  @MethodSource("syntaxes")
  void theOnlyConflictIsTheDanglingElse(Syntax syntax) {
    List<String> expected =
        syntax instanceof Tiny || syntax instanceof MiniJava ? List.of() : List.of("else");
    assertThat(
            new Ll1Table(read(syntax, "-ll1.bnf"))
                .conflicts().stream().map(cell -> cell.lookahead().name()))
        .isEqualTo(expected);
    assertThat(
            LrConflicts.of(LrTable.of(read(syntax, "-lr.bnf"), LrMethod.LALR))
                .map(conflict -> conflict.headline().replaceAll(".* on ", "")))
        .isEqualTo(expected);
  }
}
