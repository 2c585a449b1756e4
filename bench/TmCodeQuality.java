import dev.lockstep.compiler.interpret.Interpreter;
import dev.lockstep.compiler.interpret.Scoping;
import dev.lockstep.compiler.language.BackEnd;
import dev.lockstep.compiler.language.FrontEnd;
import dev.lockstep.compiler.language.Language;
import dev.lockstep.compiler.run.Execution;
import dev.lockstep.compiler.run.Limits;
import dev.lockstep.compiler.source.Source;
import dev.lockstep.compiler.tm.TmLoader;
import dev.lockstep.compiler.typed.BinaryOp;
import dev.lockstep.compiler.typed.Builtin;
import dev.lockstep.compiler.typed.Callee;
import dev.lockstep.compiler.typed.Expression;
import dev.lockstep.compiler.typed.Function;
import dev.lockstep.compiler.typed.Program;
import dev.lockstep.compiler.typed.Statement;
import dev.lockstep.compiler.typed.Variable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * TM instructions executed by the reference's code, beside an accumulator-and-stack translation.
 */
public final class TmCodeQuality {
  private static final Pattern INPUT = Pattern.compile("input: ([-0-9 ]+)");

  private TmCodeQuality() {}

  public static void main(String[] arguments) throws IOException {
    System.out.println("program            simple       -O0  optimised   ratio");
    List<Double> ratios = new ArrayList<>();
    try (Stream<Path> files = Files.list(Path.of("bench/algorithms"))) {
      for (Path file : files.sorted().toList()) {
        Source source = Source.decode(file.getFileName().toString(), Files.readAllBytes(file));
        Program program =
            FrontEnd.of(Language.ofExtension(source.extension()).orElseThrow())
                .check(source)
                .orElseThrow()
                .program();
        long simple = steps(new Simple().translate(program), program);
        long plain = steps(new BackEnd(program, false).tmCode(), program);
        long optimised = steps(new BackEnd(program).tmCode(), program);
        ratios.add((double) optimised / simple);
        System.out.printf(
            "%-15s %9d %9d %10d %7.2f%n",
            source.name(), simple, plain, optimised, (double) optimised / simple);
      }
    }
    System.out.printf(
        "geometric mean %39.2f%n",
        Math.exp(ratios.stream().mapToDouble(Math::log).average().orElseThrow()));
  }

  private static long steps(String code, Program program) {
    String input =
        INPUT.matcher(program.source().text()).results().findFirst().orElseThrow().group(1);
    Execution run =
        TmLoader.load(code, TmLoader.InstructionSet.STANDARD)
            .orElseThrow()
            .run(input, Limits.DEFAULT);
    if (run.fault().isPresent()
        || !run.output()
            .equals(new Interpreter(program, Scoping.STATIC).run(input, Limits.DEFAULT).output())) {
      throw new IllegalStateException("wrong code for " + program.source().name());
    }
    return run.steps();
  }

  /**
   * The scheme of Louden's TINY compiler, extended to C-Minus: every value passes through r0, and a
   * left operand waits in the frame. r5 is 0 and r6 the frame. It compares by subtracting alone.
   */
  private static final class Simple {
    private final List<String> code = new ArrayList<>();
    private final List<Integer> entries = new ArrayList<>();
    private final Map<Variable, Integer> offsets = new HashMap<>();
    private int parameters;
    private int free;
    private boolean inMain;

    String translate(Program program) {
      int address = 0;
      for (Variable global : program.globals()) {
        offsets.put(global, address);
        address += Math.max(1, global.length());
      }
      emit("LD 6,0(0)");
      emit("ST 0,0(0)");
      int toMain = program.functions().size() > 1 ? emit("") : -1;
      for (Function function : program.functions()) {
        inMain = function.name().equals("main");
        if (inMain && toMain >= 0) {
          patch(toMain, "LDA 7");
        }
        function(function);
      }
      return IntStream.range(0, code.size())
          .mapToObj(i -> i + ": " + code.get(i) + "\n")
          .collect(Collectors.joining());
    }

    private void function(Function function) {
      entries.add(code.size());
      parameters = function.parameters().size();
      free = -2;
      for (Variable variable : function.variables()) {
        free -= Math.max(1, variable.length());
        offsets.put(variable, free + 1);
      }
      if (!inMain) {
        emit("ST 0,-1(6)");
      }
      statement(function.body());
      statement(new Statement.Return(Optional.empty(), 0));
    }

    private void statement(Statement statement) {
      if (statement instanceof Statement.Block block) {
        block.statements().forEach(this::statement);
      } else if (statement instanceof Statement.Evaluate evaluate) {
        value(evaluate.expression());
      } else if (statement instanceof Statement.If branch) {
        value(branch.condition());
        int toElse = emit("");
        statement(branch.then());
        int toEnd = emit("");
        patch(toElse, "JEQ 0");
        statement(branch.otherwise());
        patch(toEnd, "LDA 7");
      } else if (statement instanceof Statement.Loop loop) {
        loop(loop);
      } else if (statement instanceof Statement.Return leave) {
        leave.value().ifPresent(this::value);
        emit(inMain ? "HALT 0,0,0" : "LD 7,-1(6)");
      }
    }

    private void loop(Statement.Loop loop) {
      int top = code.size();
      if (loop.testsFirst()) {
        value(loop.condition());
        int toEnd = emit("");
        statement(loop.body());
        emit("LDC 7," + top + "(0)");
        patch(toEnd, "JEQ 0");
      } else {
        statement(loop.body());
        value(((Expression.Unary) loop.condition()).operand());
        emit("JEQ 0," + top + "(5)");
      }
    }

    private void value(Expression expression) {
      if (expression instanceof Expression.Constant constant) {
        emit("LDC 0," + constant.word() + "(0)");
      } else if (expression instanceof Expression.Name name) {
        load(0, name.variable());
      } else if (expression instanceof Expression.Element element) {
        address(element);
        emit("LD 0,0(0)");
      } else if (expression instanceof Expression.Convert convert) {
        value(convert.operand());
      } else if (expression instanceof Expression.Binary binary) {
        value(binary.left());
        holdingInR1(binary.right());
        operate(binary.operator());
      } else if (expression instanceof Expression.Assign assign) {
        assign(assign);
      } else {
        call((Expression.Call) expression);
      }
    }

    private void assign(Expression.Assign assign) {
      if (assign.target() instanceof Expression.Element element) {
        address(element);
        holdingInR1(assign.value());
        emit("ST 0,0(1)");
      } else {
        value(assign.value());
        emit("ST 0," + place(((Expression.Name) assign.target()).variable()));
      }
    }

    /** Evaluates into r0, and leaves in r1 what r0 held before. */
    private void holdingInR1(Expression expression) {
      emit("ST 0," + free-- + "(6)");
      value(expression);
      emit("LD 1," + ++free + "(6)");
    }

    private void operate(BinaryOp operator) {
      if (!operator.isComparison()) {
        emit(operator.name().substring(0, 3) + " 0,1,0");
        return;
      }
      Map<String, String> jumps =
          Map.of("<", "JLT", "<=", "JLE", ">", "JGT", ">=", "JGE", "==", "JEQ", "!=", "JNE");
      code.addAll(
          List.of(
              "SUB 0,1,0",
              jumps.get(operator.symbol()) + " 0,2(7)",
              "LDC 0,0(0)",
              "LDA 7,1(7)",
              "LDC 0,1(0)"));
    }

    private void call(Expression.Call call) {
      if (!(call.callee() instanceof Callee.Declared callee)) {
        call.arguments().forEach(this::value);
        emit(call.callee() == Builtin.INPUT ? "IN 0,0,0" : "OUT 0,0,0");
        return;
      }
      int frame = free;
      free -= 2;
      for (Expression argument : call.arguments()) {
        value(argument);
        emit("ST 0," + free-- + "(6)");
      }
      free = frame;
      code.addAll(
          List.of(
              "ST 6," + frame + "(6)",
              "LDA 6," + frame + "(6)",
              "LDA 0,1(7)",
              "LDC 7," + entries.get(callee.index()) + "(0)",
              "LD 6,0(6)"));
    }

    private void address(Expression.Element element) {
      value(element.subscript());
      emit("JLT 0,-1(5)");
      load(1, element.array());
      emit("ADD 0,1,0");
    }

    private void load(int register, Variable variable) {
      boolean holdsElements =
          variable.type().isArray() && (variable.isGlobal() || variable.index() >= parameters);
      emit((holdsElements ? "LDA " : "LD ") + register + "," + place(variable));
    }

    private String place(Variable variable) {
      return offsets.get(variable) + (variable.isGlobal() ? "(5)" : "(6)");
    }

    private int emit(String instruction) {
      code.add(instruction);
      return code.size() - 1;
    }

    private void patch(int location, String jump) {
      code.set(location, jump + "," + code.size() + "(5)");
    }
  }
}
