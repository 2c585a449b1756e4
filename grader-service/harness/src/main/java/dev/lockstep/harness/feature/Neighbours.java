package dev.lockstep.harness.feature;

import static dev.lockstep.harness.feature.Construct.ELEMENT;
import static dev.lockstep.harness.feature.Construct.PARAMETER;
import static dev.lockstep.harness.feature.Construct.WHOLE_ARRAY;

import dev.lockstep.compiler.check.Rules;
import dev.lockstep.compiler.frontend.ParsingMethod;
import dev.lockstep.compiler.language.FrontEnd;
import dev.lockstep.compiler.run.DeepStack;
import dev.lockstep.compiler.source.Source;
import dev.lockstep.compiler.syntax.Unit;
import java.util.List;
import java.util.stream.Stream;

/** What lies beside the arrays of a program. */
public final class Neighbours {
  private Neighbours() {}

  /**
   * Whether every array that is subscripted on a line is declared between two other variables. An
   * array parameter represents every array that the program passes. The program is a valid one of a
   * procedural language.
   */
  public static boolean surroundArraysOn(int line, FrontEnd frontEnd, Source source) {
    Unit unit = frontEnd.parse(source, ParsingMethod.DESCENT).orElseThrow();
    List<Site> sites = DeepStack.call(() -> Sites.of(unit, (Rules) frontEnd.syntax()));
    List<Site> used =
        sites.stream()
            .filter(site -> site.is(ELEMENT) && source.lineOf(site.node.span().start()) == line)
            .toList();
    boolean throughParameter = used.stream().anyMatch(element -> element.refersTo(PARAMETER));
    return Stream.concat(
            used.stream(), sites.stream().filter(site -> throughParameter && site.is(WHOLE_ARRAY)))
        .allMatch(
            use ->
                use.declaration == null
                    || use.refersTo(PARAMETER)
                    || isSurrounded(use.declaration));
  }

  private static boolean isSurrounded(Site array) {
    List<Site> variables = array.parent.variables;
    int place = variables.indexOf(array);
    return place > 0 && place < variables.size() - 1;
  }
}
