package dev.lockstep.harness.tournament;

import static dev.lockstep.harness.Fixtures.tree;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lockstep.harness.assignment.Assignment;
import dev.lockstep.harness.assignment.Group;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class SharesTest {
  /** Author N owns compiler N. */
  private static TestPoints.Test test(long id, long author, String text, long... failing) {
    return new TestPoints.Test(
        id,
        author,
        new Referee.Entry(text.getBytes(UTF_8), new byte[0]),
        List.of(),
        LongStream.of(failing)
            .mapToObj(compiler -> new TestPoints.Catch(compiler, 0))
            .collect(toSet()),
        Set.of(author));
  }

  @Test
  void aBugIsSplitBetweenStudentsHoweverManyTestsEachSends() {
    Map<Long, TestPoints.Share> shares =
        TestPoints.of(
            List.of(
                test(1, 1, "write 1", 8, 9), test(2, 2, "write 2", 9), test(3, 2, "write 3", 9)));

    assertThat(shares.get(1L)).isEqualTo(new TestPoints.Share(2, 1.5, false));
    assertThat(shares.get(2L).bugs() + shares.get(3L).bugs()).isEqualTo(0.5);
  }

  @Test
  void aRenamedCopyEarnsNothingAndTakesNothing() {
    Map<Long, TestPoints.Share> shares =
        TestPoints.of(
            List.of(
                test(1, 1, "x := 1; write x", 1, 2, 9),
                test(2, 2, "sum:=1;\n write sum", 1, 2, 9),
                test(3, 3, "if := 1; write if", 7)));

    assertThat(shares.get(1L))
        .as("its author's own compiler is left out")
        .isEqualTo(new TestPoints.Share(2, 2, false));
    assertThat(shares.get(2L)).isEqualTo(new TestPoints.Share(2, 0, true));
    assertThat(shares.get(3L))
        .as("the same shape, but another test")
        .isEqualTo(new TestPoints.Share(1, 1, false));
  }

  @Test
  void aCommentDoesNotMakeANewTest() throws Exception {
    Group tiny =
        Assignment.of(
                tree(
                    "assignment.yml",
                    "title: T\ngroups: [{name: g, phase: tm, tests: t, points: 1}]",
                    "t/a.tny",
                    "write 1"))
            .groups()
            .get(0);
    var commented = new Referee.Entry("write { mine } 2".getBytes(UTF_8), new byte[0]);

    assertThat(new String(TestPoints.withoutComments(tiny, commented).file(), UTF_8).strip())
        .isEqualTo("write 2");
  }

  @Test
  void theSharesAddUpToTheBugsCaught() {
    var random = new Random(4);
    for (int round = 0; round < 50; round++) {
      List<TestPoints.Test> tests =
          LongStream.range(0, 20)
              .mapToObj(
                  id ->
                      test(
                          id,
                          random.nextInt(6),
                          "write " + id,
                          random.longs(random.nextInt(4), 0, 30).toArray()))
              .toList();
      long bugs = tests.stream().flatMap(test -> test.catches().stream()).distinct().count();

      assertThat(TestPoints.of(tests).values().stream().mapToDouble(TestPoints.Share::bugs).sum())
          .isCloseTo(bugs, within(1e-9));
    }
  }
}
