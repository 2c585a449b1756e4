package dev.lockstep.compiler.codegen;

import static java.util.Objects.requireNonNull;

import dev.lockstep.compiler.ir.Operand.Slot;
import dev.lockstep.compiler.ir.TacClass;
import dev.lockstep.compiler.ir.TacModule;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * What lies below the heap in a program with objects: the collector's globals, the classes, and the
 * shapes. {@code collector.vc} gives their layouts. The TM loads no data, so code has to store it.
 */
final class StaticData {
  /** Offsets in a block of the heap. */
  static final int CLASS = 1;

  static final int FIRST_FIELD = 2;
  static final int LENGTH = 2;
  static final int FIRST_ELEMENT = 3;

  /** The offset of the method table in a class. */
  static final int FIRST_METHOD = 1;

  /** A word that starts with a number, or with the location of the procedure of that number. */
  record Word(int address, int value, boolean isProcedure, String remark) {}

  final List<Word> words = new ArrayList<>();
  private final TacModule module;
  private final List<Integer> classAddresses = new ArrayList<>();
  private final Map<List<Integer>, Integer> shapes = new HashMap<>();
  private final Map<String, Integer> procedureNumbers = new HashMap<>();
  private int end;

  /** The module has the collector in it, whose first global, {@code memory}, is at address 0. */
  StaticData(TacModule module) {
    this.module = module;
    this.end = module.globals().size();
    module
        .procedures()
        .forEach(procedure -> procedureNumbers.put(procedure.name(), procedureNumbers.size()));
    for (TacClass type : module.classes()) {
      List<Integer> references =
          type.references().stream().map(offset -> FIRST_FIELD + offset).toList();
      int shape = shape(FIRST_FIELD + type.fieldWords(), references);
      classAddresses.add(end);
      words.add(new Word(end++, shape, false, "the class " + type.name()));
      for (int procedure : type.methods()) {
        words.add(new Word(end++, procedure, true, module.procedures().get(procedure).name()));
      }
    }
  }

  int[] globalAddresses() {
    return IntStream.range(0, module.globals().size()).toArray();
  }

  int global(String name) {
    return module.globals().stream().map(Slot::name).toList().indexOf(name);
  }

  int procedure(String name) {
    return requireNonNull(procedureNumbers.get(name));
  }

  int classAddress(int number) {
    return classAddresses.get(number);
  }

  /** The address of a shape. Equal shapes share one. */
  int shape(int size, List<Integer> references) {
    List<Integer> shape = new ArrayList<>(List.of(size, references.size()));
    shape.addAll(references);
    return shapes.computeIfAbsent(
        shape,
        unseen -> {
          int start = end;
          for (int value : shape) {
            String remark =
                end == start
                    ? "a shape of " + size + " words, with references at " + references
                    : "";
            words.add(new Word(end++, value, false, remark));
          }
          return start;
        });
  }

  /** Sets the collector's globals, once every shape is known. Returns the first stack limit. */
  int finish(int margin, boolean collectAlways) {
    start("heapStart", end);
    start("heapTop", end);
    start("stackLimit", end + margin);
    start("collectAlways", collectAlways ? 1 : 0);
    return end + margin;
  }

  private void start(String global, int value) {
    words.add(new Word(global(global), value, false, global));
  }
}
