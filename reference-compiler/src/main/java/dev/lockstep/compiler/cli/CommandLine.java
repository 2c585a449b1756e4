package dev.lockstep.compiler.cli;

import static java.util.stream.Collectors.joining;

import dev.lockstep.compiler.source.Source;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A checked command line: the phase exists for the file, and takes the options given. */
record CommandLine(FileType type, Phase phase, String file, Map<String, List<String>> options) {
  static CommandLine parse(List<String> arguments) {
    if (arguments.size() < 2 || arguments.get(0).startsWith("-")) {
      throw new WrongCallException("expected a phase and a file: refc PHASE FILE [OPTION...]");
    }
    String file = arguments.get(1);
    if (file.startsWith("--")) {
      throw new WrongCallException("options go after the file: refc PHASE FILE [OPTION...]");
    }
    FileType type = typeOf(file);
    Phase phase = phaseOf(type, arguments.get(0), Source.extensionOf(file));
    Map<String, List<String>> options = new HashMap<>();
    Iterator<String> rest = arguments.listIterator(2);
    while (rest.hasNext()) {
      String argument = rest.next();
      int equals = argument.indexOf('=');
      Option option = optionOf(phase, equals < 0 ? argument : argument.substring(0, equals));
      String value = equals < 0 ? "" : argument.substring(equals + 1);
      if (equals < 0 && option.takesValue() && rest.hasNext()) {
        value = rest.next();
      }
      check(option, value);
      options.computeIfAbsent(option.name(), name -> new ArrayList<>()).add(value);
    }
    return new CommandLine(type, phase, file, options);
  }

  private static FileType typeOf(String file) {
    Optional<FileType> type = FileTypes.withExtension(Source.extensionOf(file));
    if (type.isEmpty()) {
      String known =
          FileTypes.all().stream().flatMap(t -> t.extensions().stream()).collect(joining(" ."));
      throw new WrongCallException(
          "cannot tell what '" + file + "' contains: its extension must be one of ." + known);
    }
    return type.get();
  }

  private static Phase phaseOf(FileType type, String name, String extension) {
    List<Phase> phases = type.phases();
    for (Phase phase : phases) {
      if (phase.name().equals(name)) {
        return phase;
      }
    }
    String known = phases.stream().map(Phase::name).collect(joining(", "));
    throw new WrongCallException(
        "a ." + extension + " file has no phase '" + name + "'; its phases are " + known);
  }

  private static Option optionOf(Phase phase, String name) {
    for (Option option : phase.options()) {
      if (option.name().equals(name)) {
        return option;
      }
    }
    String known = phase.options().stream().map(Option::name).collect(joining(", "));
    throw new WrongCallException(
        "unexpected '%s': %s takes %s"
            .formatted(name, phase.name(), known.isEmpty() ? "no options" : known));
  }

  private static void check(Option option, String value) {
    if (option.takesValue() && value.isEmpty()) {
      throw new WrongCallException(option.name() + " needs a value: " + option.usage());
    }
    if (!option.takesValue() && !value.isEmpty()) {
      throw new WrongCallException(option.name() + " takes no value");
    }
    if (!option.choices().isEmpty() && !option.choices().contains(value)) {
      throw new WrongCallException(
          option.name() + " takes " + option.placeholder() + ", not '" + value + "'");
    }
  }
}
