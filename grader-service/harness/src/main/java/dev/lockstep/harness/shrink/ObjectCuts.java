package dev.lockstep.harness.shrink;

import static java.util.stream.Collectors.joining;

import dev.lockstep.compiler.source.Span;
import dev.lockstep.compiler.syntax.Tree;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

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

  /** The large cuts, which take out whole methods and all that mentions them. */
  List<List<Cut>> ofMembers() {
    cuts.add(unmentioned());
    List<Tree> methods =
        nodes.stream()
            .filter(node -> is(node, "function") && !nameOf(node).equals("void"))
            .toList();
    methods.stream()
        .collect(
            Collectors.toMap(
                ObjectCuts::memberName,
                ObjectCuts::nameOf,
                (first, later) -> first,
                LinkedHashMap::new))
        .forEach(this::dropFamily);
    for (Tree method : methods) {
      cuts.add(
          List.of(
              replacing(method.children().get(3), "{return " + simplest(nameOf(method)) + ";}")));
    }
    for (Tree block : nodes) {
      block.children().stream()
          .filter(child -> is(block, "block") && is(child, "var"))
          .forEach(local -> dropLocal(block, local));
    }
    return cuts;
  }

  /** Every class, method and field whose name appears nowhere else. */
  private List<Cut> unmentioned() {
    Map<String, Long> mentions =
        nodes.stream()
            .filter(Tree::isAtom)
            .collect(Collectors.groupingBy(Tree::label, Collectors.counting()));
    List<Cut> together = new ArrayList<>();
    for (Tree type : classes.subList(1, classes.size())) {
      if (mentions.getOrDefault(nameOf(type), 0L) == 1) {
        together.add(replacing(type, ""));
      }
      type.children().stream()
          .filter(
              member ->
                  (is(member, "var") || is(member, "function"))
                      && mentions.getOrDefault(memberName(member), 0L) == 1)
          .forEach(member -> together.add(replacing(member, "")));
    }
    return together;
  }

  /** Every method of a name goes, and a plain value takes the place of each call. */
  private void dropFamily(String name, String result) {
    cuts.add(
        nodes.stream()
            .filter(
                node -> (is(node, "function") || is(node, "send")) && memberName(node).equals(name))
            .map(node -> replacing(node, is(node, "send") ? simplest(result) : ""))
            .toList());
  }

  /** A local goes with its assignments, and a plain value takes the place of each use. */
  private void dropLocal(Tree body, Tree local) {
    List<Cut> together = new ArrayList<>(List.of(replacing(local, "")));
    for (Tree node : nodes) {
      if (node.span().start() > local.span().end() && node.span().end() < body.span().end()) {
        if (is(node, "expr")
            && textOf(node).matches("(?s)" + Pattern.quote(memberName(local)) + "\\s*[=\\[].*")) {
          together.add(replacing(node, body.children().contains(node) ? "" : "{}"));
        } else if (node.isAtom() && node.label().equals(memberName(local))) {
          together.add(replacing(node, simplest(nameOf(local))));
        }
      }
    }
    cuts.add(together);
  }

  /** The name of a variable or a method, or of the method that is called. */
  static String memberName(Tree node) {
    return node.children().get(1).label();
  }

  /** The cuts that change how the classes fit together. */
  List<List<Cut>> ofStructure() {
    Tree main = classes.get(0).children().get(1).children().get(3);
    for (Tree type : classes.subList(1, classes.size())) {
      for (Tree member : type.children()) {
        if (is(member, "function")) {
          startAt(main, type, member);
          dropParameters(member);
        } else if (is(member, "extends")) {
          cuts.add(List.of(new Cut(type.children().get(0).span().end(), member.span().end())));
          mergeIntoParent(type, member);
        }
      }
    }
    for (Tree node : nodes) {
      Span span = node.span();
      // The tree does not show parentheses, and one that is left would spoil the cut of an
      // argument.
      if (text.startsWith("(", span.start() - 1) && text.startsWith(")", span.end())) {
        cuts.add(List.of(new Cut(span.start() - 1, span.end() + 1, textOf(node))));
      }
      if (is(node, "block")) {
        cuts.add(
            List.of(new Cut(span.start(), span.start() + 1), new Cut(span.end() - 1, span.end())));
      } else if (is(node, "write") || is(node, "if")) {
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

  /**
   * Removes a class, and puts its parent's name wherever its own name was. Its methods go with it,
   * or else move to the parent.
   */
  private void mergeIntoParent(Tree type, Tree extension) {
    String parent = nameOf(extension);
    List<Cut> together = new ArrayList<>(List.of(replacing(type, "")));
    nodes.stream()
        .filter(node -> node.isAtom() && node.label().equals(nameOf(type)))
        .forEach(use -> together.add(replacing(use, parent)));
    cuts.add(List.copyOf(together));
    String methods =
        type.children().stream()
            .filter(member -> is(member, "function"))
            .map(this::textOf)
            .collect(joining("\n"))
            .replaceAll(
                "\\b" + Pattern.quote(nameOf(type)) + "\\b", Matcher.quoteReplacement(parent));
    for (Tree other : classes) {
      if (nameOf(other).equals(parent)) {
        int closingBrace = other.span().end() - 1;
        together.add(new Cut(closingBrace, closingBrace, methods));
      }
    }
    cuts.add(together);
  }

  private static Cut without(List<Tree> list, int index) {
    Span own = list.get(index).span();
    if (index + 1 < list.size()) {
      return new Cut(own.start(), list.get(index + 1).span().start());
    }
    return new Cut(index == 0 ? own.start() : list.get(index - 1).span().end(), own.end());
  }

  static String simplest(String type) {
    return switch (type) {
      case "int" -> "1";
      case "boolean" -> "true";
      default -> type.endsWith("[]") ? "new " + type.replace("[]", "[3]") : "new " + type + "()";
    };
  }

  /** A class's name, or the type of a method or a variable. */
  static String nameOf(Tree declaration) {
    return declaration.children().get(0).label();
  }

  static boolean is(Tree node, String label) {
    return !node.isAtom() && node.label().equals(label);
  }

  private static Cut replacing(Tree node, String replacement) {
    return new Cut(node.span().start(), node.span().end(), replacement);
  }

  private String textOf(Tree node) {
    return text.substring(node.span().start(), node.span().end());
  }
}
