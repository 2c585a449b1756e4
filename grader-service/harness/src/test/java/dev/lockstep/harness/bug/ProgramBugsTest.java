package dev.lockstep.harness.bug;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.lockstep.compiler.cli.Refc;
import dev.lockstep.harness.assignment.GeneratedTests;
import dev.lockstep.harness.builtin.BuiltIns;
import dev.lockstep.harness.compare.Answer;
import dev.lockstep.harness.compare.Marking;
import dev.lockstep.harness.compare.Question;
import dev.lockstep.harness.generate.Generated;
import dev.lockstep.harness.generate.Hunt;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class ProgramBugsTest {
  private static final Map<String, Question> QUESTIONS = new HashMap<>();

  private static Question question(String phase, String extension, int number) {
    Question blank = new Question(phase, extension, new byte[0], new byte[0], Marking.DEFAULT);
    return QUESTIONS.computeIfAbsent(
        phase + extension + number,
        key -> {
          Random random = GeneratedTests.random("bugs", number / 2);
          if (number % 2 == 0) {
            return GeneratedTests.imitate(blank, random);
          }
          var request = BuiltIns.request(extension, List.of(), phase).orElseThrow();
          Generated input = Hunt.input(random, request, 1 + number % 12, Set.of()).orElseThrow();
          return blank.withInput(input.file().getBytes(UTF_8), input.stdin().getBytes(UTF_8));
        });
  }

  private static boolean agrees(Bug bug, Question question) {
    String phase = ProgramBugs.RUNNING.contains(question.phase()) ? "run" : question.phase();
    Refc.Result right =
        Refc.capture(List.of(phase, question.fileName()), question.file(), question.stdin());
    Answer answer = bug.compiler().apply(question);
    return answer.status().name().equals(right.status().name())
        && answer.out().strip().equals(right.out().strip());
  }

  /** A bug that is never right would be caught by any test, and so would measure nothing. */
  @TestFactory
  Stream<DynamicTest> eachShowsOnSomeGeneratedInputAndHidesOnAnother() {
    List<DynamicTest> tests = new ArrayList<>();
    for (Bug bug : ProgramBugs.all()) {
      for (String extension : new TreeSet<>(bug.extensions())) {
        for (String phase : new TreeSet<>(bug.phases())) {
          if (phase.equals("run")
              || !ProgramBugs.RUNNING.contains(phase)
              || !bug.phases().contains("run")) {
            String name = bug.name() + " " + phase + " " + extension;
            tests.add(
                dynamicTest(
                    name,
                    () ->
                        assertThat(
                                IntStream.range(0, 800)
                                    .mapToObj(n -> agrees(bug, question(phase, extension, n)))
                                    .distinct()
                                    .limit(2))
                            .as(name)
                            .hasSize(2)));
          }
        }
      }
    }
    return tests.stream();
  }
}
