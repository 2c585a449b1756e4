package dev.lockstep.server.explorer;

import dev.lockstep.compiler.display.MemoryView;
import dev.lockstep.compiler.display.StorageView;
import dev.lockstep.compiler.language.BackEnd;
import dev.lockstep.compiler.language.FrontEnd;
import dev.lockstep.compiler.language.Language;
import dev.lockstep.compiler.language.Target;
import dev.lockstep.compiler.problem.Problem;
import dev.lockstep.compiler.problem.Result;
import dev.lockstep.compiler.run.Execution;
import dev.lockstep.compiler.run.Limits;
import dev.lockstep.compiler.source.Diagnostic;
import dev.lockstep.compiler.source.Source;
import dev.lockstep.compiler.syntax.Tree;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** A program, from its tokens to what it prints. It runs only on the TM simulator. */
final class ProgramPanels {
  private static final Limits LIMITS = new Limits(20_000_000, 1 << 18, 20_000);

  private ProgramPanels() {}

  static void explore(Exploration exploration) {
    Query query = exploration.query();
    Source source = query.source();
    FrontEnd frontEnd =
        FrontEnd.of(Language.ofExtension(query.subject().extension()).orElseThrow());
    var checked = frontEnd.check(source);
    exploration.panel(
        checked.value().isPresent() ? "Warnings" : "Errors",
        canvas -> problems(canvas, checked, exploration));

    exploration.stage(Stage.TOKENS, canvas -> tokens(canvas, frontEnd, source));
    exploration.stage(
        Stage.TREE,
        canvas ->
            frontEnd
                .tree(source)
                .value()
                .ifPresent(
                    tree ->
                        canvas.tree("As refc ast prints it", tree, Tree::label, Tree::children)));
    checked
        .value()
        .ifPresent(
            valid -> {
              var code = new BackEnd(valid.program());
              exploration.stage(
                  Stage.SYMBOLS,
                  canvas ->
                      canvas.code("Each scope, and what it declares", valid.symbols().toString()));
              exploration.stage(
                  Stage.IR, canvas -> canvas.code("Optimised", code.threeAddressCode()));
              exploration.stage(
                  Stage.TM, canvas -> canvas.code("After register allocation", code.tmCode()));
              // These show how the TM code works, so they go with its stage.
              if (!valid.program().classes().isEmpty() && exploration.shows(Stage.TM)) {
                exploration.panel(
                    "Objects, method tables and frames",
                    canvas ->
                        tables(
                            canvas, "Offset", StorageView.tables(code.program(), code.tm().map())));
                exploration.panel(
                    "Stack and heap", canvas -> memory(canvas, code, query.input().strip()));
              }
              exploration.stage(
                  Stage.JVM,
                  canvas ->
                      show(canvas, code.jasmin(), source, text -> canvas.code("Jasmin", text)));
              exploration.stage(
                  Stage.OUTPUT,
                  canvas ->
                      show(
                          canvas,
                          code.executable(Target.TM),
                          source,
                          program -> output(canvas, program.run(query.input(), LIMITS))));
            });
  }

  /** Finding an error is part of a stage's work, so its message is off when that stage is. */
  private static void problems(Canvas canvas, Result<?> checked, Exploration exploration) {
    List<Diagnostic> shown =
        checked.problems().stream()
            .map(Problem::diagnostic)
            .filter(
                diagnostic ->
                    exploration.shows(
                        switch (diagnostic.kind()) {
                          case LEXICAL -> Stage.TOKENS;
                          case SYNTAX -> Stage.TREE;
                          case SEMANTIC -> Stage.SYMBOLS;
                        }))
            .toList();
    canvas.diagnostics(shown, exploration.query().source());
    if (checked.value().isEmpty() && shown.stream().noneMatch(Diagnostic::isError)) {
      canvas.note("The program has an error, found by a stage that is switched off.");
    }
  }

  private static void memory(Canvas canvas, BackEnd code, String step) {
    if (!step.matches("|[1-9][0-9]{0,8}")) {
      canvas.problem("The step must be a whole number from 1, or empty for the last step.");
      return;
    }
    var tables =
        MemoryView.at(
            step.isEmpty() ? Integer.MAX_VALUE : Integer.parseInt(step),
            code.program(),
            code.tm(),
            LIMITS);
    canvas.note(
        tables.isEmpty()
            ? "The program does not reach any call or any 'new'."
            : "Each call and each 'new' is a step. A live reference is shown as @ and an address.");
    tables(canvas, "Address", tables);
  }

  private static void tables(Canvas canvas, String firstColumn, List<StorageView.Table> tables) {
    for (StorageView.Table table : tables) {
      List<List<String>> rows = new ArrayList<>(List.of(List.of(firstColumn, "Holds")));
      rows.addAll(table.rows());
      canvas.table(
          Character.toUpperCase(table.title().charAt(0)) + table.title().substring(1), rows, false);
    }
  }

  private static void tokens(Canvas canvas, FrontEnd frontEnd, Source source) {
    List<List<String>> rows = new ArrayList<>(List.of(List.of("Place", "Kind", "Lexeme")));
    for (var token : frontEnd.tokens(source).tokens()) {
      rows.add(
          List.of(
              source.position(token.span().start()).toString(),
              token.kind().label(),
              token.text()));
    }
    canvas.table("Up to the first lexical error", rows, false);
  }

  private static <T> void show(
      Canvas canvas, Result<T> result, Source source, Consumer<T> drawing) {
    result.value().ifPresent(drawing);
    canvas.diagnostics(result.errors().stream().map(Problem::diagnostic).toList(), source);
  }

  private static void output(Canvas canvas, Execution run) {
    if (run.output().isEmpty()) {
      canvas.note("It printed nothing.");
    } else {
      canvas.code("What it printed", run.output());
    }
    run.fault().ifPresent(fault -> canvas.problem("It stopped: " + fault.message()));
    canvas.note("The TM executed " + run.steps() + " instructions.");
  }
}
