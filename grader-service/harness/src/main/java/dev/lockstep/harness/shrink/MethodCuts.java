package dev.lockstep.harness.shrink;

import static dev.lockstep.harness.shrink.ObjectCuts.is;
import static dev.lockstep.harness.shrink.ObjectCuts.memberName;
import static dev.lockstep.harness.shrink.ObjectCuts.nameOf;
import static dev.lockstep.harness.shrink.ObjectCuts.simplest;
import static dev.lockstep.harness.shrink.TreeCuts.cutOf;
import static dev.lockstep.harness.shrink.TreeCuts.end;
import static dev.lockstep.harness.shrink.TreeCuts.start;

import dev.lockstep.compiler.syntax.Tree;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;

/** Cuts that bring code nearer to main, so that the calls which led to it can go. */
final class MethodCuts {
  private final TreeCuts program;
  private final List<Tree> methods;

  /** For the name of each method, the names that it calls. */
  private final Map<String, Set<String>> callees = new HashMap<>();

  private final List<List<Cut>> cuts = new ArrayList<>();

  private MethodCuts(TreeCuts program) {
    this.program = program;
    this.methods = program.nodes.stream().filter(node -> is(node, "function")).toList();
    methods.forEach(
        method ->
            addCalls(
                method, callees.computeIfAbsent(memberName(method), first -> new HashSet<>())));
  }

  private static void addCalls(Tree node, Set<String> names) {
    if (is(node, "send")) {
      names.add(memberName(node));
    }
    node.children().forEach(child -> addCalls(child, names));
  }

  static List<List<Cut>> of(TreeCuts program) {
    var moves = new MethodCuts(program);
    for (Tree type : program.nodes.get(0).children()) {
      for (Tree method : type.children()) {
        if (is(method, "function") && !nameOf(method).equals("void")) {
          moves.callFromMain(type, method);
          moves.returnWhatAStatementWorksOut(method);
          if (method.children().get(3).children().size() == 1) {
            moves.inline(method, resultOf(method));
          }
          moves.returnAnArgument(method, resultOf(method));
        }
      }
    }
    return moves.cuts;
  }

  private static Tree resultOf(Tree method) {
    List<Tree> body = method.children().get(3).children();
    return body.get(body.size() - 1).children().get(0);
  }

  /** Main calls the method straight away, and the methods that it cannot reach go. */
  private void callFromMain(Tree type, Tree method) {
    List<Tree> parameters = method.children().get(2).children();
    var arguments = new StringJoiner(", ");
    for (int i = 0; i < parameters.size(); i++) {
      // Different numbers show which argument went where.
      String parameter = nameOf(parameters.get(i));
      arguments.add(parameter.equals("int") ? String.valueOf(i) : simplest(parameter));
    }
    String call = "new %s().%s(%s)".formatted(nameOf(type), memberName(method), arguments);
    List<Cut> together = returningZero(memberName(method));
    Set<String> reached = reachedFrom(memberName(method));
    for (Tree other : methods) {
      if (nameOf(other).equals("void")) {
        together.add(cutOf(other.children().get(3), "{System.out.println(" + call + ");}"));
      } else if (!reached.contains(memberName(other))) {
        together.add(cutOf(other, ""));
      }
    }
    cuts.add(together);
  }

  /** A statement goes, and the value that it printed or assigned becomes the method's result. */
  private void returnWhatAStatementWorksOut(Tree method) {
    for (Tree statement : method.children().get(3).children()) {
      if (is(statement, "write") || is(statement, "expr")) {
        Tree inner = statement.children().get(0);
        Tree value = is(inner, "assign") ? inner.children().get(1) : inner;
        List<Cut> together =
            new ArrayList<>(
                List.of(cutOf(statement, ""), cutOf(resultOf(method), program.textOf(value))));
        if (is(value, "send")) {
          together.addAll(returningZero(memberName(value)));
        }
        cuts.add(together);
      }
    }
  }

  /** Gives every method of this name a result that can be printed, unless it has one. */
  private List<Cut> returningZero(String name) {
    List<Cut> together = new ArrayList<>();
    for (Tree other : methods) {
      if (memberName(other).equals(name) && !Set.of("int", "void").contains(nameOf(other))) {
        together.add(cutOf(other.children().get(0), "int"));
        together.add(cutOf(resultOf(other), "0"));
      }
    }
    return together;
  }

  /** The names of the methods that a call of this name may lead to, its own included. */
  private Set<String> reachedFrom(String name) {
    Set<String> reached = new HashSet<>(Set.of(name));
    Deque<String> waiting = new ArrayDeque<>(reached);
    while (!waiting.isEmpty()) {
      callees.getOrDefault(waiting.pop(), Set.of()).stream()
          .filter(reached::add)
          .forEach(waiting::push);
    }
    return reached;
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
      if (is(call, "send") && start(call) > start(method) && end(call) < end(method)) {
        for (Tree argument : call.children().subList(2, call.children().size())) {
          String value = program.textOf(argument);
          Cut shown =
              end(call) < start(result)
                  ? cutOf(result, value)
                  : new Cut(end(result), end(result), " + " + value);
          cuts.add(List.of(cutOf(call, simplest("int")), shown));
        }
      }
    }
  }
}
