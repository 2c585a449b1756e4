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
import dev.lockstep.compiler.minijava.MiniJava;
import dev.lockstep.compiler.problem.Result;
import dev.lockstep.compiler.run.DeepStack;
import dev.lockstep.compiler.source.Source;
import dev.lockstep.compiler.syntax.Tree;
import dev.lockstep.compiler.syntax.Trees;
import dev.lockstep.compiler.syntax.Unit;
import dev.lockstep.compiler.tiny.Tiny;
import dev.lockstep.compiler.vc.Vc;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.stream.Collectors;

/** From text to a typed tree, for one language. */
public final class FrontEnd {
  private static final Map<String, FrontEnd> BUILT = new ConcurrentHashMap<>();

  private final Syntax syntax;
  private final Reader reader;
  private final BiFunction<Source, Unit, Result<Checked>> checker;

  private FrontEnd(Syntax syntax, BiFunction<Source, Unit, Result<Checked>> checker) {
    this.syntax = syntax;
    this.reader = new Reader(syntax);
    this.checker = checker;
  }

  public static FrontEnd of(Language language) {
    return inDialects(language, List.of());
  }

  /** These dialects are C-Minus's; the other languages ignore them. */
  public static FrontEnd of(Language language, Set<Dialect> dialects) {
    return inDialects(language, dialects.stream().map(Dialect::id).toList());
  }

  /** Names that are not among the language's {@link Language#dialects} are ignored. */
  public static FrontEnd inDialects(Language language, Collection<String> names) {
    List<String> own = new ArrayList<>(language.dialects());
    own.retainAll(names);
    return BUILT.computeIfAbsent(language.name() + own, unbuilt -> build(language, own));
  }

  private static FrontEnd build(Language language, List<String> dialects) {
    return switch (language) {
      case TINY -> withSharedChecker(new Tiny());
      case C_MINUS ->
          withSharedChecker(
              new CMinus(
                  dialects.stream()
                      .map(id -> Dialect.withId(id).orElseThrow())
                      .collect(Collectors.toSet())));
      case VC -> withSharedChecker(new Vc());
      case MINI_JAVA -> {
        var miniJava = new MiniJava(dialects);
        yield new FrontEnd(miniJava, miniJava::check);
      }
    };
  }

  private static <L extends Syntax & Rules> FrontEnd withSharedChecker(L definition) {
    return new FrontEnd(definition, (source, unit) -> Checker.check(source, unit, definition));
  }

  public Syntax syntax() {
    return syntax;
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
        () -> parse(source, ParsingMethod.DESCENT).then(unit -> check(source, unit)));
  }

  /** Checks a tree that this front end has parsed. */
  public Result<Checked> check(Source source, Unit unit) {
    return DeepStack.call(() -> checker.apply(source, unit));
  }
}
