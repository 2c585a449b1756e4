package dev.lockstep.compiler.cli;

import static java.util.Objects.requireNonNull;

import dev.lockstep.compiler.check.Checked;
import dev.lockstep.compiler.display.MemoryView;
import dev.lockstep.compiler.display.StorageView;
import dev.lockstep.compiler.frontend.ParsingMethod;
import dev.lockstep.compiler.frontend.Scanned;
import dev.lockstep.compiler.interpret.Interpreter;
import dev.lockstep.compiler.interpret.Scoping;
import dev.lockstep.compiler.jvm.Assembler;
import dev.lockstep.compiler.jvm.JvmClass;
import dev.lockstep.compiler.language.BackEnd;
import dev.lockstep.compiler.language.FrontEnd;
import dev.lockstep.compiler.language.Language;
import dev.lockstep.compiler.language.Target;
import dev.lockstep.compiler.problem.Problem;
import dev.lockstep.compiler.problem.Result;
import dev.lockstep.compiler.run.Executable;
import dev.lockstep.compiler.run.Limits;
import dev.lockstep.compiler.source.Diagnostic;
import dev.lockstep.compiler.syntax.Token;
import dev.lockstep.compiler.syntax.Trees;
import java.io.File;
import java.io.FileNotFoundException;
import java.io.FileOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The phases of a TINY, C-Minus, VC or MiniJava program. */
final class ProgramPhases implements FileType {
  private static final int MAX_DIAGNOSTICS = 100;

  private static final Option DIALECT =
      Option.value(
          "--dialect",
          "NAME,...",
          "C-Minus: "
              + String.join(", ", Language.C_MINUS.dialects())
              + ". MiniJava: "
              + String.join(", ", Language.MINI_JAVA.dialects()));
  private static final Option COLLECT_ALWAYS =
      Option.flag("--collect-always", "MiniJava on the TM: collect garbage at every allocation");
  private static final Option AT =
      Option.value(
          "--at",
          "STEP",
          "MiniJava: show the stack and the heap at this call or 'new', counting from 1");
  private static final long MAX_INSTRUCTIONS_TO_STEP = 200_000_000;
  private static final Option PARSER =
      Option.choice("--parser", "the parser to use", "descent", "ll1", "lr");
  private static final Option UNOPTIMISED = Option.flag("-O0", "do not optimise");
  private static final Option CLASSES =
      Option.value(
          "--classes", "DIR", "also write the classes and the run-time class to this folder");
  private static final Option ON =
      Option.choice(
          "--on", "what to run: the typed tree, or emitted code", "tree", "ir", "tm", "jvm");
  private static final Option SCOPING =
      Option.choice(
          "--scoping",
          "with --on tree: how to look up a name that is not local",
          "static",
          "dynamic");

  @Override
  public List<String> extensions() {
    return List.of("tny", "cm", "vc", "mj", "java");
  }

  @Override
  public String description() {
    return "TINY, C-Minus, VC and MiniJava programs";
  }

  @Override
  public List<Phase> phases() {
    List<Option> compiling = List.of(DIALECT, UNOPTIMISED);
    return List.of(
        new Phase("tokens", "the tokens, one per line", List.of(DIALECT), ProgramPhases::tokens),
        new Phase("ast", "the syntax tree", List.of(PARSER, DIALECT), ProgramPhases::ast),
        new Phase(
            "check",
            "only the errors and warnings",
            List.of(DIALECT),
            call -> print(call, check(call).map(valid -> ""))),
        new Phase(
            "symbols",
            "the scopes and what each declares",
            List.of(DIALECT),
            call -> print(call, check(call).map(valid -> valid.symbols() + "\n"))),
        new Phase(
            "ir",
            "three-address code",
            compiling,
            call -> print(call, backEnd(call).map(BackEnd::threeAddressCode))),
        new Phase(
            "tm",
            "TM code",
            List.of(DIALECT, UNOPTIMISED, COLLECT_ALWAYS),
            call -> print(call, backEnd(call).map(BackEnd::tmCode))),
        new Phase(
            "layout",
            "the TM's globals, objects, method tables and frames",
            List.of(AT, Running.MEMORY, DIALECT, UNOPTIMISED),
            call -> print(call, backEnd(call).map(code -> layout(call, code)))),
        new Phase(
            "jvm", "Jasmin assembly", List.of(CLASSES, DIALECT, UNOPTIMISED), ProgramPhases::jvm),
        new Phase(
            "run",
            "what the program prints, given standard input",
            List.of(
                ON,
                SCOPING,
                Running.MEMORY,
                Running.STEPS,
                Running.COUNT,
                DIALECT,
                UNOPTIMISED,
                COLLECT_ALWAYS),
            ProgramPhases::run));
  }

  @Override
  public String sample(String extension) {
    return switch (extension) {
      case "tny" -> "x := 3; repeat if 1 < x then write x * 2 end; x := x - 1 until x = 0";
      case "cm" ->
          "int a[2]; int f(int n) { while (n > 1) n = n / 2; return n; } void main(void) { if (f(3)) output(a[0]); }";
      case "mj", "java" ->
          "class M { public static void main(String[] a) { System.out.println(new A().f(2)); } } class A { int[] x; public int f(int n) { x = new int[n]; while (x[0] < 1 && true) x[0] = x.length; return x[0]; } }";
      default ->
          "int main() { int i; for (i = 0; i < 2 && true; i = i + 1) putFloatLn(-i * 1.5); putString(\"\"); }";
    };
  }

  private static ExitStatus tokens(Invocation call) {
    Scanned scanned = frontEnd(call).tokens(call.source());
    for (Token token : scanned.tokens()) {
      call.out()
          .print(
              call.source().position(token.span().start())
                  + " "
                  + token.kind().label()
                  + " "
                  + token.text()
                  + "\n");
    }
    call.out().flush();
    return report(call, scanned.error().map(List::of).orElse(List.of()));
  }

  private static ExitStatus ast(Invocation call) {
    ParsingMethod method = ParsingMethod.valueOf(call.choice(PARSER).toUpperCase(Locale.ROOT));
    return print(
        call, frontEnd(call).parse(call.source(), method).map(unit -> Trees.of(unit) + "\n"));
  }

  private static String layout(Invocation call, BackEnd code) {
    if (!call.has(AT)) {
      return StorageView.text(StorageView.tables(code.program(), code.tm().map()));
    }
    if (code.program().classes().isEmpty()) {
      throw new WrongCallException("--at works only for MiniJava");
    }
    int step = (int) call.number(AT, 1, Integer.MAX_VALUE, 1);
    String text =
        StorageView.text(
            MemoryView.at(
                step,
                code.program(),
                code.tm(),
                Running.limits(call).withSteps(MAX_INSTRUCTIONS_TO_STEP)));
    return text.isEmpty() ? "the program gets to no call and no 'new'\n" : text;
  }

  private static ExitStatus jvm(Invocation call) throws IOException {
    Result<String> jasmin = backEnd(call).then(BackEnd::jasmin);
    Optional<String> folder = call.value(CLASSES);
    if (folder.isPresent() && jasmin.value().isPresent()) {
      for (JvmClass each :
          Assembler.assemble(jasmin.orElseThrow()).orElseThrow().withCompanions()) {
        write(each, folder.get());
      }
      write(JvmClass.runtime(), folder.get());
    }
    return print(call, jasmin);
  }

  private static void write(JvmClass code, String folder) throws IOException {
    var file = new File(folder, code.name().replace('.', '/') + ".class");
    // If the folder cannot be made, opening the file fails and gives the system's reason.
    requireNonNull(file.getParentFile()).mkdirs();
    try (var out = new FileOutputStream(file)) {
      out.write(code.bytes());
    } catch (FileNotFoundException e) {
      throw new IOException("cannot write " + e.getMessage(), e);
    }
  }

  private static ExitStatus run(Invocation call) {
    String on = call.choice(ON);
    Target target = Target.valueOf(on.toUpperCase(Locale.ROOT));
    boolean dynamic = call.choice(SCOPING).equals("dynamic");
    if (dynamic && target != Target.TREE) {
      throw new WrongCallException("--scoping dynamic works only with --on tree");
    }
    if (target == Target.JVM && (call.has(Running.STEPS) || call.has(Running.COUNT))) {
      throw new WrongCallException("steps cannot be counted with --on jvm");
    }
    if (target != Target.TM && call.has(COLLECT_ALWAYS)) {
      throw new WrongCallException("--collect-always works only with --on tm");
    }
    Limits limits = Running.limits(call);
    Result<Executable> program =
        backEnd(call)
            .then(
                code ->
                    dynamic
                        ? Result.of(new Interpreter(code.program(), Scoping.DYNAMIC))
                        : code.executable(target));
    if (program.value().isEmpty()) {
      return report(call, program.problems());
    }
    return Running.run(call, program.orElseThrow(), limits, target == Target.TREE ? "" : on);
  }

  private static Result<BackEnd> backEnd(Invocation call) {
    return check(call)
        .map(
            valid ->
                new BackEnd(valid.program(), !call.has(UNOPTIMISED), call.has(COLLECT_ALWAYS)));
  }

  private static Result<Checked> check(Invocation call) {
    return frontEnd(call).check(call.source());
  }

  private static FrontEnd frontEnd(Invocation call) {
    Language language = Language.ofExtension(call.source().extension()).orElseThrow();
    List<String> dialects = new ArrayList<>();
    for (String list : call.values(DIALECT)) {
      for (String id : list.split(",", -1)) {
        if (!Language.allDialects().contains(id.strip())) {
          throw new WrongCallException("there is no dialect '" + id + "'. " + DIALECT.help());
        }
        dialects.add(id.strip());
      }
    }
    if (!language.dialects().containsAll(dialects)) {
      throw new WrongCallException(
          language.title()
              + (language.dialects().isEmpty()
                  ? " has no dialects"
                  : " has only the dialects " + String.join(", ", language.dialects())));
    }
    return FrontEnd.inDialects(language, dialects);
  }

  private static ExitStatus print(Invocation call, Result<String> result) {
    result.value().ifPresent(call.out()::print);
    return report(call, result.problems());
  }

  /** Warnings are left out when there are errors, so that the first line is the first error. */
  private static ExitStatus report(Invocation call, List<Problem> problems) {
    List<Diagnostic> errors = new ArrayList<>();
    List<Diagnostic> warnings = new ArrayList<>();
    for (Problem problem : problems) {
      (problem.isError() ? errors : warnings).add(problem.diagnostic());
    }
    List<Diagnostic> all = errors.isEmpty() ? warnings : errors;
    ExitStatus status = call.report(all.subList(0, Math.min(all.size(), MAX_DIAGNOSTICS)));
    if (all.size() > MAX_DIAGNOSTICS) {
      call.err().print("refc: " + (all.size() - MAX_DIAGNOSTICS) + " more are not shown\n");
    }
    return status;
  }
}
