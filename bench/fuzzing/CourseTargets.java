import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lockstep.compiler.source.Source;
import dev.lockstep.harness.assignment.Assignment;
import dev.lockstep.harness.assignment.Expected;
import dev.lockstep.harness.assignment.Group;
import dev.lockstep.harness.assignment.InvalidAssignmentException;
import dev.lockstep.harness.compare.UnfitTestException;
import dev.lockstep.harness.files.FileTree;
import dev.lockstep.harness.grade.CaseKey;
import dev.lockstep.harness.reference.AnswerFiles;
import dev.lockstep.harness.syntax.AntlrGrammar;
import dev.lockstep.harness.syntax.Brackets;
import dev.lockstep.harness.syntax.CourseGrammar;
import dev.lockstep.harness.syntax.YaccGrammar;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The files of a lecturer's own course. */
final class CourseTargets {
  private static final String SUMS = "1 + (2 - 3); // é\n4;";
  private static final String LEX =
      "D [0-9]\n%%\n{D}+ return NUMBER;\n[ \\n] ;\n\"//\".* ;\n. return yytext[0];\n";
  private static final String YACC =
      """
      %token NUMBER
      %left '+' '-'
      %%
      all : | all sum ';' { print($2); } ;
      sum : sum '+' sum | sum '-' sum | '(' sum ')' | NUMBER ;
      """;

  private CourseTargets() {}

  static List<FuzzReader> settings() throws InvalidAssignmentException {
    Assignment.of(SampleCourse.files());
    List<byte[]> seeds =
        Stream.concat(
                Stream.of(SampleCourse.file(Assignment.SETTINGS)),
                Seeds.shipped("yaml", 0).stream())
            .toList();
    return List.of(
        new FuzzReader(() -> seeds, input -> load(SampleCourse.with(Assignment.SETTINGS, input))));
  }

  static List<FuzzReader> testsAndAnswers() throws InvalidAssignmentException {
    Stream<FuzzReader> written =
        Stream.of(
                "comments/a.c",
                "comments/a.h",
                "files/a/one.out",
                "files/a.cost",
                "answers.json",
                "wrong/a.errors",
                "report.xml")
            .map(
                path ->
                    new FuzzReader(
                        () -> List.of(SampleCourse.file(path)),
                        input -> load(SampleCourse.with(path, input))));
    return Stream.concat(written, Stream.of(recorded())).toList();
  }

  private static void load(FileTree files) {
    try {
      for (Group group : Assignment.of(files).groups()) {
        for (Group.Test test : group.tests()) {
          Optional.ofNullable(test.written()).ifPresent(answer -> key(group, test, answer));
        }
      }
    } catch (InvalidAssignmentException refused) {
      FuzzReader.requireReadable(refused.getMessage());
    }
  }

  private static void key(Group group, Group.Test test, Expected answer) {
    try {
      new CaseKey(group, test.question(), answer).judgeBehaviour(answer.answer());
    } catch (UnfitTestException refused) {
      FuzzReader.requireReadable(refused.getMessage());
    }
  }

  /** The files of one recorded answer, separated by zero bytes. An empty one is left out. */
  private static FuzzReader recorded() throws InvalidAssignmentException {
    Group group = Assignment.of(SampleCourse.files()).group("asked").orElseThrow();
    Group.Test test = group.tests().get(0);
    List<String> kinds =
        List.of("out", "exit", "rejected", "faulted", "stderr", "errors", "steps", "said");
    return FuzzReader.ofText(
        List.of("3\n\0" + "0\n\0\0\0oh\n\0\0" + "12\n", "\0" + "1\n\0no\n\0\0\0" + "2\ttype\tx\n"),
        text -> {
          Map<String, FileTree.File> files = new TreeMap<>();
          String[] parts = text.split("\0", kinds.size());
          for (int i = 0; i < parts.length; i++) {
            if (!parts[i].isEmpty()) {
              files.put("asked/a." + kinds.get(i), FileTree.File.of(parts[i]));
            }
          }
          AnswerFiles.read(new FileTree(files), group, test)
              .ifPresent(answer -> key(group, test, answer));
        });
  }

  /** Each file of a grammar for shrinking, and then the input that the grammar parses. */
  static List<FuzzReader> grammars() throws CourseGrammar.Broken {
    String g4 = new String(SampleCourse.file("Sums.g4"), UTF_8);
    List<CourseGrammar> both = List.of(antlr(g4), yacc(LEX, YACC));
    FuzzReader.require(
        both.stream().allMatch(grammar -> grammar.parse(SUMS).isPresent()), "a broken seed");
    return List.of(
        grammar(g4, CourseTargets::antlr),
        grammar(LEX, text -> yacc(text, YACC)),
        grammar(YACC, text -> yacc(LEX, text)),
        FuzzReader.ofText(List.of(SUMS), text -> both.forEach(grammar -> grammar.parse(text))),
        FuzzReader.ofText(
            List.of(SUMS + " /* a */ {\"b\" 'c' [#d]}"),
            text -> Brackets.of(text).levelByLevel().forEach(piece -> piece.in(text))));
  }

  private interface GrammarReader {
    CourseGrammar read(String text) throws CourseGrammar.Broken;
  }

  private static FuzzReader grammar(String seed, GrammarReader reader) {
    return FuzzReader.ofText(
        List.of(seed),
        text -> {
          try {
            CourseGrammar grammar = reader.read(text);
            grammar.parse(SUMS);
            grammar.parse("1 @ x");
          } catch (CourseGrammar.Broken refused) {
            FuzzReader.require(!refused.getMessage().isBlank(), "a refusal with no reason");
          }
        });
  }

  private static CourseGrammar antlr(String text) throws CourseGrammar.Broken {
    return AntlrGrammar.of(List.of(Source.of("Sums.g4", text)), null);
  }

  private static CourseGrammar yacc(String lex, String yacc) throws CourseGrammar.Broken {
    return YaccGrammar.of(Source.of("a.l", lex), Source.of("a.y", yacc));
  }
}
