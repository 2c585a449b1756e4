package dev.lockstep.supervisor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.supervisor.wire.Budget;
import dev.lockstep.supervisor.wire.Ending;
import java.util.List;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@EnabledOnOs(OS.LINUX)
class WatchTest {
  @ParameterizedTest
  @Timeout(60)
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          CPU_LIMIT    | 100   | 20000 | while :; do :; done
          WALL_LIMIT   | 20000 | 100   | read -r never
          MEMORY_LIMIT | 20000 | 20000 | x=x; while [ ${#x} -lt 30000000 ]; do x=$x$x; done; read -r never
          """)
  void aProcessIsStoppedByTheLimitThatItPassed(
      Ending expected, int cpuMillis, int wallMillis, String script) throws Exception {
    Process process = new ProcessBuilder("sh", "-c", script).start();
    try {
      var budget = new Budget(cpuMillis, wallMillis, 16, 0);
      var watch = new Watch(budget, () -> List.of((int) process.pid()), () -> false);
      Ending ending;
      while ((ending = watch.check(0)) == null) {
        Thread.sleep(Watch.SAMPLE_MILLIS);
      }
      assertThat(ending).isEqualTo(expected);
    } finally {
      process.destroyForcibly();
    }
  }
}
