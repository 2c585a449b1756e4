package dev.lockstep.compiler.minijava;

import dev.lockstep.compiler.check.Checked;
import dev.lockstep.compiler.problem.Code;
import dev.lockstep.compiler.problem.Result;
import dev.lockstep.compiler.source.Source;
import dev.lockstep.compiler.source.Span;
import dev.lockstep.compiler.syntax.Decl;
import dev.lockstep.compiler.syntax.Tree;
import dev.lockstep.compiler.syntax.Unit;
import dev.lockstep.compiler.typed.Function;
import dev.lockstep.compiler.typed.Program;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;

/** Runs the checker's passes in order, and lists the scopes. */
final class ProgramChecker {
  private ProgramChecker() {}

  static Result<Checked> check(Source source, Unit unit, Set<MiniJavaDialect> dialects) {
    List<Decl.ClassDecl> classes =
        unit.declarations().stream().map(Decl.ClassDecl.class::cast).toList();
    var log = new Log(source);
    checkMain(classes.get(0).methods().get(0), log);
    var table = new ClassTable(classes, log);
    List<Function> functions = new ArrayList<>();
    // If a limit is exceeded, some classes have no parent, and correct code would get errors for
    // that.
    for (ClassTable.Body body : table.isTooLarge() ? List.<ClassTable.Body>of() : table.bodies) {
      functions.add(new MethodChecker(table, body, dialects, log).function(functions.size()));
      new FlowChecker(body.method(), log).check();
    }
    if (!log.problems.isEmpty()) {
      log.problems.sort(Comparator.comparingInt(problem -> problem.diagnostic().offset()));
      return Result.rejected(log.problems);
    }
    var program = new Program(source, List.of(), List.copyOf(functions), false, table.layouts());
    return Result.of(new Checked(program, symbols(classes, unit.span())));
  }

  private static void checkMain(Decl.Function main, Log log) {
    if (!main.name().text().equals("main")) {
      log.construct = Log.heading(main);
      log.report(Code.NO_MAIN, main.name(), "the first class's method must be called 'main'");
    }
  }

  /** The classes are at level 0, their members at 1, and a method's variables at 2. */
  private static Tree symbols(List<Decl.ClassDecl> classes, Span whole) {
    List<Tree> program = new ArrayList<>();
    for (Decl.ClassDecl type : classes) {
      List<Tree> heading = new ArrayList<>(List.of(Tree.atom(type.name())));
      type.parent()
          .ifPresent(name -> heading.add(Tree.list("extends", name.span(), Tree.atom(name))));
      program.add(Tree.list("class", type.name().span(), heading));
      List<Tree> members = new ArrayList<>();
      type.fields().forEach(field -> members.add(entry("field", field)));
      for (Decl.Function method : type.methods()) {
        List<Tree> variables = new ArrayList<>();
        method.parameters().forEach(parameter -> variables.add(entry("param", parameter)));
        method.body().variables().forEach(local -> variables.add(entry("var", local)));
        members.add(entry("method", method));
        members.add(scope(2, method.span(), variables));
      }
      program.add(scope(1, type.span(), members));
    }
    return scope(0, whole, program);
  }

  private static Tree entry(String kind, Decl declaration) {
    return Tree.list(
        kind,
        declaration.name().span(),
        Tree.atom(declaration.type()),
        Tree.atom(declaration.name()));
  }

  private static Tree scope(int level, Span span, List<Tree> entries) {
    List<Tree> children = new ArrayList<>(List.of(Tree.atom(Integer.toString(level), span)));
    children.addAll(entries);
    return Tree.list("scope", span, children);
  }
}
