package dev.lockstep.compiler.inherit;

import static java.util.Objects.requireNonNull;

import dev.lockstep.compiler.source.Characters;
import dev.lockstep.compiler.source.RejectedException;
import dev.lockstep.compiler.source.Source;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * Classes with their parents and the names of their members, as in {@code class C : A, B { int f;
 * };}
 */
public final class Hierarchy {
  private static final Pattern TOKEN =
      Pattern.compile("//.*+|/\\*[\\s\\S]*?(?:\\*/|\\z)|(\\w++|::|\\S)");
  private static final Set<String> ACCESS = Set.of("public", "protected", "private");
  private static final int MAX_CLASSES = 1_000;

  /** Each question visits every class. */
  private static final int MAX_QUESTIONS = 10_000;

  private record Word(String text, int offset) {
    boolean isName() {
      return text.matches("[A-Za-z_]\\w*+");
    }

    RejectedException error(String message) {
      return RejectedException.semantic(offset, text.length(), message);
    }
  }

  private record Definition(List<String> parents, Set<String> members) {}

  /** In the order of the text, so each comes after its parents. */
  private final Map<String, Definition> classes = new LinkedHashMap<>();

  private Deque<Word> words;

  /** Wrong text is rejected. */
  public Hierarchy(Source source) {
    words = wordsOf(source);
    while (!sees("")) {
      definition();
    }
  }

  /**
   * Class = ( "class" | "struct" ) NAME [ ":" Parent { "," Parent } ] "{" { Member } "}" [ ";" ]
   */
  private void definition() {
    if (!accept("struct")) {
      expect("class");
    }
    Word name = name();
    List<String> parents = new ArrayList<>();
    for (boolean more = accept(":"); more; more = accept(",")) {
      if (ACCESS.contains(words.element().text())) {
        words.remove();
      }
      if (sees("virtual")) {
        throw words.element().error("virtual parents are not supported");
      }
      parents.add(knownClass());
    }
    expect("{");
    Set<String> members = new HashSet<>();
    while (!accept("}")) {
      member(members);
    }
    accept(";");
    if (classes.put(name.text(), new Definition(parents, members)) != null
        || classes.size() > MAX_CLASSES) {
      throw name.error("each class needs a name of its own, and there can be " + MAX_CLASSES);
    }
  }

  /**
   * Member = ACCESS ":" | NAME { NAME | "*" } [ "(" anything ")" ] ";", where the last NAME counts
   */
  private void member(Set<String> members) {
    Word last = name();
    if (ACCESS.contains(last.text())) {
      expect(":");
      return;
    }
    while (!sees("(") && !sees(";")) {
      last = accept("*") ? last : name();
    }
    if (accept("(")) {
      while (!sees(")") && !sees("")) {
        words.remove();
      }
      expect(")");
    }
    expect(";");
    members.add(last.text());
  }

  /** Answers each query of the text: Query = CLASS [ CLASS "::" ] NAME */
  public String lookUp(Source queries) {
    words = wordsOf(queries);
    StringBuilder answers = new StringBuilder();
    for (int asked = 0; !sees(""); asked++) {
      if (asked == MAX_QUESTIONS) {
        throw words.element().error("there can be at most 10,000 questions");
      }
      String from = knownClass();
      Word first = name();
      if (accept("::")) {
        String member = name().text();
        answers.append(
            from
                + " "
                + first.text()
                + "::"
                + member
                + ": "
                + qualified(from, first.text(), member)
                + "\n");
      } else {
        answers.append(from + " " + first.text() + ": " + describe(from, first.text()) + "\n");
      }
    }
    return answers.toString();
  }

  /** Whether the class has this member of its own. */
  public boolean declares(String type, String member) {
    Definition definition = classes.get(type);
    return definition != null && definition.members().contains(member);
  }

  public boolean isOrInherits(String type, String ancestor) {
    return !nearest(type, ancestor::equals).isEmpty();
  }

  /** The object must have just one part of the named class. The lookup then starts there. */
  private String qualified(String from, String ancestor, String member) {
    List<String> parts = nearest(from, ancestor::equals);
    if (parts.size() == 1) {
      return describe(ancestor, member);
    }
    return parts.isEmpty()
        ? "not found"
        : "ambiguous, since " + from + " inherits " + ancestor + " twice";
  }

  private String describe(String from, String member) {
    List<String> owners =
        nearest(from, type -> requireNonNull(classes.get(type)).members().contains(member));
    if (owners.size() < 2) {
      return owners.isEmpty() ? "not found" : owners.get(0) + "::" + member;
    }
    return owners.get(0).equals(owners.get(1))
        ? "ambiguous, since " + from + " inherits " + owners.get(0) + " twice"
        : "ambiguous between "
            + owners.get(0)
            + "::"
            + member
            + " and "
            + owners.get(1)
            + "::"
            + member;
  }

  /**
   * The first class that passes the test on each path upwards. A class that passes hides all above
   * it. Two are enough to show an ambiguity, so no more are kept.
   */
  private List<String> nearest(String from, Predicate<String> test) {
    Map<String, List<String>> found = new HashMap<>();
    classes.forEach(
        (name, definition) ->
            found.put(
                name,
                test.test(name)
                    ? List.of(name)
                    : definition.parents().stream()
                        .flatMap(parent -> found.getOrDefault(parent, List.of()).stream())
                        .limit(2)
                        .toList()));
    return found.getOrDefault(from, List.of());
  }

  private String knownClass() {
    Word name = name();
    if (!classes.containsKey(name.text())) {
      throw name.error("no class called '" + name.text() + "' has been defined");
    }
    return name.text();
  }

  private Word name() {
    if (!words.element().isName()) {
      throw expected("a name");
    }
    return words.remove();
  }

  private boolean sees(String text) {
    return words.element().text().equals(text);
  }

  private boolean accept(String text) {
    boolean found = sees(text);
    if (found) {
      words.remove();
    }
    return found;
  }

  private void expect(String text) {
    if (!accept(text)) {
      throw expected("'" + text + "'");
    }
  }

  private RejectedException expected(String what) {
    Word next = words.element();
    String text = next.text().substring(0, Math.min(next.text().length(), 30));
    String found = text.isEmpty() ? "the text ends" : "found " + Characters.describe(text);
    return RejectedException.syntax(
        next.offset(), next.text().length(), "expected " + what + ", but " + found);
  }

  /** The last word is empty. */
  private static Deque<Word> wordsOf(Source source) {
    Deque<Word> all = new ArrayDeque<>();
    TOKEN
        .matcher(source.text())
        .results()
        .filter(match -> match.group(1) != null)
        .forEach(match -> all.add(new Word(match.group(), match.start())));
    all.add(new Word("", source.text().stripTrailing().length()));
    return all;
  }
}
