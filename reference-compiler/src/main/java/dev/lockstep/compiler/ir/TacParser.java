package dev.lockstep.compiler.ir;

import dev.lockstep.compiler.ir.Operand.Slot;
import dev.lockstep.compiler.run.Executable;
import dev.lockstep.compiler.run.Loaded;
import dev.lockstep.compiler.run.Refusal;
import dev.lockstep.compiler.source.Source;
import dev.lockstep.compiler.typed.Builtin;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reads three-address text. The first pass, here, finds the globals and the procedure headings, so
 * that both may be used before they are declared. {@code BodyParser} then reads the bodies.
 */
public final class TacParser {
  private static final Set<String> KEYWORDS =
      Set.of(
          "global", "proc", "local", "label", "end", "goto", "if", "then", "param", "call",
          "return", "float");
  private static final Map<String, Builtin> BUILTINS = new HashMap<>();

  static {
    for (Builtin builtin : Builtin.values()) {
      BUILTINS.put(builtin.identifier(), builtin);
    }
  }

  private final Map<String, Slot> globals = new LinkedHashMap<>();
  private final Map<String, Heading> headings = new LinkedHashMap<>();
  private final ClassReader classes = new ClassReader();

  /** A procedure whose body is still text. */
  record Heading(
      String name, int number, List<String> parameters, TacLine line, List<TacLine> body) {}

  private TacParser() {}

  /** Reads a program and makes it ready to run. */
  public static Loaded<Executable> load(String text) {
    try {
      return new Loaded.Ready<>(new TacInterpreter(parse(text)));
    } catch (Refusal refusal) {
      return refusal.asValue();
    }
  }

  /** Reads a program, to analyse it or to change it. */
  public static Loaded<TacModule> read(String text) {
    try {
      return new Loaded.Ready<>(parse(text));
    } catch (Refusal refusal) {
      return refusal.asValue();
    }
  }

  /** Reads a program, to say something about each line of its text. */
  public static Loaded<List<WrittenProcedure>> readLines(String text) {
    try {
      List<WrittenProcedure> written = new ArrayList<>();
      new TacParser()
          .module(
              Source.of("", text),
              body -> {
                written.add(body.withSteps());
                return written.get(written.size() - 1).procedure();
              });
      return new Loaded.Ready<>(written);
    } catch (Refusal refusal) {
      return refusal.asValue();
    }
  }

  private static TacModule parse(String text) {
    return new TacParser().module(Source.of("", text), BodyParser::procedure);
  }

  static boolean isReserved(String name) {
    return KEYWORDS.contains(name)
        || BUILTINS.containsKey(name)
        || name.equals(Instruction.CheckSubscript.NAME);
  }

  static @Nullable Builtin builtin(String name) {
    return BUILTINS.get(name);
  }

  /** Module = { "global" Slot { "," Slot } | Class | Heading { Line } "end" [ NAME ] } */
  private TacModule module(Source source, java.util.function.Function<BodyParser, Procedure> read) {
    Heading open = null;
    for (int number = 1; number <= source.lineCount(); number++) {
      TacLine line = new TacLine(number, source.line(number));
      if (line.atEnd() || classes.accept(line)) {
        continue;
      }
      if (line.acceptKeyword("global")) {
        globals(line);
      } else if (line.acceptKeyword("proc")) {
        requireClosed(open);
        open = heading(line);
      } else if (open == null) {
        throw line.expected("'global' or 'proc'");
      } else if (line.acceptKeyword("end")) {
        line.accept(open.name());
        line.expectEnd();
        open = null;
      } else {
        open.body().add(line);
      }
    }
    requireClosed(open);
    List<Procedure> procedures = new ArrayList<>();
    for (Heading heading : headings.values()) {
      procedures.add(read.apply(new BodyParser(heading, globals, headings, classes)));
    }
    Heading main = headings.get("main");
    if (main == null) {
      throw new Refusal(0, 0, "there is no 'proc main' at which to start");
    }
    if (!main.parameters().isEmpty()) {
      throw main.line().refusal("'main' cannot have parameters");
    }
    return new TacModule(
        List.copyOf(globals.values()), procedures, main.number(), classes.finish(headings));
  }

  private static void requireClosed(@Nullable Heading open) {
    if (open != null) {
      throw open.line().refusal("'proc " + open.name() + "' has no 'end'");
    }
  }

  private void globals(TacLine line) {
    do {
      Slot slot = slot(line, true, globals.size());
      if (globals.putIfAbsent(slot.name(), slot) != null) {
        throw line.refusal("the global '" + slot.name() + "' is declared twice");
      }
    } while (line.accept(","));
    line.expectEnd();
  }

  /** Slot = NAME [ "[" NUMBER "]" ] */
  static Slot slot(TacLine line, boolean isGlobal, int number) {
    String name = line.name("a name");
    int length = 0;
    if (line.accept("[")) {
      length = Math.max(1, line.count("the array's length"));
      line.expect("]");
    }
    return new Slot(name, isGlobal, number, length);
  }

  /** Heading = "proc" NAME [ "(" [ NAME { "," NAME } ] ")" ] */
  private Heading heading(TacLine line) {
    String name = line.name("the procedure's name");
    List<String> parameters = new ArrayList<>();
    if (line.accept("(") && !line.accept(")")) {
      do {
        parameters.add(line.name("a parameter's name"));
      } while (line.accept(","));
      line.expect(")");
    }
    line.expectEnd();
    Heading heading = new Heading(name, headings.size(), parameters, line, new ArrayList<>());
    if (headings.putIfAbsent(name, heading) != null) {
      throw line.refusal("the procedure '" + name + "' is declared twice");
    }
    return heading;
  }
}
