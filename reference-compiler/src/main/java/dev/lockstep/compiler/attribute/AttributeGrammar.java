package dev.lockstep.compiler.attribute;

import static java.util.Objects.requireNonNull;

import dev.lockstep.compiler.attribute.Expression.Reference;
import dev.lockstep.compiler.grammar.Grammar;
import dev.lockstep.compiler.grammar.Production;
import dev.lockstep.compiler.grammar.Symbol;
import dev.lockstep.compiler.notation.AnnotatedGrammar;
import dev.lockstep.compiler.source.Cursor;
import dev.lockstep.compiler.source.RejectedException;
import dev.lockstep.compiler.source.Source;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** A grammar with equations that define every attribute of every parse tree exactly once. */
public final class AttributeGrammar {
  /**
   * What the input gives each terminal: its value, under two names, and its spelling, under three.
   */
  private static final Set<String> TERMINAL_ATTRIBUTES =
      Set.of("val", "lexval", "text", "name", "place");

  /** One attribute of one nonterminal. */
  public record Attribute(Symbol symbol, String name, boolean synthesised) {
    @Override
    public String toString() {
      return symbol + "." + name;
    }
  }

  private final Grammar grammar;
  private final List<List<Equation>> equations = new ArrayList<>();
  private final List<Map<String, Attribute>> attributes = new ArrayList<>();

  /**
   * Reads and checks the equations of a grammar file.
   *
   * @throws RejectedException at the first error
   */
  public AttributeGrammar(Source source, AnnotatedGrammar annotated) {
    grammar = annotated.grammar();
    if (annotated.annotations().isEmpty()) {
      throw RejectedException.semantic(
          0,
          0,
          "there are no equations; in a .bnf file, write them as 'E -> T {: E.val = T.val :}'");
    }
    grammar.productions().forEach(production -> equations.add(new ArrayList<>()));
    grammar.symbols().forEach(symbol -> attributes.add(new LinkedHashMap<>()));
    for (AnnotatedGrammar.Annotation block : annotated.annotations()) {
      Production production = grammar.productions().get(block.production());
      var text = new Cursor(source.text(), block.start(), block.end());
      new EquationParser(text, production).equations().forEach(each -> add(production, each));
    }
    grammar.productions().forEach(this::checkComplete);
  }

  public Grammar grammar() {
    return grammar;
  }

  private List<Attribute> attributesOf(Symbol symbol) {
    return List.copyOf(attributes.get(symbol.id()).values());
  }

  public List<Attribute> attributes() {
    return grammar.nonterminals().stream()
        .flatMap(symbol -> attributesOf(symbol).stream())
        .toList();
  }

  /** Why it is not S-attributed; empty if it is, which means that nothing is inherited. */
  public Optional<String> objectionToS() {
    return attributes().stream()
        .filter(attribute -> !attribute.synthesised())
        .findFirst()
        .map(attribute -> attribute + " is inherited");
  }

  /** Why it is not L-attributed; empty if it is, so that one pass from left to right is enough. */
  public Optional<String> objectionToL() {
    for (Production production : grammar.productions()) {
      for (Equation equation : equationsOf(production)) {
        for (Reference use : equation.isSynthesised() ? List.<Reference>of() : equation.uses()) {
          if (!isKnownInTime(production, use, equation.target())) {
            return Optional.of(
                "in %s, %s needs %s, which a pass from left to right has not yet found"
                    .formatted(production, equation.target().spelling(), use.spelling()));
          }
        }
      }
    }
    return Optional.empty();
  }

  List<Equation> equationsOf(Production production) {
    return equations.get(production.id());
  }

  /**
   * An inherited attribute may use what the left side inherits, anything of a symbol to its left,
   * and what its own symbol inherits, as long as that does not lead back to it.
   */
  private boolean isKnownInTime(Production production, Reference use, Reference target) {
    if (use.occurrence() != 0 && use.occurrence() != target.occurrence()) {
      return use.occurrence() < target.occurrence();
    }
    Attribute used = attributes.get(symbolAt(production, use).id()).get(use.attribute());
    return !requireNonNull(used).synthesised()
        && (use.occurrence() == 0 || !leadsTo(production, use, target, new HashSet<>()));
  }

  private boolean leadsTo(Production production, Reference from, Reference to, Set<String> seen) {
    return from.occurrence() == to.occurrence()
        && seen.add(from.attribute())
        && (from.attribute().equals(to.attribute())
            || definition(production, from.occurrence(), from.attribute()).stream()
                .flatMap(equation -> equation.uses().stream())
                .anyMatch(next -> leadsTo(production, next, to, seen)));
  }

  private void add(Production production, Equation equation) {
    Reference target = equation.target();
    Symbol symbol = symbolAt(production, target);
    var attribute = new Attribute(symbol, target.attribute(), equation.isSynthesised());
    if (symbol.isTerminal()) {
      throw target.error("a terminal's attributes come from the input, and cannot be defined");
    }
    Attribute known = attributes.get(symbol.id()).putIfAbsent(attribute.name(), attribute);
    if (known != null && !known.equals(attribute)) {
      throw target.error(attribute + " cannot be both synthesised and inherited");
    }
    if (symbol == grammar.start() && !attribute.synthesised()) {
      throw target.error(
          "the root has no parent to give it " + attribute + "; add a rule above it");
    }
    if (definition(production, target.occurrence(), target.attribute()).isPresent()) {
      throw target.error(target.spelling() + " is defined twice");
    }
    equationsOf(production).add(equation);
  }

  private void checkComplete(Production production) {
    for (int place = 0; place <= production.length(); place++) {
      for (Attribute attribute : attributesOf(symbolAt(production, place))) {
        if (attribute.synthesised() == (place == 0)
            && definition(production, place, attribute.name()).isEmpty()) {
          throw RejectedException.semantic(
              production.offset(), 1, production + " has no equation for " + attribute);
        }
      }
    }
    for (Equation equation : equationsOf(production)) {
      for (Reference use : equation.uses()) {
        Symbol symbol = symbolAt(production, use);
        if (symbol.isTerminal() && !TERMINAL_ATTRIBUTES.contains(use.attribute())) {
          throw use.error(
              "a terminal has only the attributes val, lexval and text, with name and place for its text");
        }
        if (!symbol.isTerminal() && !attributes.get(symbol.id()).containsKey(use.attribute())) {
          throw use.error("no equation defines " + symbol + "." + use.attribute());
        }
      }
    }
  }

  private Optional<Equation> definition(Production production, int occurrence, String attribute) {
    return equationsOf(production).stream()
        .filter(
            e -> e.target().occurrence() == occurrence && e.target().attribute().equals(attribute))
        .findFirst();
  }

  private static Symbol symbolAt(Production production, Reference reference) {
    return symbolAt(production, reference.occurrence());
  }

  private static Symbol symbolAt(Production production, int occurrence) {
    return occurrence == 0 ? production.left() : production.right().get(occurrence - 1);
  }
}
