package dev.lockstep.compiler.jvm;

import dev.lockstep.compiler.assembler.ClassParser;
import dev.lockstep.compiler.problem.Code;
import dev.lockstep.compiler.problem.Problem;
import dev.lockstep.compiler.problem.Result;
import dev.lockstep.compiler.source.Source;
import dev.lockstep.compiler.source.Span;
import dev.lockstep.compiler.typed.ClassLayout;
import dev.lockstep.compiler.typed.Expression;
import dev.lockstep.compiler.typed.Function;
import dev.lockstep.compiler.typed.Program;
import dev.lockstep.compiler.typed.Variable;
import java.util.List;

/** Generates a class for each of the program's, or else one with a method for each function. */
public final class JasminGenerator {
  private static final int MAX_PARAMETERS = 255;

  private final Program program;
  private ConstantPool pool = new ConstantPool();
  private final StringBuilder out = new StringBuilder();

  /** The function being translated, which the error names if a limit is exceeded. */
  private Function current;

  private JasminGenerator(Program program) {
    this.program = program;
    this.current = program.main();
  }

  /** Needs a deep stack. */
  public static Result<String> generate(Program program) {
    JasminGenerator generator = new JasminGenerator(program);
    try {
      return Result.of(program.classes().isEmpty() ? generator.wholeClass() : generator.classes());
    } catch (TooLarge limit) {
      Source source = program.source();
      int line = generator.current.line();
      Span heading = new Span(source.lineStart(line), source.lineEnd(line));
      String message = "this function is too large for the JVM: " + limit.getMessage();
      return Result.rejected(
          List.of(Problem.within(source, heading, Code.TOO_LARGE.at(heading, message))));
    }
  }

  private String wholeClass() {
    out.append(".class public " + Descriptors.CLASS + "\n.super java/lang/Object\n\n");
    for (Variable global : program.globals()) {
      pool.member(Descriptors.field(global));
      out.append(".field static ").append(Descriptors.field(global)).append('\n');
    }
    entryPoint();
    for (Function function : program.functions()) {
      method(function, "static ", Descriptors.method(function.signature()));
    }
    return out.toString();
  }

  private String classes() {
    if (program.classes().size() > ClassParser.MAX_CLASSES) {
      throw new TooLarge("its program has more than " + ClassParser.MAX_CLASSES + " classes");
    }
    for (ClassLayout type : program.classes()) {
      pool = new ConstantPool();
      boolean hasMain = out.isEmpty();
      String parent = type.parent().orElse("java/lang/Object");
      out.append(hasMain ? "" : "\n").append(".class public " + Descriptors.className(type.name()));
      out.append("\n.super " + type.parent().map(Descriptors::className).orElse(parent) + "\n");
      for (ClassLayout.Field field : type.fields()) {
        if (field.owner().equals(type.name())) {
          pool.member(Descriptors.field(field));
          out.append(".field protected " + Descriptors.field(field) + "\n");
        }
      }
      constructor(parent);
      if (hasMain) {
        method(program.main(), "public static ", "main([Ljava/lang/String;)V");
      }
      for (ClassLayout.Method method : type.methods()) {
        if (method.owner().equals(type.name())) {
          method(program.functions().get(method.function()), "public ", Descriptors.method(method));
        }
      }
    }
    return out.toString();
  }

  /** The JVM has set the fields to zero already, so this only calls the parent's constructor. */
  private void constructor(String parent) {
    MethodCode code = new MethodCode(pool, program.source());
    code.local("aload", 0, 1);
    code.member("invokespecial", parent, "<init>()V", -1);
    code.add("return", 0);
    code.write(out, "public <init>()V", 1);
  }

  private void method(Function function, String access, String signature) {
    current = function;
    if (function.parameters().size() > MAX_PARAMETERS) {
      throw new TooLarge("it has more than " + MAX_PARAMETERS + " parameters");
    }
    MethodCode code = new MethodCode(pool, program.source());
    new StatementTemplates(code).function(function);
    pool.member(signature);
    // The JVM's main has an argument, but the program's main has none.
    int least = signature.startsWith("main([L") ? 1 : 0;
    code.write(out, access + signature, Math.max(least, function.variables().size()));
  }

  /** Creates the global arrays, then calls the program's own main, which it overloads. */
  private void entryPoint() {
    MethodCode code = new MethodCode(pool, program.source());
    ExpressionTemplates expressions = new ExpressionTemplates(code);
    for (Variable global : program.globals()) {
      if (global.type().isArray()) {
        expressions.initialise(global);
      }
    }
    expressions.effect(new Expression.Call(program.main().signature(), List.of(), 0));
    code.add("return", 0);
    code.write(out, "public static main([Ljava/lang/String;)V", 1);
  }
}
