package dev.lockstep.harness.generate;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** The catalogue of generators. */
public final class Generators {
  /**
   * A generator by the name that an author uses.
   *
   * @param phases those for which it is chosen when no kind is named
   * @param huntedIn other phases, in which only the search for bugs uses it. To add it to their
   *     defaults would change the tests that old seeds give
   */
  public record Kind(
      String name,
      Set<String> extensions,
      Set<String> phases,
      Set<String> huntedIn,
      Generator generator) {
    Kind(String name, Set<String> extensions, Set<String> phases, Generator generator) {
      this(name, extensions, phases, Set.of(), generator);
    }
  }

  private final List<Kind> all;

  /**
   * Every kind there is.
   *
   * @param resolve finds the language and the phase that a request for a program names
   * @param ofCompiledCode the language whose programs are compiled to make inputs for an optimiser
   */
  public Generators(
      Function<Generator.Request, ProgramRequest> resolve, LanguageGenerators ofCompiledCode) {
    all =
        Stream.of(
                new ProgramKinds(resolve).all(),
                GrammarKinds.all(),
                List.of(
                    new Kind(
                        "flow-graphs",
                        Set.of("tac"),
                        Set.of("blocks", "liveness", "allocate"),
                        new FlowGraphs()),
                    new Kind(
                        "compiled-code",
                        Set.of("tac"),
                        Set.of("optimise"),
                        new CompiledCode(ofCompiledCode)),
                    new Kind(
                        "optimiser-traps",
                        Set.of("tac"),
                        Set.of(),
                        Set.of("optimise"),
                        new OptimiserTraps()),
                    new Kind("structs", Set.of("h"), Set.of("layout"), new Structs())))
            .flatMap(List::stream)
            .toList();
  }

  public List<String> extensions() {
    return all.stream().flatMap(kind -> kind.extensions().stream()).distinct().sorted().toList();
  }

  public List<Kind> forExtension(String extension) {
    return all.stream().filter(kind -> kind.extensions().contains(extension)).toList();
  }
}
