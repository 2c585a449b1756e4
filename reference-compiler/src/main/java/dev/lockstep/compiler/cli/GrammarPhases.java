package dev.lockstep.compiler.cli;

import dev.lockstep.compiler.grammar.Grammar;
import dev.lockstep.compiler.notation.AnnotatedGrammar;
import dev.lockstep.compiler.notation.GrammarFiles;
import dev.lockstep.compiler.notation.Reading;
import java.util.ArrayList;
import java.util.List;

/** The phases of a grammar file. */
final class GrammarPhases implements FileType {
  private static final Option STRICT =
      Option.flag("--strict", "read each word as one symbol, as in a test: E+T is one terminal");

  @Override
  public List<String> extensions() {
    return List.of("bnf", "ebnf", "y", "yy");
  }

  @Override
  public String description() {
    return "grammars";
  }

  @Override
  public List<Phase> phases() {
    List<Phase> phases = new ArrayList<>(TablePhases.all());
    phases.add(ParsePhase.phase());
    phases.addAll(RewritePhases.all());
    phases.addAll(InspectionPhases.all());
    phases.addAll(ExercisePhases.all());
    phases.addAll(AttributePhases.all());
    return phases.stream().map(phase -> phase.with(STRICT)).toList();
  }

  @Override
  public String sample(String extension) {
    return switch (extension) {
      case "bnf" -> "S -> S a {: S.n = S1.n + 1 :} | S S {: S.n = 2 :} | ε {: S.n = 0 :}\nU -> b\n";
      case "ebnf" -> "S -> { 'a' [ b ] } ( c | d )*\n";
      default -> "%token N\n%left '+'\n%%\ns: %empty | e;\ne: e '+' { f(); } e | N;\n";
    };
  }

  static Grammar read(Invocation call) {
    return readAnnotated(call).grammar();
  }

  static AnnotatedGrammar readAnnotated(Invocation call) {
    warnOfGuessedEncoding(call);
    return GrammarFiles.readAnnotated(call.source(), reading(call), call::warn);
  }

  static Reading reading(Invocation call) {
    return call.has(STRICT) ? Reading.STRICT : Reading.AS_MEANT;
  }

  /** In a yacc file, what is not ASCII is nearly always in a comment or in code. */
  static void warnOfGuessedEncoding(Invocation call) {
    if (!call.source().extension().startsWith("y")) {
      call.warnOfGuessedEncoding();
    }
  }
}
