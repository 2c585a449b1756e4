package dev.lockstep.compiler.minijava;

import dev.lockstep.compiler.check.Checked;
import dev.lockstep.compiler.frontend.Descent;
import dev.lockstep.compiler.frontend.Syntax;
import dev.lockstep.compiler.problem.Result;
import dev.lockstep.compiler.source.Source;
import dev.lockstep.compiler.syntax.Token;
import dev.lockstep.compiler.syntax.Unit;
import java.util.Collection;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** What MiniJava adds to the shared front end. */
public final class MiniJava implements Syntax {
  private final Set<MiniJavaDialect> dialects = EnumSet.noneOf(MiniJavaDialect.class);

  /** Names that are not those of MiniJava's dialects are ignored. */
  public MiniJava(Collection<String> dialectIds) {
    for (MiniJavaDialect dialect : MiniJavaDialect.values()) {
      if (dialectIds.contains(dialect.id())) {
        dialects.add(dialect);
      }
    }
  }

  @Override
  public String fileStem() {
    return "minijava";
  }

  @Override
  public Set<String> switches() {
    Set<String> ids = new HashSet<>();
    for (MiniJavaDialect dialect : MiniJavaDialect.values()) {
      ids.add(dialects.contains(dialect) ? dialect.id() : "no-" + dialect.id());
    }
    return ids;
  }

  @Override
  public void parse(Descent in) {
    new MiniJavaParser(in, dialects).program();
  }

  /** Needs a deep stack. */
  public Result<Checked> check(Source source, Unit unit) {
    return ProgramChecker.check(source, unit, dialects);
  }

  @Override
  public String hint(Token previous, Token found, List<String> expected) {
    if (expected.contains("else")) {
      return "in MiniJava every 'if' has an 'else'";
    }
    if (found.is("return")) {
      return "'return' can only be the last statement of a method other than 'main'";
    }
    if (found.is("}") && expected.contains("return")) {
      return "every method ends with 'return'";
    }
    if ((previous.is("boolean") && found.is("[")) || (previous.is("new") && found.is("boolean"))) {
      return unless(MiniJavaDialect.BOOLEAN_ARRAYS, "the only array type is int[]");
    }
    boolean declares =
        found.is("int") || found.is("boolean") || (previous.is("ID") && found.is("ID"));
    if (declares && (expected.contains("while") || expected.contains("="))) {
      String inMain = unless(MiniJavaDialect.MAIN_LOCALS, ", and 'main' has none");
      return "variables are declared at the start of a method" + inMain;
    }
    if (found.is("-") && expected.contains("INT")) {
      return "there is no unary minus: write 0 - x";
    }
    boolean isOperator =
        found.text().matches("[>/%|&]") || (found.is("=") && previous.text().matches("[<=!]"));
    return isOperator ? "the operators are && < + - * and !" : "";
  }

  private String unless(MiniJavaDialect dialect, String rule) {
    return dialects.contains(dialect) ? "" : rule + ", except in the dialect " + dialect.id();
  }
}
