package dev.lockstep.compiler.assembler;

import dev.lockstep.compiler.assembler.Bytecode.Place;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Attribute;
import org.objectweb.asm.ByteVector;
import org.objectweb.asm.ClassWriter;

/** A method's {@code Code} attribute, laid out as in section 4.7.3 of the JVM specification. */
final class CodeAttribute extends Attribute {
  private static final int MAX_LINE = 65_535;

  /** A {@code .catch}. The type is an index in the constant pool, or 0 for all. */
  record Handler(Place from, Place to, Place using, int type) {}

  /** A {@code .var}. With no places, it covers the whole method. */
  record Variable(
      int line,
      int slot,
      String name,
      String descriptor,
      @Nullable Place from,
      @Nullable Place to) {
    Listing.Variable in(Bytecode code) {
      int slots = descriptor.equals("J") || descriptor.equals("D") ? 2 : 1;
      return new Listing.Variable(
          line,
          (slot & 0xffff) + slots,
          from == null ? 0 : code.offsetOf(from),
          to == null ? code.length() : code.offsetOf(to));
    }
  }

  private final ByteVector content = new ByteVector();

  /** The frames, if there are any, are the content of a StackMapTable. */
  CodeAttribute(
      ClassWriter pool,
      Listing.Method method,
      Bytecode code,
      List<Handler> handlers,
      List<Variable> variables,
      Optional<byte[]> frames) {
    super("Code");
    content.putShort(method.stack().size()).putShort(method.locals().size());
    content.putInt(code.length()).putByteArray(code.toBytes(), 0, code.length());
    content.putShort(handlers.size());
    for (Handler handler : handlers) {
      for (Place place : List.of(handler.from(), handler.to(), handler.using())) {
        content.putShort(code.offsetOf(place));
      }
      content.putShort(handler.type());
    }
    content.putShort(frames.isPresent() ? 3 : 2);
    putLines(pool, method.instructions());
    putVariables(pool, code, variables);
    frames.ifPresent(
        table ->
            content
                .putShort(pool.newUTF8("StackMapTable"))
                .putInt(table.length)
                .putByteArray(table, 0, table.length));
  }

  /**
   * Stack traces give lines of the text, up to the highest line number that a class file can hold.
   */
  private void putLines(ClassWriter pool, List<Listing.Instruction> instructions) {
    startTable(pool.newUTF8("LineNumberTable"), instructions.size(), 4);
    for (Listing.Instruction each : instructions) {
      content.putShort(each.offset()).putShort(each.line() > MAX_LINE ? 0 : each.line());
    }
  }

  private void putVariables(ClassWriter pool, Bytecode code, List<Variable> variables) {
    startTable(pool.newUTF8("LocalVariableTable"), variables.size(), 10);
    for (Variable each : variables) {
      Listing.Variable range = each.in(code);
      content.putShort(range.start()).putShort(range.end() - range.start());
      content.putShort(pool.newUTF8(each.name())).putShort(pool.newUTF8(each.descriptor()));
      content.putShort(each.slot());
    }
  }

  private void startTable(int name, int rows, int bytesInRow) {
    content.putShort(name).putInt(2 + rows * bytesInRow).putShort(rows);
  }

  @Override
  protected ByteVector write(
      ClassWriter writer, byte @Nullable [] unused, int length, int maxStack, int maxLocals) {
    return content;
  }
}
