package dev.lockstep.compiler.ir;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads the {@code class}, {@code field} and {@code method} lines of three-address text. */
final class ClassReader {
  /** Far more than a class needs, but a table of this size is still quick to make. */
  private static final int MAX_ENTRIES = 1_000_000;

  /** The number that is stored at an index for which the text gives no method. */
  static final int NO_METHOD = -1;

  private record Entry(String procedure, TacLine line) {}

  private record Draft(
      String name,
      int number,
      int fieldWords,
      int tableSize,
      List<TacClass.Field> fields,
      Map<Integer, Entry> methods) {}

  private final Map<String, Draft> classes = new LinkedHashMap<>();
  private final Map<String, TacClass.Field> fields = new HashMap<>();
  private @Nullable Draft latest;
  private long entries;

  /** Reads the line if it is one of the three. A field or a method is the latest class's. */
  boolean accept(TacLine line) {
    if (line.acceptBeforeName("class")) {
      declareClass(line);
    } else if (latest != null && line.acceptBeforeName("field")) {
      declareField(line, latest);
    } else if (latest != null && line.acceptBeforeName("method")) {
      declareMethod(line, latest);
    } else {
      return false;
    }
    line.expectEnd();
    return true;
  }

  /** Class = "class" NAME "," NUMBER "," NUMBER */
  private void declareClass(TacLine line) {
    String name = line.name("the class's name");
    int fieldWords = number(line, "the number of words for fields");
    int tableSize = number(line, "the number of methods");
    entries += tableSize;
    if (entries > MAX_ENTRIES) {
      throw line.refusal("the method tables can have " + MAX_ENTRIES + " entries in all");
    }
    latest =
        new Draft(name, classes.size(), fieldWords, tableSize, new ArrayList<>(), new HashMap<>());
    if (classes.putIfAbsent(name, latest) != null) {
      throw line.refusal("the class '" + name + "' is declared twice");
    }
  }

  /** Field = "field" NAME "," NUMBER */
  private void declareField(TacLine line, Draft owner) {
    var field =
        new TacClass.Field(line.name("the field's name"), number(line, "the field's offset"));
    if (field.offset() >= owner.fieldWords()) {
      throw line.refusal(
          "the offset must be below "
              + owner.fieldWords()
              + ", the number of words in '"
              + owner.name()
              + "'");
    }
    TacClass.Field earlier = fields.putIfAbsent(field.name(), field);
    if (earlier != null && !earlier.equals(field)) {
      throw line.refusal(
          "the field '%s' has the offset %s already; give this one another name, such as '%s.%s'"
              .formatted(field.name(), earlier.offset(), owner.name(), field.name()));
    }
    owner.fields().add(field);
  }

  /** Method = "method" NAME "," NUMBER */
  private static void declareMethod(TacLine line, Draft owner) {
    var entry = new Entry(line.name("a procedure's name"), line);
    int index = number(line, "the method's index");
    if (index >= owner.tableSize()) {
      throw line.refusal(
          "the index must be below "
              + owner.tableSize()
              + ", the number of methods in '"
              + owner.name()
              + "'");
    }
    if (owner.methods().putIfAbsent(index, entry) != null) {
      throw line.refusal("'" + owner.name() + "' has a method at index " + index + " already");
    }
  }

  private static int number(TacLine line, String what) {
    line.expect(",");
    return line.count(what);
  }

  /** Reads a class's name in an instruction. */
  int classNumber(TacLine line) {
    String name = line.name("a class's name");
    Draft found = classes.get(name);
    if (found == null) {
      throw line.refusal("there is no class called '" + name + "'");
    }
    return found.number();
  }

  /** Reads a field's name in an instruction. */
  TacClass.Field field(TacLine line) {
    String name = line.name("a field's name");
    TacClass.Field found = fields.get(name);
    if (found == null) {
      throw line.refusal("no class has a field called '" + name + "'");
    }
    return found;
  }

  List<TacClass> finish(Map<String, TacParser.Heading> procedures) {
    List<TacClass> finished = new ArrayList<>();
    for (Draft draft : classes.values()) {
      List<Integer> table = new ArrayList<>(Collections.nCopies(draft.tableSize(), NO_METHOD));
      draft
          .methods()
          .forEach(
              (index, entry) -> {
                TacParser.Heading procedure = procedures.get(entry.procedure());
                if (procedure == null) {
                  throw entry
                      .line()
                      .refusal("there is no procedure called '" + entry.procedure() + "'");
                }
                table.set(index, procedure.number());
              });
      finished.add(
          new TacClass(draft.name(), draft.fieldWords(), draft.fields(), table, List.of()));
    }
    return finished;
  }
}
