package dev.lockstep.compiler.assembler;

import dev.lockstep.compiler.assembler.Bytecode.Place;
import dev.lockstep.compiler.assembler.Token.Kind;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntSupplier;
import org.objectweb.asm.ClassWriter;

/** The {@code .stack} blocks of one method, which become its {@code StackMapTable} attribute. */
final class StackFrames {
  /** In the order of their tags. */
  private static final List<String> TYPES =
      List.of(
          "Top Integer Float Double Long Null UninitializedThis Object Uninitialized".split(" "));

  private static final int OBJECT = TYPES.indexOf("Object");
  private static final int ONE_STACK_ITEM = 247;
  private static final int SAME_LOCALS = 251;
  private static final int FULL_FRAME = 255;

  /** {@code .stack use locals} copies a frame, so a short text could ask for a huge table. */
  private static final int MOST_ITEMS = 1_000_000;

  /** Counts the items of all frames in a class. */
  static final class Budget {
    private int items;
  }

  private record Item(int tag, IntSupplier operand) {
    int encoded() {
      return tag << 16 | (operand.getAsInt() & 0xffff);
    }
  }

  private record Frame(Token start, IntSupplier offset, List<Item> locals, List<Item> stack) {}

  private final Tokens in;
  private final ClassWriter pool;
  private final Bytecode code;
  private final Budget budget;
  private final List<Frame> frames = new ArrayList<>();

  StackFrames(Tokens in, ClassWriter pool, Bytecode code, Budget budget) {
    this.in = in;
    this.pool = pool;
    this.code = code;
    this.budget = budget;
  }

  /** '.stack' ('use' n? 'locals')? EOL ('offset' place EOL)? (item EOL)* '.end' 'stack' */
  void read(Token start) {
    List<Item> locals = new ArrayList<>(in.match("use") ? copiedLocals() : List.of());
    List<Item> stack = new ArrayList<>();
    in.endLine();
    int here = code.length();
    IntSupplier offset = () -> here;
    if (in.match("offset")) {
      offset = offsetOf(in.sees(Kind.INT) ? in.take() : in.expect(Kind.NAME, "a label"));
      in.endLine();
    }
    while (!in.match(".end")) {
      if (!in.sees("locals") && !in.sees("stack")) {
        throw in.expected("'locals', 'stack' or '.end stack'");
      }
      (in.take().is("locals") ? locals : stack).add(item());
      in.endLine();
    }
    in.expect("stack");
    budget.items += locals.size() + stack.size();
    if (budget.items > MOST_ITEMS) {
      throw start.error("the '.stack' blocks of a class can have 1,000,000 types in all");
    }
    frames.add(new Frame(start, offset, locals, stack));
  }

  private List<Item> copiedLocals() {
    List<Item> last = frames.isEmpty() ? List.of() : frames.get(frames.size() - 1).locals();
    int count = last.size();
    if (in.sees(Kind.INT)) {
      Token number = in.take();
      if (number.intValue() < 1 || (number.intValue() > count && !frames.isEmpty())) {
        throw number.error("the '.stack' before this one has " + count + " locals to use");
      }
      count = Math.min(count, number.intValue());
    }
    in.expect("locals");
    return last.subList(0, count);
  }

  private Item item() {
    Token type = in.expect(Kind.NAME, "a type such as Integer");
    int tag = TYPES.indexOf(type.text());
    if (tag < 0) {
      throw type.error("the types in a '.stack' are " + String.join(", ", TYPES));
    }
    if (!in.sees(Kind.NAME) && !in.sees(Kind.INT)) {
      if (tag >= OBJECT) {
        throw in.expected(tag == OBJECT ? "the name of a class" : "the label of a 'new'");
      }
      return new Item(tag, () -> 0);
    }
    Token operand = in.take();
    int index = tag == OBJECT ? pool.newClass(operand.text()) : 0;
    return new Item(tag, tag > OBJECT ? offsetOf(operand) : () -> index);
  }

  private IntSupplier offsetOf(Token place) {
    return () -> code.offsetOf(Place.of(place));
  }

  /** The attribute's content, if it is wanted and there are frames. Labels are checked anyway. */
  Optional<byte[]> table(boolean wanted) {
    int[] offsets = frames.stream().mapToInt(frame -> frame.offset().getAsInt()).sorted().toArray();
    int mostBytes = 2;
    for (Frame frame : frames) {
      mostBytes += 7 + 3 * (encoded(frame.locals()).size() + encoded(frame.stack()).size());
    }
    if (frames.isEmpty() || !wanted) {
      return Optional.empty();
    }
    frames.sort(Comparator.comparingInt(frame -> frame.offset().getAsInt()));
    ByteBuffer table = ByteBuffer.allocate(mostBytes).putShort((short) frames.size());
    int previousOffset = -1;
    List<Integer> previous = List.of();
    for (int i = 0; i < offsets.length; i++) {
      Frame frame = frames.get(i);
      int offset = offsets[i];
      if (offset <= previousOffset) {
        throw frame.start().error("another '.stack' describes the same instruction");
      }
      List<Integer> locals = encoded(frame.locals());
      put(table, offset - previousOffset - 1, previous, locals, encoded(frame.stack()));
      previousOffset = offset;
      previous = locals;
    }
    return Optional.of(Arrays.copyOf(table.array(), table.position()));
  }

  /**
   * A frame is written as a change to the one before, where it can be. Jasmin assumes that the
   * frame before the first has no locals, but the JVM gives that frame the parameters. So the
   * choice affects the meaning.
   */
  private static void put(
      ByteBuffer table,
      int gap,
      List<Integer> previous,
      List<Integer> locals,
      List<Integer> stack) {
    int added = locals.size() - previous.size();
    int shared = Math.min(locals.size(), previous.size());
    boolean agree = locals.subList(0, shared).equals(previous.subList(0, shared));
    if (agree && stack.isEmpty() && Math.abs(added) <= 3) {
      putItems(start(table, SAME_LOCALS + added, gap), locals.subList(shared, locals.size()));
    } else if (agree && stack.size() == 1 && added == 0) {
      putItems(start(table, ONE_STACK_ITEM, gap), stack);
    } else {
      putItems(start(table, FULL_FRAME, gap).putShort((short) locals.size()), locals);
      putItems(table.putShort((short) stack.size()), stack);
    }
  }

  private static ByteBuffer start(ByteBuffer table, int kind, int gap) {
    return table.put((byte) kind).putShort((short) gap);
  }

  private static List<Integer> encoded(List<Item> items) {
    return items.stream().map(Item::encoded).toList();
  }

  private static void putItems(ByteBuffer table, List<Integer> items) {
    for (int item : items) {
      table.put((byte) (item >> 16));
      if (item >> 16 >= OBJECT) {
        table.putShort((short) item);
      }
    }
  }
}
