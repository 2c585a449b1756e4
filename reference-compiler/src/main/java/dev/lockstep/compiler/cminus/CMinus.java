package dev.lockstep.compiler.cminus;

import dev.lockstep.compiler.check.Rules;
import dev.lockstep.compiler.frontend.Descent;
import dev.lockstep.compiler.frontend.Syntax;
import dev.lockstep.compiler.problem.Code;
import dev.lockstep.compiler.problem.Problem;
import dev.lockstep.compiler.source.Diagnostic;
import dev.lockstep.compiler.source.Source;
import dev.lockstep.compiler.source.Span;
import dev.lockstep.compiler.syntax.Decl;
import dev.lockstep.compiler.syntax.Token;
import dev.lockstep.compiler.syntax.Unit;
import dev.lockstep.compiler.typed.Builtin;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** What C-Minus adds to the shared front end. */
public final class CMinus implements Syntax, Rules {
  private static final Set<Trait> TRAITS =
      EnumSet.of(Trait.ONLY_INTS, Trait.STRICT_ARRAYS, Trait.MAIN_IS_CALLABLE, Trait.OPEN_ORDER);

  private final Set<Dialect> dialects;

  public CMinus(Set<Dialect> dialects) {
    this.dialects = Set.copyOf(dialects);
  }

  @Override
  public String fileStem() {
    return "cminus";
  }

  @Override
  public Set<String> switches() {
    Set<String> ids = new HashSet<>();
    for (Dialect dialect : dialects) {
      ids.add(dialect.id());
    }
    return ids;
  }

  @Override
  public void parse(Descent in) {
    new CMinusParser(in, dialects).program();
  }

  @Override
  public String hint(Token previous, Token found, List<String> expected) {
    boolean touching = previous.span().end() == found.span().start();
    if (found.text().equals("_") || (touching && previous.is("ID") && found.is("INT"))) {
      return unless(Dialect.C_IDENTIFIERS, "a name is made of letters only");
    }
    if (found.is("-") && expected.contains("(") && expected.contains("INT")) {
      return unless(Dialect.UNARY_MINUS, "there is no unary minus");
    }
    if (expected.contains("}") && (found.is("int") || found.is("void"))) {
      return "a block's declarations come before its statements";
    }
    if (previous.is("(") && found.is(")") && expected.contains("void")) {
      return unless(Dialect.EMPTY_PARAMETERS, "write (void)");
    }
    if (found.is("/")) {
      return unless(Dialect.LINE_COMMENTS, "'//' starts no comment");
    }
    return "";
  }

  private String unless(Dialect dialect, String rule) {
    return dialects.contains(dialect) ? "" : rule + ", except in the dialect " + dialect.id();
  }

  @Override
  public boolean has(Trait trait) {
    return TRAITS.contains(trait);
  }

  @Override
  public List<Builtin> builtins() {
    return List.of(Builtin.INPUT, Builtin.OUTPUT);
  }

  @Override
  public Optional<Problem> checkMain(Source source, Unit unit) {
    Decl last = unit.declarations().get(unit.declarations().size() - 1);
    Span name = last.name().span();
    boolean intAllowed = dialects.contains(Dialect.INT_MAIN);
    String wanted = intAllowed ? "'void main(void)' or 'int main(void)'" : "'void main(void)'";
    if (!(last instanceof Decl.Function main) || !main.name().text().equals("main")) {

      Diagnostic missing = Code.NO_MAIN.at(name, "the last declaration must be " + wanted);
      return Optional.of(Problem.anywhere(source, missing));
    }
    if (main.parameters().isEmpty() && (intAllowed || main.type().is("void"))) {
      return Optional.empty();
    }
    return Optional.of(
        Problem.within(
            source, main.span(), Code.WRONG_MAIN.at(name, source.lineOf(name.start()), wanted)));
  }
}
