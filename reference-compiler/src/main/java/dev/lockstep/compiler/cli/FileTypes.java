package dev.lockstep.compiler.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Every file type that {@code refc} knows, in the order of {@code --help}. */
final class FileTypes {
  private FileTypes() {}

  static List<FileType> all() {
    List<FileType> types = new ArrayList<>();
    types.add(new ProgramPhases());
    types.addAll(List.of(EmittedCode.values()));
    types.add(new HeaderPhases());
    types.add(new HierarchyPhases());
    types.add(new RegexPhases());
    types.add(new LexPhases());
    types.add(new GrammarPhases());
    return types;
  }

  static Optional<FileType> withExtension(String extension) {
    for (FileType type : all()) {
      if (type.extensions().contains(extension)) {
        return Optional.of(type);
      }
    }
    return Optional.empty();
  }
}
