import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lockstep.compiler.source.Source;
import dev.lockstep.harness.assignment.Assignment;
import dev.lockstep.harness.draft.DragonRunnerDraft;
import dev.lockstep.harness.draft.FolderDraft;
import dev.lockstep.harness.files.FileTree;
import dev.lockstep.harness.syntax.AntlrGrammar;
import dev.lockstep.harness.syntax.Brackets;
import dev.lockstep.harness.syntax.CourseGrammar;
import dev.lockstep.harness.syntax.YaccGrammar;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;

/** The files of a lecturer's own course. */
final class CourseInputs {
  private CourseInputs() {}

  static void all() throws CourseGrammar.Broken {
    String comments = "comments: [{match: '// expect: (.*)', stdout: '$1'}]";
    load(
        "tests with files of answers",
        100,
        n -> course("expect: {files: {stdout: .out}}", n, "x", Map.of()));
    load(
        "expectations in one test",
        5000,
        n -> course("expect: {" + comments + "}", 1, "// expect: 12345\n".repeat(n), Map.of()));
    load(
        "tests that share a header",
        100,
        n ->
            course(
                "companions: '*.h', expect: {" + comments + "}",
                n,
                "// expect: 1",
                Map.of("t/a.h", "int f(void);\n".repeat(n))));
    load(
        "answers in one JSON file",
        100,
        n ->
            course(
                "expect: {json: {file: a.json, exit: e}}",
                n,
                "x",
                Map.of(
                    "a.json",
                    "{" + Growth.each(n, i -> "\"" + i + ".c\": {\"e\": 1},") + "\"z\": 1}")));
    load(
        "empty lines before an exit status",
        2000,
        n ->
            course(
                "expect: {files: {stdoutAndExit: .out}}",
                1,
                "x",
                Map.of("t/0.out", "\n".repeat(n) + "a\n0\n")));
    load(
        "corrected answers",
        100,
        n ->
            course(
                "expect: {exit: 0}, answers: {"
                    + Growth.each(n, i -> "'" + i + "': {exit: 1}, ")
                    + "}",
                n,
                "x",
                Map.of()));
    Growth.measure(
        "a draft for a folder of tests",
        100,
        n -> course("", n, "// expect: 1", Map.of()).under("t"),
        files -> FolderDraft.of("T", files));
    Growth.measure(
        "steps of a Dragon-Runner configuration",
        500,
        n ->
            "{\"testDir\": \"t\", \"toolchains\": {\"a\": ["
                + "{\"executablePath\": \"$EXE\"},".repeat(n)
                + "{}]}}",
        text ->
            DragonRunnerDraft.read(text.getBytes(UTF_8))
                .orElseThrow()
                .write("T", "t", FileTree.EMPTY));
    Growth.measure(
        "rules of an ANTLR grammar",
        30,
        n ->
            "grammar G;"
                + Growth.each(n, i -> "r" + i + " : 'k" + i + "' r" + (i + 1) + " | 'x' ;\n")
                + "r"
                + n
                + " : 'x' ;",
        text -> AntlrGrammar.of(List.of(Source.of("G.g4", text)), null));
    Growth.measure(
        "nested brackets, with no grammar",
        2000,
        n -> "f(a, ".repeat(n) + ")".repeat(n),
        Brackets::of);
    Growth.measure(
        "comments with no end, with no grammar", 2000, "/* (* ' \" {"::repeat, Brackets::of);
    parse(
        "ANTLR",
        AntlrGrammar.of(
            List.of(Source.of("G.g4", "grammar G; all : (e ';')* EOF ; e : e '+' e | 'x' ;")),
            null));
    parse(
        "yacc",
        YaccGrammar.of(
            Source.of("g.l", "%%\n. return yytext[0];\n"),
            Source.of("g.y", "%left '+'\n%%\nall : | all e ';' ; e : e '+' e | 'x' ;")));
  }

  private static void parse(String tool, CourseGrammar grammar) {
    Growth.measure(
        "an input for a course's grammar (" + tool + ")",
        1000,
        "x+x+x;"::repeat,
        text -> grammar.parse(text).orElseThrow());
  }

  private static void load(String name, int size, IntFunction<FileTree> files) {
    Growth.measure(name, size, files, Assignment::of);
  }

  private static FileTree course(String keys, int tests, String test, Map<String, String> others) {
    Map<String, FileTree.File> files = new TreeMap<>();
    String group = "{name: g, pipeline: p, points: 1, tests: 't/*.c', " + keys + "}";
    files.put(
        Assignment.SETTINGS,
        FileTree.File.of("title: T\npipelines: {p: [{run: x}]}\ngroups: [" + group + "]"));
    for (int i = 0; i < tests; i++) {
      files.put("t/" + i + ".c", FileTree.File.of(test));
      files.put("t/" + i + ".out", FileTree.File.of("1\n"));
    }
    others.forEach((path, text) -> files.put(path, FileTree.File.of(text)));
    return new FileTree(files);
  }
}
