package dev.lockstep.compiler.display;

import static java.util.stream.Collectors.joining;

import dev.lockstep.compiler.codegen.MemoryMap;
import dev.lockstep.compiler.codegen.TmGenerator;
import dev.lockstep.compiler.run.Limits;
import dev.lockstep.compiler.tm.Snapshot;
import dev.lockstep.compiler.tm.TmLoader;
import dev.lockstep.compiler.typed.ClassLayout;
import dev.lockstep.compiler.typed.Function;
import dev.lockstep.compiler.typed.Program;
import dev.lockstep.compiler.typed.Type;
import dev.lockstep.compiler.typed.Variable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The stack and the heap of a MiniJava program on the TM, read as the collector reads them. A
 * <em>step</em> is a call of a method or a {@code new}, since only then is every frame described.
 */
public final class MemoryView {
  private static final int FRAME_POINTER = 6;
  private static final int PC = 7;
  private static final int MAX_ROWS = 200;
  private static final int ELEMENTS_SHOWN = 12;

  private final Program program;
  private final MemoryMap map;
  private final Snapshot memory;
  private final Set<Integer> reachable = new HashSet<>();
  private final Deque<Integer> pending = new ArrayDeque<>();

  private MemoryView(Program program, MemoryMap map, Snapshot memory) {
    this.program = program;
    this.map = map;
    this.memory = memory;
  }

  /**
   * The two tables as a step starts, or the last step if there are fewer. None if there is no step.
   */
  public static List<StorageView.Table> at(
      int step, Program program, TmGenerator.Output code, Limits limits) {
    Set<Integer> starts =
        code.map().frames().stream()
            .filter(frame -> isMethod(frame) || frame.procedure().startsWith("new"))
            .map(MemoryMap.FrameMap::location)
            .collect(Collectors.toSet());
    return Snapshot.at(
            TmLoader.load(code.text(), TmLoader.InstructionSet.EXTENDED).orElseThrow(),
            starts,
            step,
            limits)
        .map(memory -> new MemoryView(program, code.map(), memory))
        .map(view -> List.of(view.stack(), view.heap()))
        .orElse(List.of());
  }

  private static boolean isMethod(MemoryMap.FrameMap frame) {
    return frame.procedure().contains(".");
  }

  /** The newest frame first. It has only its arguments so far, and its return address is in r0. */
  private StorageView.Table stack() {
    List<List<String>> rows = new ArrayList<>();
    int frame = memory.register(FRAME_POINTER);
    MemoryMap.FrameMap callee = procedureAt(memory.register(PC));
    for (Function method : program.functions()) {
      for (Variable parameter :
          method.name().equals(callee.procedure()) ? method.parameters() : List.<Variable>of()) {
        int address = frame - 1 - parameter.index();
        rows.add(
            row(
                address,
                method.name()
                    + ": "
                    + parameter.name()
                    + " = "
                    + value(address, parameter.type() == Type.REFERENCE)));
      }
    }
    // The last argument has the lowest address.
    Collections.reverse(rows);
    for (int location = memory.register(0);
        frame != memory.word(0);
        location = memory.word(frame)) {
      int shape = memory.word(frame + 1);
      frame += memory.word(shape);
      addFrame(rows, procedureAt(location), frame, shape);
    }
    String what = isMethod(callee) ? "a call of " + callee.procedure() : "a 'new'";
    return new StorageView.Table("the stack at step " + memory.arrivals() + ", " + what, cut(rows));
  }

  private void addFrame(
      List<List<String>> rows, MemoryMap.FrameMap procedure, int frame, int shape) {
    Set<Integer> roots =
        IntStream.range(0, memory.word(shape + 1))
            .mapToObj(i -> memory.word(shape + 2 + i))
            .collect(Collectors.toSet());
    for (int i = procedure.parts().size() - 1; i >= 0; i--) {
      MemoryMap.Part part = procedure.parts().get(i);
      int address = frame + part.offset();
      rows.add(
          row(
              address,
              procedure.procedure()
                  + ": "
                  + part.content()
                  + " = "
                  + value(address, roots.contains(part.offset()))));
    }
  }

  /** Must come after the stack, which finds the roots. */
  private StorageView.Table heap() {
    while (!pending.isEmpty()) {
      contents(pending.remove());
    }
    Set<Integer> live = Set.copyOf(reachable);
    List<List<String>> rows = new ArrayList<>();
    int top = global("heapTop");
    for (int block = global("heapStart");
        block < top && rows.size() <= MAX_ROWS;
        block += sizeOf(block)) {
      rows.add(row(block, contents(block) + (live.contains(block) ? "" : " (garbage)")));
    }
    return new StorageView.Table("the heap, " + (top - global("heapStart")) + " words", cut(rows));
  }

  private String contents(int block) {
    if (memory.word(block + 1) == 0) {
      int length = memory.word(block + 2);
      String elements =
          IntStream.range(0, Math.min(length, ELEMENTS_SHOWN))
              .mapToObj(i -> value(block + 3 + i, false))
              .collect(joining(", "));
      return "array of " + length + " {" + elements + (length > ELEMENTS_SHOWN ? ", …}" : "}");
    }
    return classOf(block).name()
        + classOf(block).fields().stream()
            .map(
                field ->
                    field.name()
                        + " = "
                        + value(block + 2 + field.offset(), field.type().kind() == Type.REFERENCE))
            .collect(joining(", ", " {", "}"));
  }

  /** A reference is shown as {@code @ADDRESS}, and what it points to is noted as reachable. */
  private String value(int address, boolean isReference) {
    int word = memory.word(address);
    if (isReference && word != 0 && reachable.add(word)) {
      pending.add(word);
    }
    return !isReference ? String.valueOf(word) : word == 0 ? "null" : "@" + word;
  }

  private int sizeOf(int block) {
    return memory.word(block + 1) == 0
        ? 3 + memory.word(block + 2)
        : 2 + classOf(block).fields().size();
  }

  private ClassLayout classOf(int block) {
    return program.classes().get(map.classAddresses().indexOf(memory.word(block + 1)));
  }

  private int global(String name) {
    return memory.word(
        map.globals().stream()
            .filter(part -> part.content().equals(name))
            .findFirst()
            .orElseThrow()
            .offset());
  }

  private MemoryMap.FrameMap procedureAt(int location) {
    return map.frames().stream()
        .filter(frame -> frame.location() <= location)
        .reduce((earlier, later) -> later)
        .orElseThrow();
  }

  private static List<String> row(int address, String text) {
    return List.of(String.valueOf(address), text);
  }

  private static List<List<String>> cut(List<List<String>> rows) {
    return rows.size() <= MAX_ROWS
        ? rows
        : Stream.concat(
                rows.stream().limit(MAX_ROWS - 1L),
                Stream.of(List.of("…", "the rest is not shown")))
            .toList();
  }
}
