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
    var turns = new Turns(2, 1);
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
    var turns = new Turns(4, 4);
    Turns.Place diagnosis = turns.diagnose();

    turns.score();
    assertThat(turns.idleCores()).isEqualTo(3);
    assertThat(getsRoom(diagnosis, 1)).isFalse();

    turns.score();
    assertThat(turns.idleCores()).isEqualTo(1);
    turns.score();
    assertThat(turns.idleCores()).isZero();
    assertThat(getsRoom(diagnosis, 1)).isTrue();
  }
}
