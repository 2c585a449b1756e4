package dev.lockstep.harness.shrink;

import static java.util.stream.Collectors.joining;

import dev.lockstep.compiler.source.Span;
import dev.lockstep.compiler.syntax.Tree;
import java.util.ArrayList;
import java.util.List;

/** Cuts of a MiniJava program that follow its classes. Each entry is made as a whole. */
final class ObjectCuts {
  private final List<Tree> classes;
  private final List<Tree> nodes;
  private final String text;
  private final List<List<Cut>> cuts = new ArrayList<>();

  /** The nodes are all those of the tree, its root first. */
  ObjectCuts(String text, List<Tree> nodes) {
    this.text = text;
    this.nodes = nodes;
    this.classes = nodes.get(0).children();
  }

  List<List<Cut>> all() {
    Tree main = classes.get(0).children().get(1).children().get(3);
    for (Tree type : classes.subList(1, classes.size())) {
      for (Tree member : type.children()) {
        if (is(member, "function")) {
          startAt(main, type, member);
          dropParameters(member);
        } else if (is(member, "extends")) {
          cuts.add(List.of(new Cut(type.children().get(0).span().end(), member.span().end())));
          mergeIntoParent(type, member.children().get(0).label());
        }
      }
    }
    for (Tree node : nodes) {
      if (is(node, "write") || is(node, "if")) {
        cuts.add(List.of(replacing(main, "{" + textOf(node) + "}")));
      } else if (is(node, "send") || is(node, "new")) {
        cuts.add(List.of(replacing(node, "this")));
        classes.forEach(type -> cuts.add(List.of(replacing(node, simplest(nameOf(type))))));
        cuts.add(List.of(replacing(node, simplest("int[]"))));
      }
    }
    return cuts;
  }

  /** Makes main call the method straight away, so that what led to it can go. */
  private void startAt(Tree main, Tree type, Tree method) {
    String arguments =
        method.children().get(2).children().stream()
            .map(parameter -> simplest(nameOf(parameter)))
            .collect(joining(", "));
    String call =
        "new %s().%s(%s)".formatted(nameOf(type), method.children().get(1).label(), arguments);
    String start =
        nameOf(method).equals("boolean") ? "{if (%s) {} else {}}" : "{System.out.println(%s);}";
    cuts.add(List.of(replacing(main, start.formatted(call))));
    // A method that returns a reference may matter only for what it does.
    List<Tree> body = method.children().get(3).children();
    cuts.add(
        List.of(
            replacing(main, start.formatted(call)),
            replacing(method.children().get(0), "int"),
            replacing(body.get(body.size() - 1), "return 0;")));
  }

  /** A parameter goes from every method of the name, and from every call. */
  private void dropParameters(Tree method) {
    String name = method.children().get(1).label();
    for (int i = 0; i < method.children().get(2).children().size(); i++) {
      List<Cut> together = new ArrayList<>();
      for (Tree node : nodes) {
        List<Tree> parts = node.children();
        if ((is(node, "function") || is(node, "send")) && parts.get(1).label().equals(name)) {
          List<Tree> list =
              is(node, "send") ? parts.subList(2, parts.size()) : parts.get(2).children();
          if (i < list.size()) {
            together.add(without(list, i));
          }
        }
      }
      cuts.add(together);
    }
  }

  /** Removes a class, and puts its parent's name wherever its own stood. */
  private void mergeIntoParent(Tree type, String parent) {
    List<Cut> together = new ArrayList<>(List.of(replacing(type, "")));
    nodes.stream()
        .filter(node -> node.isAtom() && node.label().equals(nameOf(type)))
        .forEach(use -> together.add(replacing(use, parent)));
    cuts.add(together);
  }

  private static Cut without(List<Tree> list, int index) {
    Span own = list.get(index).span();
    if (index + 1 < list.size()) {
      return new Cut(own.start(), list.get(index + 1).span().start());
    }
    return new Cut(index == 0 ? own.start() : list.get(index - 1).span().end(), own.end());
  }

  private static String simplest(String type) {
    return switch (type) {
      case "int" -> "1";
      case "boolean" -> "true";
      default -> type.endsWith("[]") ? "new " + type.replace("[]", "[3]") : "new " + type + "()";
    };
  }

  /** A class's name, or the type of a method or a variable. */
  private static String nameOf(Tree declaration) {
    return declaration.children().get(0).label();
  }

  private static boolean is(Tree node, String label) {
    return !node.isAtom() && node.label().equals(label);
  }

  private static Cut replacing(Tree node, String replacement) {
    return new Cut(node.span().start(), node.span().end(), replacement);
  }

  private String textOf(Tree node) {
    return text.substring(node.span().start(), node.span().end());
  }
}
