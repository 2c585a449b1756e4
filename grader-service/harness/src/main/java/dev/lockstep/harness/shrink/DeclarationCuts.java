package dev.lockstep.harness.shrink;

import dev.lockstep.compiler.syntax.Tree;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** The cuts that follow the declarations of one family of languages. Each entry is made whole. */
public abstract class DeclarationCuts {
  DeclarationCuts() {}

  /** For a language that declares nothing. */
  public static DeclarationCuts none() {
    return new DeclarationCuts() {};
  }

  /**
   * For a language of functions.
   *
   * @param mainHeading such as {@code int main()}
   * @param noParameters what stands in the parentheses of a function that takes nothing
   */
  public static DeclarationCuts ofFunctions(String mainHeading, String noParameters) {
    return new FunctionCuts(mainHeading, noParameters);
  }

  /** For a language of classes. */
  public static DeclarationCuts ofClasses() {
    return new DeclarationCuts() {
      @Override
      List<List<Cut>> bold(TreeCuts program) {
        return new ObjectCuts(program.text, program.nodes).ofMembers();
      }

      @Override
      List<List<Cut>> at(Tree node, TreeCuts program) {
        List<List<Cut>> cuts = new ArrayList<>();
        if (TreeCuts.isOneOf(node, Set.of("program"))) {
          cuts.addAll(new ObjectCuts(program.text, program.nodes).ofStructure());
          cuts.addAll(MethodCuts.of(program));
        }
        return cuts;
      }
    };
  }

  /** Those that take out so much that they are tried before any other. */
  List<List<Cut>> bold(TreeCuts program) {
    return List.of();
  }

  /** Those that change what this node declares, and its uses. */
  List<List<Cut>> at(Tree node, TreeCuts program) {
    return List.of();
  }
}
