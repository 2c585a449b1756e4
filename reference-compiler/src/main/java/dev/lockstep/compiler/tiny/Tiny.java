package dev.lockstep.compiler.tiny;

import dev.lockstep.compiler.check.Rules;
import dev.lockstep.compiler.frontend.Descent;
import dev.lockstep.compiler.frontend.Syntax;
import dev.lockstep.compiler.problem.Problem;
import dev.lockstep.compiler.source.Source;
import dev.lockstep.compiler.syntax.Token;
import dev.lockstep.compiler.syntax.Unit;
import dev.lockstep.compiler.typed.Builtin;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** What TINY adds to the shared front end. */
public final class Tiny implements Syntax, Rules {
  private static final Set<Trait> TRAITS =
      EnumSet.of(Trait.IMPLICIT_VARIABLES, Trait.BLAMES_OPERATOR);

  @Override
  public String fileStem() {
    return "tiny";
  }

  @Override
  public void parse(Descent in) {
    new TinyParser(in).program();
  }

  @Override
  public String hint(Token previous, Token found, List<String> expected) {
    if (previous.is(";") && Set.of("end", "else", "until", "$").contains(found.terminal())) {
      return "';' goes between statements, not after the last one";
    }
    if (found.is("-") && expected.contains("INT")) {
      return "TINY has no unary minus, so write 0 - x";
    }
    if (previous.is("ID") && found.is("INT") && previous.span().end() == found.span().start()) {
      return "a name is made of letters only";
    }
    return found.text().equals(">") ? "TINY compares with '<' and '=' only" : "";
  }

  @Override
  public boolean has(Trait trait) {
    return TRAITS.contains(trait);
  }

  @Override
  public List<Builtin> builtins() {
    return List.of();
  }

  @Override
  public Optional<Problem> checkMain(Source source, Unit unit) {
    return Optional.empty();
  }
}
