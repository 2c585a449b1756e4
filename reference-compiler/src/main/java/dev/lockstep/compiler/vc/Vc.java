package dev.lockstep.compiler.vc;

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
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** What VC adds to the shared front end. */
public final class Vc implements Syntax, Rules {
  private static final Set<Trait> TRAITS =
      EnumSet.of(Trait.BOOLEAN_EQUALITY, Trait.ZEROED_LOCAL_ARRAYS);

  @Override
  public String fileStem() {
    return "vc";
  }

  @Override
  public void parse(Descent in) {
    new VcParser(in).program();
  }

  @Override
  public String hint(Token previous, Token found, List<String> expected) {
    if (VcParser.TYPES.contains(found.terminal()) && expected.contains("while")) {
      return "a block's declarations come before its statements";
    }
    if (previous.is("void") && found.is(")")) {
      return "a function without parameters is written f()";
    }
    return found.text().equals("&") || found.text().equals("|")
        ? "did you mean '" + found.text().repeat(2) + "'?"
        : "";
  }

  @Override
  public boolean has(Trait trait) {
    return TRAITS.contains(trait);
  }

  @Override
  public List<Builtin> builtins() {
    return List.copyOf(EnumSet.range(Builtin.GET_INT, Builtin.PUT_LN));
  }

  /** As in the course's compiler, a missing or wrong main is reported at the first token. */
  @Override
  public Optional<Problem> checkMain(Source source, Unit unit) {
    Span start =
        unit.declarations().isEmpty() ? unit.span() : unit.declarations().get(0).type().span();
    for (Decl declaration : unit.declarations()) {
      if (declaration instanceof Decl.Function main && main.name().text().equals("main")) {
        if (main.type().is("int") && main.parameters().isEmpty()) {
          return Optional.empty();
        }
        Span place = main.type().is("int") ? main.name().span() : start;
        int line = source.lineOf(main.name().span().start());
        return Optional.of(
            Problem.within(source, main.span(), Code.WRONG_MAIN.at(place, line, "'int main()'")));
      }
    }
    Diagnostic missing = Code.NO_MAIN.at(start, "the program has no function 'int main()'");
    return Optional.of(Problem.anywhere(source, missing));
  }
}
