import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lockstep.harness.files.FileTree;
import java.util.Map;
import java.util.TreeMap;

/** A valid course of a lecturer's own, with one file of each kind that Lockstep reads. */
final class SampleCourse {
  private static final String SETTINGS =
      """
      title: A course
      accept: ['src/**', '{a,b}/[c-e]?.c']
      overlay: staff
      support: tools
      reference: model
      language: {grammar: Sums.g4}
      errors: {pattern: '^(?P<line>\\d+): (?P<kind>\\w+) (?P<message>.*)', stream: both}
      ignore: ['(?i)^loaded.{1,80}']
      pipelines:
        p:
          - {run: './cc "$TEST"', gives: '${TEST%.c}.s', rejects: [1, 65]}
          - {name: run, run: 'sh "$GIVEN" $ARGS', stdin: input, cost: 'steps (\\d+)', seconds: 2}
        unit: [{run: ./tests}]
      groups:
        - name: comments
          pipeline: p
          points: 1.5
          tests: 'comments/**/*.c'
          exclude: ['**/slow.c']
          companions: '*.h'
          compare: {as: numbers, tolerance: 1e-3}
          expect:
            comments:
              - {match: '// expect: ?(.*)', stdout: '$1'}
              - {match: '// fault (\\S+): (.+)', stderr: '[line $LINE] $2', exit: '$1'}
              - {match: '^// error on (.*)', line: '$1', kind: type}
              - {match: '// args:(.*)', args: '$1'}
              - {match: '// input in (.*)', stdinFile: '$1'}
        - name: files
          pipeline: p
          points: 1
          tests: 'files/*.c'
          efficiency: {share: 0.5, within: 0.5}
          expect: {files: {stdin: '$BASE/*.in', stdoutAndExit: '$BASE/*.out', cost: .cost}}
        - name: table
          pipeline: p
          points: 1
          tests: table
          compare: {as: json, ignore: [at]}
          expect: {json: {file: answers.json, exit: status, stdout: out, args: args}}
        - {name: wrong, pipeline: p, points: 1, tests: wrong, expect: {files: {rejected: .errors}}}
        - {name: unit, pipeline: unit, points: 1, compare: junit, cases: report.xml}
        - {name: asked, pipeline: p, points: 1, tests: table, answers: {a: {stdout: "3\\n"}}}
      """;

  static final String REPORT =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <testsuites><testsuite name="all" tests="3">
      <testcase classname="Sums" name="adds" time="0.1"/>
      <testcase classname="Sums" name="carries"><failure message="1 &lt; 2"><![CDATA[at x]]></failure></testcase>
      <testcase name="café"><skipped/></testcase>
      </testsuite></testsuites>
      """;

  private static final String GRAMMAR =
      """
      grammar Sums;
      program : (sum ';')* EOF ;
      sum : sum op=('+' | '-') sum # Both | '(' sum ')' # Inner | NUMBER # Number ;
      NUMBER : DIGIT+ ;
      fragment DIGIT : [0-9] ;
      BLANK : [ \\t\\r\\n]+ -> skip ;
      COMMENT : '//' ~[\\n]* -> channel(HIDDEN) ;
      """;

  private static final Map<String, String> FILES =
      Map.ofEntries(
          Map.entry("assignment.yml", SETTINGS),
          Map.entry("staff/Makefile", "all:\n"),
          Map.entry("tools/runtime.c", ""),
          Map.entry("model/cc", "#!/bin/sh\n"),
          Map.entry(
              "comments/a.c",
              "1 + 2; // expect: 3 é\n// args: -v\n// input in a.txt\n4; // fault 70: too large\n"),
          Map.entry("comments/b.c", "// error on 2\n1 +;\n"),
          Map.entry("comments/a.txt", "5\n"),
          Map.entry("comments/a.h", "6; // expect: 6\n7;\n"),
          Map.entry("files/a.c", "1;\n"),
          Map.entry("files/a/one.in", "1 2\n3\n"),
          Map.entry("files/a/one.out", "1 é\n2\n3\n"),
          Map.entry("files/a.cost", "steps 12\n"),
          Map.entry("table/a.c", "2;\n"),
          Map.entry(
              "answers.json",
              "{\"table/a.c\": {\"status\": 3, \"out\": [\"[1, \\\"é\\\"]\"], \"args\": \"-v\"}}\n"),
          Map.entry("wrong/a.c", "+\n"),
          Map.entry("wrong/a.errors", "1: syntax no operand\n2: type é\n"),
          Map.entry("report.xml", REPORT),
          Map.entry("Sums.g4", GRAMMAR));

  private SampleCourse() {}

  static byte[] file(String path) {
    return FILES.get(path).getBytes(UTF_8);
  }

  static FileTree files() {
    return with("assignment.yml", file("assignment.yml"));
  }

  static FileTree with(String path, byte[] content) {
    Map<String, FileTree.File> files = new TreeMap<>();
    FILES.forEach((name, text) -> files.put(name, FileTree.File.of(text)));
    files.put(path, new FileTree.File(content, false));
    return new FileTree(files);
  }
}
