package dev.lockstep.server.explorer;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

class ChildJvmTest {
  private static final Duration PATIENT = Duration.ofMinutes(2);

  private static Query regex(String text) {
    return new Query(
        Subject.REGEX, text, "", Query.Notation.BNF, Query.Method.LALR, Subject.REGEX.stages());
  }

  private static List<String> titles(ChildJvm.Output answer) {
    return answer.panels().stream().map(Panel::title).toList();
  }

  private static List<ProcessHandle> children() {
    return ProcessHandle.current()
        .children()
        .filter(child -> child.info().commandLine().orElse("").contains("-Xmx24m"))
        .toList();
  }

  @Test
  void aChildThatRunsOutOfTimeOrMemoryIsReplacedAndNoneIsLeftBehind() throws Exception {
    List<ProcessHandle> others = children();
    List<ProcessHandle> own;
    try (var jvm = new ChildJvm(24)) {
      ChildJvm.Output late = jvm.explore(regex("(a?){5000}a{5000}"), Duration.ofMillis(100));
      assertThat(late.cutShort()).isTrue();
      assertThat(late.panels()).last().asString().contains("Stopped", "seconds");
      assertThat(children()).isEqualTo(others);

      ChildJvm.Output greedy = jvm.explore(regex("(a{1000}){990}"), PATIENT);
      assertThat(greedy.panels()).last().asString().contains("24 MB of memory");

      ChildJvm.Output next = jvm.explore(regex("a"), PATIENT);
      assertThat(titles(next)).containsExactly("NFA", "DFA", "Minimal DFA");
      assertThat(next.cutShort()).isFalse();
      own = children().stream().filter(child -> !others.contains(child)).toList();
    }
    assertThat(own).singleElement().satisfies(child -> child.onExit().get(1, TimeUnit.MINUTES));
  }
}
