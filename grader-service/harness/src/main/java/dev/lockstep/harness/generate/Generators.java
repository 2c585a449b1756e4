package dev.lockstep.harness.generate;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The catalogue of generators. */
public final class Generators {
  /**
   * A generator by the name that an author uses.
   *
   * @param phases those for which it is chosen when no kind is named
   */
  public record Kind(
      String name, Set<String> extensions, Set<String> phases, Generator generator) {}

  private static final List<Kind> ALL =
      Stream.of(
              ProgramKinds.all(),
              GrammarKinds.all(),
              List.of(
                  new Kind(
                      "flow-graphs",
                      Set.of("tac"),
                      Set.of("blocks", "liveness", "allocate"),
                      new FlowGraphs()),
                  new Kind("compiled-code", Set.of("tac"), Set.of("optimise"), new CompiledCode()),
                  new Kind("structs", Set.of("h"), Set.of("layout"), new Structs())))
          .flatMap(List::stream)
          .toList();

  private Generators() {}

  public static List<String> extensions() {
    return ALL.stream().flatMap(kind -> kind.extensions().stream()).distinct().sorted().toList();
  }

  public static List<Kind> forExtension(String extension) {
    return ALL.stream().filter(kind -> kind.extensions().contains(extension)).toList();
  }
}
