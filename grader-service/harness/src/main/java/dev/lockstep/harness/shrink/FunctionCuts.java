package dev.lockstep.harness.shrink;

import static dev.lockstep.harness.shrink.TreeCuts.cutOf;
import static dev.lockstep.harness.shrink.TreeCuts.end;
import static dev.lockstep.harness.shrink.TreeCuts.isOneOf;
import static dev.lockstep.harness.shrink.TreeCuts.start;
import static dev.lockstep.harness.shrink.TreeCuts.without;

import dev.lockstep.compiler.syntax.Tree;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Cuts of a program that follow its functions. */
final class FunctionCuts extends DeclarationCuts {
  private final String mainHeading;
  private final String noParameters;

  FunctionCuts(String mainHeading, String noParameters) {
    this.mainHeading = mainHeading;
    this.noParameters = noParameters;
  }

  @Override
  List<List<Cut>> at(Tree node, TreeCuts program) {
    List<List<Cut>> cuts = new ArrayList<>();
    if (isOneOf(node, Set.of("function"))) {
      dropParameters(node, program, cuts);
      becomeMain(node, program, cuts);
    }
    return cuts;
  }

  private void dropParameters(Tree function, TreeCuts program, List<List<Cut>> cuts) {
    String name = function.children().get(1).label();
    Tree parameters = function.children().get(2);
    boolean isOnlyOne = parameters.children().size() == 1;
    for (int i = 0; i < parameters.children().size(); i++) {
      Cut parameter = without(parameters, i, i + 1);
      List<Cut> together = new ArrayList<>();
      together.add(
          isOnlyOne ? new Cut(parameter.start(), parameter.end(), noParameters) : parameter);
      for (Tree call : program.nodes) {
        List<Tree> parts = call.children();
        if (isOneOf(call, Set.of("call"))
            && parts.get(0).label().equals(name)
            && i + 1 < parts.size()) {
          together.add(parts.size() == 2 ? cutOf(parts.get(1), "") : without(call, i + 1, i + 2));
        }
      }
      cuts.add(together);
    }
  }

  /**
   * Makes a function's body the program's, with its parameters as locals and its results printed.
   */
  private void becomeMain(Tree function, TreeCuts program, List<List<Cut>> cuts) {
    Tree body = function.children().get(3);
    var head = new StringBuilder(mainHeading + " {");
    function
        .children()
        .get(2)
        .children()
        .forEach(parameter -> head.append(program.textOf(parameter)).append(';'));
    for (String printer : program.language.printStatements()) {
      List<Cut> together = new ArrayList<>();
      together.add(new Cut(start(function), start(body) + 1, head.toString()));
      together.add(new Cut(end(function), program.text.length()));
      for (Tree node : program.nodes) {
        if (isOneOf(node, Set.of("return"))
            && !node.children().isEmpty()
            && start(node) > start(body)) {
          together.add(cutOf(node, printer.formatted(program.textOf(node.children().get(0)))));
        }
      }
      cuts.add(together);
    }
  }
}
