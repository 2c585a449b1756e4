package dev.lockstep.harness.cli;

import dev.lockstep.compiler.language.Language;
import dev.lockstep.harness.assignment.GeneratedTests;
import dev.lockstep.harness.builtin.BuiltIns;
import dev.lockstep.harness.feature.Feature;
import dev.lockstep.harness.feature.Rung;
import dev.lockstep.harness.feature.Vocabulary;
import dev.lockstep.harness.files.FileTree;
import dev.lockstep.harness.files.RefusedException;
import dev.lockstep.harness.generate.Generated;
import dev.lockstep.harness.generate.Generator;
import dev.lockstep.harness.generate.Generators;
import dev.lockstep.harness.generate.SizedGenerator;
import dev.lockstep.harness.phase.Phases;
import dev.lockstep.harness.text.Printable;
import dev.lockstep.harness.text.Spelling;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "generate",
    description = "Prints generated test inputs. With no LANGUAGE, lists the available kinds.",
    footer = "%nExample:%n  lockstep generate cm --count 20 --seed 7 --out tests/random")
final class GenerateCommand extends Subcommand {
  private static final int MAX_COUNT = 10_000;

  /** Assumed when nothing names a phase: a program that is fair here is fair in all. */
  private static final String STRICTEST_PHASE = "jvm";

  @Parameters(
      arity = "0..1",
      paramLabel = "LANGUAGE",
      description = "An extension, such as tny, cm, vc, mj, bnf or re.")
  private @Nullable String language;

  @Option(
      names = "--kind",
      paramLabel = "KIND",
      description = "The default is the first kind listed for the language and phase.")
  private @Nullable String kind;

  @Option(
      names = "--phase",
      paramLabel = "PHASE",
      description = "The phase that the inputs should test.")
  private @Nullable String phase;

  @Option(names = "--count", paramLabel = "N", description = "The number of inputs; 1 by default.")
  private int count = 1;

  @Option(names = "--seed", paramLabel = "SEED", description = "Any text; 1 by default.")
  private String seed = "1";

  @Option(
      names = "--dialect",
      split = ",",
      paramLabel = "SWITCH",
      description = "The language's switches, separated by commas.")
  private List<String> dialect = new ArrayList<>();

  @Option(
      names = "--size",
      paramLabel = "N",
      description =
          "From 1 to "
              + SizedGenerator.MAX_SIZE
              + ", for the kinds nested-programs, nested-errors and cut-off.")
  private @Nullable Integer size;

  @Option(
      names = "--avoid",
      split = ",",
      paramLabel = "FEATURE",
      description = "Features to leave out, for the same kinds.")
  private List<String> avoid = new ArrayList<>();

  @Option(
      names = "--feature",
      split = ",",
      paramLabel = "FEATURE",
      description = "Print the tiny tests of these features instead.")
  private List<String> features = new ArrayList<>();

  @Option(names = "--features", description = "List the features of the language and phase.")
  private boolean listFeatures;

  @Option(
      names = "--out",
      paramLabel = "FOLDER",
      description = "Write the inputs as tests into a new folder.")
  private @Nullable Path folder;

  @Override
  public Integer call() throws RefusedException {
    if (language == null) {
      for (String extension : BuiltIns.GENERATORS.extensions()) {
        out()
            .println(
                extension
                    + ": "
                    + String.join(", ", namesOf(BuiltIns.GENERATORS.forExtension(extension))));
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
            BuiltIns.GENERATORS.extensions());
    for (String name : dialect) {
      known("dialect", name, Language.allDialects());
    }
    if (listFeatures) {
      vocabulary(extension)
          .features()
          .forEach(each -> out().println(each.id() + ": " + each.title()));
      return 0;
    }
    Map<String, Generated> inputs = features.isEmpty() ? generated(extension) : rungs(extension);
    Map<String, FileTree.File> files = new TreeMap<>();
    inputs.forEach(
        (name, input) -> {
          files.put(name + "." + extension, FileTree.File.of(input.file()));
          if (!input.stdin().isEmpty()) {
            files.put(name + ".in", FileTree.File.of(input.stdin()));
          }
        });
    if (folder == null) {
      print(files, inputs.size());
    } else {
      write(folder, new FileTree(files));
    }
    return 0;
  }

  private Map<String, Generated> generated(String extension) throws RefusedException {
    Generators.Kind chosen = choose(BuiltIns.GENERATORS.forExtension(extension));
    String forPhase =
        phase != null
            ? phase
            : Phases.names().stream()
                .filter(chosen.phases()::contains)
                .findFirst()
                .orElse(STRICTEST_PHASE);
    var request = new Generator.Request(extension, forPhase, List.of(), dialect);
    Map<String, Generated> inputs = new TreeMap<>();
    for (int number = 1; number <= count; number++) {
      Random random = GeneratedTests.random(seed, number);
      inputs.put(
          GeneratedTests.name(number),
          size == null && avoid.isEmpty()
              ? chosen.generator().generate(random, request)
              : sized(chosen, random, request));
    }
    return inputs;
  }

  private Generated sized(Generators.Kind chosen, Random random, Generator.Request request)
      throws RefusedException {
    SizedGenerator generator =
        Stream.of(SizedGenerator.values())
            .filter(each -> each.kind().equals(chosen.name()))
            .findAny()
            .orElseThrow(
                () ->
                    new RefusedException(
                        "--size and --avoid need --kind nested-programs, nested-errors or cut-off."));
    int wanted = size == null ? SizedGenerator.usualSize(random) : size;
    if (wanted < 1 || wanted > SizedGenerator.MAX_SIZE) {
      throw new RefusedException("--size must be from 1 to " + SizedGenerator.MAX_SIZE + ".");
    }
    return generator
        .generate(
            random,
            BuiltIns.resolve(request),
            wanted,
            Set.copyOf(named(avoid, request.extension())))
        .orElseThrow(
            () ->
                new RefusedException(
                    "No input was found that avoids " + String.join(", ", avoid) + "."));
  }

  private Map<String, Generated> rungs(String extension) throws RefusedException {
    if (kind != null || size != null || !avoid.isEmpty() || count != 1) {
      throw new RefusedException(
          "--feature gives fixed tests, so it takes no --kind, --size, --avoid or --count.");
    }
    Map<String, Generated> inputs = new TreeMap<>();
    for (Feature feature : named(features, extension)) {
      List<Rung> rungs = vocabulary(extension).rungsOf(feature);
      for (int i = 0; i < rungs.size(); i++) {
        inputs.put(
            feature.id().replace('.', '-') + (i == 0 ? "" : "-" + (i + 1)),
            new Generated(rungs.get(i).program(), rungs.get(i).stdin()));
      }
    }
    return inputs;
  }

  private List<Feature> named(List<String> ids, String extension) throws RefusedException {
    List<Feature> named = new ArrayList<>();
    for (String id : ids) {
      named.add(
          vocabulary(extension)
              .feature(id)
              .orElseThrow(
                  () ->
                      new RefusedException(
                          "Unknown feature "
                              + Printable.quote(id)
                              + ". --features lists the features of the language and phase.")));
    }
    return named;
  }

  private Vocabulary vocabulary(String extension) throws RefusedException {
    String wanted = phase == null ? STRICTEST_PHASE : known("phase", phase, Phases.names());
    return BuiltIns.vocabulary(extension, dialect, wanted)
        .orElseThrow(
            () ->
                new RefusedException(
                    "There are no features for ."
                        + extension
                        + " files in the phase '"
                        + wanted
                        + "'."));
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
                new RefusedException(
                    "There is no generator for that language and the phase '"
                        + wantedPhase
                        + "'."));
  }

  /**
   * One input is printed with no heading, so that it can be redirected. Its standard input is
   * printed separately.
   */
  private void print(Map<String, FileTree.File> files, int inputs) {
    files.forEach(
        (name, file) -> {
          boolean aside = inputs == 1 && name.endsWith(".in");
          String heading = inputs > 1 ? "==> " + name + " <==\n" : aside ? "Standard input:\n" : "";
          (aside ? err() : out())
              .append(heading)
              .append(Printable.decode(file.bytes()))
              .append(inputs > 1 ? "\n" : "")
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
