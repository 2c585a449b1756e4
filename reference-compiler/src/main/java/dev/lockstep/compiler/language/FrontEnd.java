package dev.lockstep.compiler.language;

import dev.lockstep.compiler.check.Checked;
import dev.lockstep.compiler.check.Checker;
import dev.lockstep.compiler.check.Rules;
import dev.lockstep.compiler.cminus.CMinus;
import dev.lockstep.compiler.cminus.Dialect;
import dev.lockstep.compiler.frontend.ParsingMethod;
import dev.lockstep.compiler.frontend.Reader;
import dev.lockstep.compiler.frontend.Scanned;
import dev.lockstep.compiler.frontend.Syntax;
import dev.lockstep.compiler.problem.Result;
import dev.lockstep.compiler.run.DeepStack;
import dev.lockstep.compiler.source.Source;
import dev.lockstep.compiler.syntax.Tree;
import dev.lockstep.compiler.syntax.Trees;
import dev.lockstep.compiler.syntax.Unit;
import dev.lockstep.compiler.tiny.Tiny;
import dev.lockstep.compiler.vc.Vc;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;

/** From text to a typed tree, for one language. */
public final class FrontEnd {
  private static final Map<String, FrontEnd> BUILT = new ConcurrentHashMap<>();

  private final Reader reader;
  private final Rules rules;

  private <L extends Syntax & Rules> FrontEnd(L definition) {
    this.reader = new Reader(definition);
    this.rules = definition;
  }

  public static FrontEnd of(Language language) {
    return of(language, Set.of());
  }

  /** Only C-Minus has dialects; the other languages ignore them. */
  public static FrontEnd of(Language language, Set<Dialect> dialects) {
    return BUILT.computeIfAbsent(
        language.name() + new TreeSet<>(dialects),
        unbuilt ->
            switch (language) {
              case TINY -> new FrontEnd(new Tiny());
              case C_MINUS -> new FrontEnd(new CMinus(dialects));
              case VC -> new FrontEnd(new Vc());
            });
  }

  public Scanned tokens(Source source) {
    return reader.scan(source);
  }

  public Result<Unit> parse(Source source, ParsingMethod method) {
    return DeepStack.call(() -> reader.parse(source, method));
  }

  /** The syntax tree as an S-expression. Semantic errors are not looked for. */
  public Result<Tree> tree(Source source) {
    return DeepStack.call(() -> parse(source, ParsingMethod.DESCENT).map(Trees::of));
  }

  public Result<Checked> check(Source source) {
    return DeepStack.call(
        () ->
            parse(source, ParsingMethod.DESCENT).then(unit -> Checker.check(source, unit, rules)));
  }
}
