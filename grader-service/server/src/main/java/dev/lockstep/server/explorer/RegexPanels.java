package dev.lockstep.server.explorer;

import dev.lockstep.compiler.automaton.Automaton;
import dev.lockstep.compiler.automaton.Minimisation;
import dev.lockstep.compiler.automaton.SubsetConstruction;
import dev.lockstep.compiler.display.AutomatonView;
import dev.lockstep.compiler.regex.RegexParser;
import dev.lockstep.compiler.regex.Thompson;

/** The three automata of a regular expression. */
final class RegexPanels {
  private RegexPanels() {}

  static void explore(Exploration exploration) {
    exploration
        .read((source, warnings) -> Thompson.nfaOf(RegexParser.read(source, warnings)))
        .ifPresent(
            nfa -> {
              exploration.stage(
                  Stage.NFA,
                  canvas -> draw(canvas, "By Thompson's construction", AutomatonView.of(nfa)));
              exploration.stage(
                  Stage.DFA,
                  canvas -> {
                    // The sets of NFA states would show something of an NFA that is switched off.
                    AutomatonView dfa =
                        exploration.shows(Stage.NFA)
                            ? AutomatonView.ofSubsets(nfa)
                            : AutomatonView.of(SubsetConstruction.of(nfa));
                    draw(canvas, "By the subset construction", dfa);
                  });
              exploration.stage(
                  Stage.MINIMAL_DFA,
                  canvas ->
                      draw(
                          canvas,
                          "By partition refinement",
                          AutomatonView.of(Minimisation.of(SubsetConstruction.of(nfa)))));
            });
  }

  private static void draw(Canvas canvas, String caption, AutomatonView view) {
    Automaton automaton = view.automaton();
    canvas.graph(
        caption,
        automaton.stateCount(),
        automaton::isAccepting,
        state -> false,
        state ->
            automaton.edges(state).stream()
                .map(edge -> Canvas.edge(state, edge.spelling(), edge.target())));
    if (automaton.stateCount() <= Canvas.MAX_ROWS) {
      canvas.table(
          "Transitions: -> marks the start, and * an accepting state", view.grid().rows(), false);
    }
  }
}
