package dev.lockstep.server.worker;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class TurnsTest {
  /** Whether it gets room within a number of looks. */
  private static boolean getsRoom(Turns.Place place, int looks) {
    var left = new AtomicInteger(looks);
    return place.await(() -> left.getAndDecrement() > 0);
  }

  @Test
  void diagnosesUseOnlyTheThreadsThatScoresLeave() {
    var turns = new Turns(2);
    Turns.Place older = turns.diagnose();
    Turns.Place newer = turns.diagnose();
    assertThat(getsRoom(newer, 1)).isTrue();

    Turns.Turn one = turns.score();
    assertThat(getsRoom(newer, 1)).isFalse();
    assertThat(getsRoom(older, 1)).isTrue();

    turns.score();
    assertThat(getsRoom(older, 1)).isFalse();

    one.close();
    older.close();
    assertThat(getsRoom(newer, 1_000)).isTrue();
  }

  @Test
  void aScoreMayUseTheOtherCoresUntilMoreScoresNeedThem() {
    int cores = Runtime.getRuntime().availableProcessors();
    var turns = new Turns(cores + 5);

    turns.score();
    assertThat(turns.idleCores()).isEqualTo(cores - 1);

    for (int more = 1; more < cores; more++) {
      turns.score();
    }
    assertThat(turns.idleCores()).isZero();
  }
}
