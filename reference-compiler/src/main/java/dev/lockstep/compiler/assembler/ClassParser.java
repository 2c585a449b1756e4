package dev.lockstep.compiler.assembler;

import dev.lockstep.compiler.assembler.Token.Kind;
import dev.lockstep.compiler.run.Refusal;
import dev.lockstep.compiler.source.Source;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.ClassTooLargeException;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;

/** Reads whole classes. The parts of each must come in Jasmin's order: header, fields, methods. */
public final class ClassParser {
  /** The reason for which a text with nothing to run is refused. */
  public static final String NO_INSTRUCTIONS = "there are no instructions";

  public static final int MAX_CLASSES = 2_000;

  /** A class file, and where its parts came from. */
  @SuppressWarnings("ArrayRecordComponent")
  public record Assembled(byte[] bytes, Listing listing) {}

  private final Tokens in;
  private final Remarks remarks;
  private final ClassWriter writer = new ClassWriter(0);

  private final StackFrames.Budget budget;

  private ClassParser(Tokens in, StackFrames.Budget budget) {
    this.in = in;
    this.budget = budget;
    remarks = new Remarks(in);
  }

  /**
   * Assembles a text, in time and memory that are proportional to its length.
   *
   * @throws Refusal at the first error
   */
  public static Assembled assemble(Source source) {
    return assembleAll(source).get(0);
  }

  /**
   * The same for a text of one class or more, in their order.
   *
   * @throws Refusal at the first error
   */
  public static List<Assembled> assembleAll(Source source) {
    var in = new Tokens(source);
    var budget = new StackFrames.Budget();
    Map<String, Assembled> classes = new LinkedHashMap<>();
    while (!in.sees(Kind.FILE_END)) {
      Token first = in.peek();
      if (classes.size() == MAX_CLASSES) {
        throw first.error("the code can hold at most " + MAX_CLASSES + " classes");
      }
      Assembled next = new ClassParser(in, budget).oneClass();
      String name = next.listing().className();
      if (classes.putIfAbsent(name, next) != null) {
        throw first.error("the class " + Token.quote(name) + " is defined twice");
      }
    }
    if (classes.values().stream()
        .flatMap(each -> each.listing().methods().stream())
        .allMatch(method -> method.instructions().isEmpty())) {
      throw new Refusal(0, 0, NO_INSTRUCTIONS);
    }
    return List.copyOf(classes.values());
  }

  /** class: version? source? name super implements* remarks inner* field* method* */
  private Assembled oneClass() {
    int version = version();
    String name = header(version);
    remarksOnClass();
    while (in.match(".inner")) {
      innerClass();
    }
    while (in.match(".field")) {
      field();
    }
    List<Listing.Method> methods = new ArrayList<>();
    while (in.sees(".method")) {
      methods.add(new MethodParser(in, writer, budget).method(version & 0xffff));
    }
    // Before any method, these two are more likely out of order than the start of another class.
    boolean opensNext =
        in.sees(".class")
            || in.sees(".interface")
            || (!methods.isEmpty() && (in.sees(".source") || in.sees(".bytecode")));
    if (!in.sees(Kind.FILE_END) && !opensNext) {
      throw misplaced();
    }
    try {
      return new Assembled(writer.toByteArray(), new Listing(name, version & 0xffff, methods));
    } catch (ClassTooLargeException e) {
      throw new Refusal(0, 0, "the JVM allows 65,535 constants in a class, and this has more");
    }
  }

  /** version: '.bytecode' major.minor. Jasmin reads it as a float, so 49.10 is 49.1. */
  private int version() {
    if (!in.match(".bytecode")) {
      return Opcodes.V1_1;
    }
    String number = in.peek().number() instanceof Float real ? real.toString() : "";
    if (!number.matches("\\d{1,4}\\.\\d{1,4}")) {
      throw in.expected("a version such as 49.0");
    }
    in.take();
    in.endLine();
    int point = number.indexOf('.');
    return Integer.parseInt(number.substring(point + 1)) << 16
        | Integer.parseInt(number.substring(0, point));
  }

  private String header(int version) {
    if (in.match(".source")) {
      in.expect(in.sees(Kind.STRING) ? Kind.STRING : Kind.NAME, "the name of a file");
      in.endLine();
    }
    if (!in.sees(".class") && !in.sees(".interface")) {
      throw in.sees(".bytecode") ? misplaced() : in.expected("'.class'");
    }
    int kind = Opcodes.ACC_SUPER | (in.take().is(".interface") ? Opcodes.ACC_INTERFACE : 0);
    int access = kind | in.access();
    String name = classNameOnLine();
    if (!in.match(".super")) {
      throw in.expected("'.super', as in '.super java/lang/Object'");
    }
    String parent = classNameOnLine();
    List<String> interfaces = new ArrayList<>();
    while (in.match(".implements")) {
      interfaces.add(classNameOnLine());
    }
    writer.visit(version, access, name, null, parent, interfaces.toArray(String[]::new));
    writer.visitSource(Listing.SOURCE_NAME, null);
    return name;
  }

  private String classNameOnLine() {
    String name = in.className();
    in.endLine();
    return name;
  }

  /** remarks: '.signature'? '.enclosing'? '.deprecated'? '.annotation'* '.debug'* */
  private void remarksOnClass() {
    remark(".signature");
    if (in.match(".enclosing")) {
      in.expect("method");
      in.name("the name of a class or a method");
      in.endLine();
    }
    remark(".deprecated");
    while (in.sees(".annotation")) {
      remark(".annotation");
    }
    remark(".attribute");
    while (in.match(".debug")) {
      in.string();
      in.endLine();
    }
  }

  private void remark(String directive) {
    if (in.sees(directive) && remarks.match(false)) {
      in.endLine();
    }
  }

  /** inner: '.inner' ('class' | 'interface') access name? 'inner' class ('outer' class)? */
  private void innerClass() {
    if (!in.sees("class") && !in.sees("interface")) {
      throw in.expected("'class' or 'interface'");
    }
    int access = (in.take().is("interface") ? Opcodes.ACC_INTERFACE : 0) | in.access();
    String shortName = in.sees(Kind.NAME) ? in.take().text() : null;
    in.expect("inner");
    String name = in.className();
    writer.visitInnerClass(name, in.match("outer") ? in.className() : null, shortName, access);
    in.endLine();
  }

  /**
   * field: '.field' access name type ('signature' string)? ('=' constant)? (remark* '.end field')?
   */
  private void field() {
    int access = in.access();
    if (in.sees(Kind.STRING)) {
      throw in.peek().error("a field's name has no double quotes");
    }
    Token name = in.expect(Kind.NAME, "the name of a field");
    if (in.sees(Kind.LINE_END)) {
      throw name.error(
          "a field needs a name and a type, and cannot be called 'static', 'final' or the like");
    }
    String descriptor = in.name("the field's type, such as I");
    boolean complete = in.match("signature");
    if (complete) {
      in.string();
    }
    Object value = in.match("=") ? in.constant() : null;
    in.endLine();
    writer.visitField(access, name.text(), descriptor, null, value).visitEnd();
    boolean hasRemarks = false;
    while (!complete && remarks.match(false)) {
      in.endLine();
      hasRemarks = true;
    }
    if (hasRemarks || (!complete && in.sees(".end"))) {
      in.expect(".end");
      in.expect("field");
      in.endLine();
    }
  }

  private Refusal misplaced() {
    Token found = in.peek();
    if (found.is(".field")) {
      return found.error("every '.field' must come before the first '.method'");
    }

    return found.is(".source") || found.is(".bytecode")
        ? found.error("the first lines must be in this order: '.bytecode', '.source', '.class'")
        : found.error("expected '.method', but found " + found + ", which is outside every method");
  }
}
