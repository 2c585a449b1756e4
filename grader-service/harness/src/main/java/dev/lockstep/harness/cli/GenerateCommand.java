package dev.lockstep.harness.cli;

import dev.lockstep.compiler.cminus.Dialect;
import dev.lockstep.harness.assignment.GeneratedTests;
import dev.lockstep.harness.files.FileTree;
import dev.lockstep.harness.files.RefusedException;
import dev.lockstep.harness.generate.Generated;
import dev.lockstep.harness.generate.Generator;
import dev.lockstep.harness.generate.Generators;
import dev.lockstep.harness.phase.Phases;
import dev.lockstep.harness.text.Printable;
import dev.lockstep.harness.text.Spelling;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "generate",
    description = "Prints generated test inputs. With no LANGUAGE, lists the kinds there are.",
    footer = "%nExample:%n  lockstep generate cm --count 20 --seed 7 --out tests/random")
final class GenerateCommand extends Subcommand {
  private static final int MAX_COUNT = 10_000;

  @Parameters(
      arity = "0..1",
      paramLabel = "LANGUAGE",
      description = "An extension, such as tny, cm, vc, bnf or re.")
  private @Nullable String language;

  @Option(
      names = "--kind",
      paramLabel = "KIND",
      description = "By default the first that is listed for the language and phase.")
  private @Nullable String kind;

  @Option(
      names = "--phase",
      paramLabel = "PHASE",
      description = "The phase that the inputs are to test.")
  private @Nullable String phase;

  @Option(names = "--count", paramLabel = "N", description = "How many; 1 by default.")
  private int count = 1;

  @Option(names = "--seed", paramLabel = "SEED", description = "Any text; 1 by default.")
  private String seed = "1";

  @Option(
      names = "--dialect",
      split = ",",
      paramLabel = "SWITCH",
      description = "C-Minus switches, between commas.")
  private List<String> dialect = new ArrayList<>();

  @Option(
      names = "--out",
      paramLabel = "FOLDER",
      description = "Write them as tests into a new folder.")
  private @Nullable Path folder;

  @Override
  public Integer call() throws RefusedException {
    if (language == null) {
      for (String extension : Generators.extensions()) {
        out()
            .println(
                extension + ": " + String.join(", ", namesOf(Generators.forExtension(extension))));
      }
      return 0;
    }
    if (count < 1 || count > MAX_COUNT) {
      throw new RefusedException("--count must be from 1 to " + MAX_COUNT + ".");
    }
    String extension =
        known(
            "language",
            language.replace(".", "").toLowerCase(Locale.ROOT),
            Generators.extensions());
    for (String name : dialect) {
      known("dialect", name, Stream.of(Dialect.values()).map(Dialect::id).toList());
    }
    Generators.Kind chosen = choose(Generators.forExtension(extension));
    String forPhase =
        phase != null
            ? phase
            : Phases.names().stream().filter(chosen.phases()::contains).findFirst().orElse("");
    var request = new Generator.Request(extension, forPhase, List.of(), dialect);

    Map<String, FileTree.File> files = new TreeMap<>();
    for (int number = 1; number <= count; number++) {
      Generated input = chosen.generator().generate(GeneratedTests.random(seed, number), request);
      String name = GeneratedTests.name(number);
      files.put(name + "." + extension, FileTree.File.of(input.file()));
      if (!input.stdin().isEmpty()) {
        files.put(name + ".in", FileTree.File.of(input.stdin()));
      }
    }
    if (folder == null) {
      print(files);
    } else {
      write(folder, new FileTree(files));
    }
    return 0;
  }

  private Generators.Kind choose(List<Generators.Kind> kinds) throws RefusedException {
    String wantedPhase = phase == null ? null : known("phase", phase, Phases.names());
    if (kind != null) {
      return kinds.get(namesOf(kinds).indexOf(known("kind", kind, namesOf(kinds))));
    }
    return kinds.stream()
        .filter(each -> wantedPhase == null || each.phases().contains(wantedPhase))
        .findFirst()
        .orElseThrow(
            () ->
                new RefusedException("Nothing generates that language for '" + wantedPhase + "'."));
  }

  /**
   * One input is printed bare, so that it can be redirected; its standard input goes to the side.
   */
  private void print(Map<String, FileTree.File> files) {
    files.forEach(
        (name, file) -> {
          boolean aside = count == 1 && name.endsWith(".in");
          String heading = count > 1 ? "==> " + name + " <==\n" : aside ? "Standard input:\n" : "";
          (aside ? err() : out())
              .append(heading)
              .append(Printable.decode(file.bytes()))
              .append(count > 1 ? "\n" : "")
              .flush();
        });
  }

  private static List<String> namesOf(List<Generators.Kind> kinds) {
    return kinds.stream().map(Generators.Kind::name).toList();
  }

  private static String known(String what, String given, List<String> known)
      throws RefusedException {
    if (!known.contains(given)) {
      throw new RefusedException(
          "Unknown " + what + " " + Printable.quote(given) + Spelling.hint(given, known));
    }
    return given;
  }
}
