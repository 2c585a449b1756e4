package dev.lockstep.compiler.lr;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.lockstep.compiler.grammar.Grammar;
import dev.lockstep.compiler.grammar.Production;
import dev.lockstep.compiler.grammar.Rule;
import dev.lockstep.compiler.grammar.Symbol;
import dev.lockstep.compiler.notation.GrammarFiles;
import dev.lockstep.compiler.source.Source;
import dev.lockstep.compiler.testing.Grammars;
import dev.lockstep.compiler.testing.OutsideTool;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Our LALR(1) and canonical LR(1) tables equal Bison's cell for cell, up to state numbers. */
class BisonAgreementTest {
  private static final Path EXAMPLES = Path.of("/usr/share/doc/bison/examples");
  private static final List<LrMethod> METHODS = List.of(LrMethod.LALR, LrMethod.LR1);

  @TempDir Path folder;

  @BeforeAll
  static void needsBison() {
    OutsideTool.assumeInstalled("bison");
  }

  @Test
  void randomGrammarsHalfOfThemWithPrecedence() {
    List<Grammar> grammars = Grammars.reduced(300);
    IntStream.range(0, grammars.size())
        .parallel()
        .forEach(
            seed ->
                METHODS.forEach(method -> assertAgreement(yacc(grammars.get(seed), seed), method)));
  }

  @Test
  void theExamplesThatComeWithBison() throws IOException {
    assumeTrue(Files.isDirectory(EXAMPLES), "bison's examples are not installed");
    try (Stream<Path> files = Files.walk(EXAMPLES)) {
      List<Path> grammars = files.filter(file -> file.toString().matches(".*\\.yy?")).toList();
      assertThat(grammars).hasSizeGreaterThan(10);
      for (Path file : grammars) {
        String text = Files.readString(file);
        METHODS.forEach(method -> assertAgreement(text, method));
      }
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"LALR", "LR1"})
  void aliasesMidRuleActionsAndTheRarerSyntax(LrMethod method) {
    assertAgreement(
        """
        %{ char *s = "%}"; /* %% */ %}
        %union { struct { int a; } x; }
        %left "+" '\\055'
        %token <x> PLUS 300 "+" ID _("a name") END 0 "end of file"
        %nonassoc '<' "<="
        %precedence NEG
        %start top
        %%
        unused.first-rule: ID
        top: list END | error unused.first-rule
        list: %empty | list[l] { a('}'); } { b("{"); } exp[e] { /* } */ } ';' { c(); } ;;
        %right '^';
        exp: exp PLUS exp | exp '-' exp | exp '^' <x>{ d(); } exp ; | "a name"
           | exp '<' exp | exp "<=" exp | '-' exp { e(); } %prec NEG | exp '^' exp '!'
        %%
        int anything(@ at all {
        """,
        method);
  }

  private static String yacc(Grammar grammar, int seed) {
    var random = new Random(seed);
    var text = new StringBuilder("%token a b c\n");
    List<String> kinds = List.of("\n%left ", "\n%right ", "\n%nonassoc ", "\n%precedence ");
    for (String terminal : seed % 2 == 0 ? List.<String>of() : List.of("b", "a", "c")) {
      text.append(
          !terminal.equals("b") && random.nextInt(3) == 0 ? " " : kinds.get(random.nextInt(4)));
      text.append(terminal.equals("c") && random.nextBoolean() ? "UNUSED" : terminal);
    }
    text.append("\n%%\n");
    for (Rule rule : grammar.rules()) {
      text.append(rule.left()).append(": ").append(String.join(" ", rule.right()));
      text.append(random.nextInt(4) == 0 ? " %prec " + "abc".charAt(random.nextInt(3)) : "")
          .append(";\n");
    }
    return text.toString();
  }

  private void assertAgreement(String yacc, LrMethod method) {
    LrTable table = LrTable.of(GrammarFiles.read(Source.of("test.y", yacc)), method);
    var bison = new Report(yacc, method, table.grammar());
    assertThat(table.summary()).as(yacc).isEqualTo(bison.summary());

    Map<Integer, Integer> partners = new HashMap<>(Map.of(0, 0));
    Deque<Integer> pending = new ArrayDeque<>(List.of(0));
    while (!pending.isEmpty()) {
      int state = pending.remove();
      Map<Symbol, List<LrAction>> theirs = bison.row(partners.get(state));
      Map<Symbol, List<LrAction>> ours = new HashMap<>();
      for (LrTable.Cell cell : table.row(state)) {
        List<LrAction> actions = new ArrayList<>(cell.actions());
        int target = targetOf(actions.get(0));
        if (target >= 0 && theirs.containsKey(cell.symbol())) {
          if (partners.putIfAbsent(target, targetOf(theirs.get(cell.symbol()).get(0))) == null) {
            pending.add(target);
          }
          actions.set(0, move(cell.symbol(), partners.get(target)));
        }
        ours.put(cell.symbol(), actions);
      }
      assertThat(ours).as("%s, state %s of %s", method, state, yacc).isEqualTo(theirs);
    }
    assertThat(partners.values()).as(yacc).doesNotHaveDuplicates();
  }

  private static LrAction move(Symbol symbol, int target) {
    return symbol.isTerminal() ? new LrAction.Shift(target) : new LrAction.Goto(target);
  }

  private static int targetOf(LrAction action) {
    return action instanceof LrAction.Shift shift
        ? shift.target()
        : action instanceof LrAction.Goto jump ? jump.target() : -1;
  }

  /** What Bison says of a grammar, in our symbols, which are matched by their places in rules. */
  private final class Report {
    private final Grammar grammar;
    private final String messages;
    private final List<Element> states;
    private final Map<String, Symbol> symbols = new HashMap<>();

    Report(String yacc, LrMethod method, Grammar grammar) {
      this.grammar = grammar;
      try {
        Path work = Files.createTempDirectory(folder, "bison");
        // Writing a parser is half of Bison's time. A wrong %expect stops it after the report.
        Files.writeString(
            work.resolve("g.y"),
            "%expect 99999\n" + yacc.replaceAll("(?m)^(%expect|.*api.header.include).*", ""));
        messages =
            OutsideTool.run(
                work,
                "",
                "sh",
                "-c",
                "! bison --xml=g.xml -Flr.default-reduction=accepting -Flr.keep-unreachable-state"
                    + " -Flr.type="
                    + (method == LrMethod.LALR ? "lalr" : "canonical-lr")
                    + " g.y 2>&1");
        assertThat(messages).contains("99999 expected");
        Element report =
            DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(work.resolve("g.xml").toFile())
                .getDocumentElement();
        states = all(report, "state");
        matchSymbols(all(all(report, "rules").get(0), "rule"));
      } catch (Exception e) {
        throw new AssertionError(yacc, e);
      }
    }

    private void matchSymbols(List<Element> rules) {
      assertThat(rules).hasSize(grammar.productions().size() + 1);
      symbols.put(all(rules.get(0), "symbol").get(1).getTextContent(), grammar.end());
      for (Production production : grammar.productions()) {
        Element rule = rules.get(production.id() + 1);
        List<Element> theirs =
            Stream.concat(all(rule, "lhs").stream(), all(rule, "symbol").stream()).toList();
        assertThat(theirs).hasSize(production.length() + 1);
        for (int i = 0; i < theirs.size(); i++) {
          Symbol ours = i == 0 ? production.left() : production.right().get(i - 1);
          assertThat(symbols.computeIfAbsent(theirs.get(i).getTextContent(), name -> ours))
              .isSameAs(ours);
        }
      }
    }

    /** Bison has one more state, after it shifts the end of input. */
    LrTable.Summary summary() {
      return new LrTable.Summary(
          states.size() - 1, conflicts("shift/reduce"), conflicts("reduce/reduce"));
    }

    private int conflicts(String kind) {
      Matcher count = Pattern.compile(kind + " conflicts: (\\d+) found").matcher(messages);
      return count.find() ? Integer.parseInt(count.group(1)) : 0;
    }

    Map<Symbol, List<LrAction>> row(int state) {
      Map<Symbol, List<LrAction>> row = new HashMap<>();
      for (Element transition : all(states.get(state), "transition")) {
        int target = Integer.parseInt(transition.getAttribute("state"));
        boolean accepts =
            all(states.get(target), "reduction").stream()
                .anyMatch(r -> r.getAttribute("rule").equals("accept"));
        row.put(
            symbolOf(transition),
            new ArrayList<>(
                List.of(accepts ? new LrAction.Accept() : move(symbolOf(transition), target))));
      }
      for (Element reduction : all(states.get(state), "reduction")) {
        Production production =
            grammar.productions().get(Integer.parseInt(reduction.getAttribute("rule")) - 1);
        row.computeIfAbsent(symbolOf(reduction), key -> new ArrayList<>())
            .add(new LrAction.Reduce(production));
      }
      all(states.get(state), "error").forEach(error -> row.remove(symbolOf(error)));
      return row;
    }

    private Symbol symbolOf(Element action) {
      return requireNonNull(
          symbols.get(action.getAttribute("symbol")), action.getAttribute("symbol"));
    }

    private static List<Element> all(Element parent, String tag) {
      NodeList nodes = parent.getElementsByTagName(tag);
      return IntStream.range(0, nodes.getLength()).mapToObj(i -> (Element) nodes.item(i)).toList();
    }
  }
}
