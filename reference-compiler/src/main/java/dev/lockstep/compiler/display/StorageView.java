package dev.lockstep.compiler.display;

import dev.lockstep.compiler.codegen.MemoryMap;
import dev.lockstep.compiler.typed.ClassLayout;
import dev.lockstep.compiler.typed.Program;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * How a program's TM code lays out its globals, its objects and its frames. Offsets count words.
 */
public final class StorageView {
  /** Some words of memory, each as its offset and what it holds. */
  public record Table(String title, List<List<String>> rows) {}

  private StorageView() {}

  public static List<Table> tables(Program program, MemoryMap map) {
    List<Table> tables = new ArrayList<>();
    if (!program.globals().isEmpty() && !map.globals().isEmpty()) {
      tables.add(new Table("globals", rows(map.globals())));
    }
    for (ClassLayout type : program.classes()) {
      List<List<String>> words =
          new ArrayList<>(
              List.of(
                  List.of("0", "the collector's link"), List.of("1", "the address of the class")));
      type.fields()
          .forEach(
              field ->
                  words.add(
                      List.of(
                          String.valueOf(words.size()),
                          field.type() + " " + field.owner() + "." + field.name())));
      tables.add(new Table("object " + type.name() + ", " + words.size() + " words", words));
      if (!type.methods().isEmpty()) {
        tables.add(
            new Table(
                "method table " + type.name(),
                type.methods().stream()
                    .map(
                        method ->
                            List.of(
                                String.valueOf(method.index()),
                                method.owner() + "." + method.name()))
                    .toList()));
      }
    }
    // The collector's procedures come after the program's own.
    for (MemoryMap.FrameMap frame : map.frames().subList(0, program.functions().size())) {
      String registers =
          frame.registers().isEmpty() ? "" : ", with " + String.join(", ", frame.registers());
      tables.add(
          new Table(
              "frame "
                  + frame.procedure()
                  + ", "
                  + frame.size()
                  + (frame.size() == 1 ? " word" : " words")
                  + registers,
              rows(frame.parts())));
    }
    return tables;
  }

  public static String text(List<Table> tables) {
    StringBuilder text = new StringBuilder();
    for (Table table : tables) {
      text.append(table.title()).append('\n');
      table
          .rows()
          .forEach(
              row -> text.append(String.format(Locale.ROOT, "%6s  %s\n", row.get(0), row.get(1))));
    }
    return text.toString();
  }

  private static List<List<String>> rows(List<MemoryMap.Part> parts) {
    return parts.stream()
        .map(
            part ->
                List.of(
                    String.valueOf(part.offset()),
                    part.content() + (part.words() == 1 ? "" : ", " + part.words() + " words")))
        .toList();
  }
}
