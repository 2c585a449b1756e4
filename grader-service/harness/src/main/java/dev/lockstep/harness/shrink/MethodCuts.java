package dev.lockstep.harness.shrink;

import static dev.lockstep.harness.shrink.ObjectCuts.is;
import static dev.lockstep.harness.shrink.ObjectCuts.memberName;
import static dev.lockstep.harness.shrink.ObjectCuts.nameOf;
import static dev.lockstep.harness.shrink.ObjectCuts.simplest;
import static dev.lockstep.harness.shrink.TreeCuts.cutOf;
import static dev.lockstep.harness.shrink.TreeCuts.end;
import static dev.lockstep.harness.shrink.TreeCuts.start;

import dev.lockstep.compiler.syntax.Tree;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Cuts that move code out of a call, so that the call or its method can go. */
final class MethodCuts {
  private final TreeCuts program;
  private final List<List<Cut>> cuts = new ArrayList<>();

  private MethodCuts(TreeCuts program) {
    this.program = program;
  }

  static List<List<Cut>> of(TreeCuts program) {
    var moves = new MethodCuts(program);
    for (Tree method : program.nodes) {
      if (is(method, "function") && !nameOf(method).equals("void")) {
        List<Tree> body = method.children().get(3).children();
        Tree result = body.get(body.size() - 1).children().get(0);
        if (body.size() == 1) {
          moves.inline(method, result);
        }
        moves.returnAnArgument(method, result);
      }
    }
    return moves.cuts;
  }

  /** A method that only returns a value goes, and that value takes the place of each call. */
  private void inline(Tree method, Tree result) {
    List<String> parameters =
        method.children().get(2).children().stream().map(ObjectCuts::memberName).toList();
    List<Cut> together = new ArrayList<>(List.of(cutOf(method, "")));
    for (Tree call : program.nodes) {
      List<Tree> parts = call.children();
      if (is(call, "send")
          && memberName(call).equals(memberName(method))
          && parts.size() == parameters.size() + 2) {
        Map<String, String> values = new HashMap<>(Map.of("this", program.textOf(parts.get(0))));
        for (int i = 0; i < parameters.size(); i++) {
          values.put(parameters.get(i), program.textOf(parts.get(i + 2)));
        }
        together.add(cutOf(call, substituted(program.textOf(result), values)));
      }
    }
    cuts.add(together);
  }

  private static String substituted(String text, Map<String, String> values) {
    List<Cut> uses = new ArrayList<>();
    for (Cut word : TextCuts.words(text)) {
      String value = values.get(text.substring(word.start(), word.end()));
      if (value != null) {
        uses.add(new Cut(word.start(), word.end(), value));
      }
    }
    return Cut.apply(text, uses);
  }

  /** A call may matter only because it shows its argument. The method's result can show it too. */
  private void returnAnArgument(Tree method, Tree result) {
    for (Tree call : program.nodes) {
      if (is(call, "send") && start(call) > start(method) && end(call) < start(result)) {
        for (Tree argument : call.children().subList(2, call.children().size())) {
          cuts.add(List.of(cutOf(call, simplest("int")), cutOf(result, program.textOf(argument))));
        }
      }
    }
  }
}
