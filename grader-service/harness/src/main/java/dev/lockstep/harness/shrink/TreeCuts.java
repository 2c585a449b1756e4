package dev.lockstep.harness.shrink;

import dev.lockstep.compiler.syntax.Tree;
import dev.lockstep.harness.compare.Question;
import dev.lockstep.harness.text.Printable;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Cuts that follow a program's syntax tree, outer nodes first, in the manner of Perses (Sun et al.,
 * 2018). Each entry is a set of cuts to be made together.
 */
final class TreeCuts {
  private static final Set<String> SEQUENCES = Set.of("program", "block", "class");
  private static final Set<String> COMPOUND = Set.of("block", "if", "while", "for", "repeat");
  private static final Set<String> DECLARATIONS =
      Set.of("function", "var", "array", "params", "extends");

  private final Question question;
  final LanguageCuts language;
  final String text;
  final List<Tree> nodes = new ArrayList<>();
  private final List<List<Cut>> cuts = new ArrayList<>();

  TreeCuts(LanguageCuts language, Question question, String text, Tree root) {
    this.language = language;
    this.question = question;
    this.text = text;
    nodes.add(root);
    for (int i = 0; i < nodes.size(); i++) {
      nodes.addAll(nodes.get(i).children());
    }
  }

  /** Drops whole declarations, with all that mentions them. */
  List<List<Cut>> ofMembers() {
    return language.declarationCuts().bold(this);
  }

  /** Drops runs of statements and declarations. Later ones go first, since nothing needs them. */
  List<List<Cut>> ofStatements() {
    for (Tree node : nodes) {
      int count = isOneOf(node, SEQUENCES) ? node.children().size() : 0;
      for (int length = Integer.highestOneBit(count); length >= 1; length /= 2) {
        for (int to = count; to > 0; to -= length) {
          cuts.add(List.of(without(node, Math.max(0, to - length), to)));
        }
      }
    }
    return cuts;
  }

  /** Puts a statement's parts in its place, or prints one of its expressions instead. */
  List<List<Cut>> ofNesting() {
    for (Tree node : nodes) {
      if (isOneOf(node, COMPOUND)) {
        for (Tree child : node.children()) {
          List<Tree> inner = child.children();
          if (isOneOf(child, SEQUENCES) && !inner.isEmpty()) {
            replace(node, text.substring(start(inner.get(0)), end(inner.get(inner.size() - 1))));
          }
          replace(node, textOf(child));
        }
        if (node.label().equals("if") && node.children().size() == 3) {
          cuts.add(List.of(without(node, 2, 3)));
        }
      }
      if (isStatement(node)) {
        for (Tree part : near(node)) {
          if (isExpression(part) && !part.isAtom()) {
            language
                .printStatements()
                .forEach(printer -> replace(node, printer.formatted(textOf(part))));
          }
        }
      }
    }
    return cuts;
  }

  /** Replaces an expression by a constant or by a part of itself. */
  List<List<Cut>> ofExpressions() {
    List<String> constants = new ArrayList<>(List.of("0", "1", "2"));
    Printable.decode(question.stdin())
        .lines()
        .filter(line -> line.matches("\\d+"))
        .limit(3)
        .forEach(constants::add);
    constants.addAll(language.truthLiterals());
    for (Tree node : nodes) {
      if (isExpression(node)) {
        constants.forEach(constant -> replace(node, constant));
        near(node).forEach(part -> replace(node, textOf(part)));
      }
    }
    return cuts;
  }

  /** Cuts that must touch a name's definition and its uses at once. */
  List<List<Cut>> ofDefinitions() {
    DeclarationCuts declarations = language.declarationCuts();
    for (Tree node : nodes) {
      cuts.addAll(declarations.at(node, this));
      if (isOneOf(node, Set.of("var"))) {
        inline(
            node,
            node.children().get(1),
            node.children().size() > 2 ? node.children().get(2) : null);
      } else if (isOneOf(node, Set.of("assign")) && node.children().get(0).isAtom()) {
        inline(node, node.children().get(0), node.children().get(1));
      }
    }
    return cuts;
  }

  /** Puts a variable's value, or a constant, wherever it is used later. */
  private void inline(Tree definition, Tree name, @Nullable Tree value) {
    Tree bare = value != null && isOneOf(value, Set.of("init")) ? value.children().get(0) : value;
    List<String> values =
        bare == null
            ? List.of("0", "1")
            : List.of(bare.isAtom() ? textOf(bare) : "(" + textOf(bare) + ")", "1");
    for (String replacement : values) {
      List<Cut> together = new ArrayList<>();
      for (Tree use : nodes) {
        if (use.isAtom() && use.label().equals(name.label()) && start(use) >= end(definition)) {
          together.add(cutOf(use, replacement));
        }
      }
      int end = end(definition);
      together.add(new Cut(start(definition), text.startsWith(";", end) ? end + 1 : end));
      cuts.add(together);
    }
  }

  /** Children from one index up to another, with the separator that joins them to the rest. */
  static Cut without(Tree parent, int from, int to) {
    List<Tree> children = parent.children();
    if (to < children.size()) {
      return new Cut(start(children.get(from)), start(children.get(to)));
    }
    return new Cut(
        from > 0 ? end(children.get(from - 1)) : start(children.get(from)),
        end(children.get(to - 1)));
  }

  /** Children and grandchildren. */
  private static List<Tree> near(Tree node) {
    List<Tree> parts = new ArrayList<>(node.children());
    node.children().forEach(child -> parts.addAll(child.children()));
    return parts;
  }

  private boolean isStatement(Tree node) {
    return isOneOf(node, COMPOUND) || isOneOf(node, language.simpleStatements());
  }

  private boolean isExpression(Tree node) {
    return !isStatement(node) && !isOneOf(node, DECLARATIONS) && !isOneOf(node, SEQUENCES);
  }

  static boolean isOneOf(Tree node, Set<String> labels) {
    return !node.isAtom() && labels.contains(node.label());
  }

  private void replace(Tree node, String replacement) {
    cuts.add(List.of(cutOf(node, replacement)));
  }

  static Cut cutOf(Tree node, String replacement) {
    return new Cut(start(node), end(node), replacement);
  }

  String textOf(Tree node) {
    return text.substring(start(node), end(node));
  }

  static int start(Tree node) {
    return node.span().start();
  }

  static int end(Tree node) {
    return node.span().end();
  }
}
