package dev.lockstep.server.worker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.lockstep.harness.files.FileTree;
import java.util.Map;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class LargeSubmissionsTest {
  private static final FileTree LARGE = ofMegabytes(9);

  private static FileTree ofMegabytes(int size) {
    return new FileTree(Map.of("jar", new FileTree.File(new byte[size << 20], false)));
  }

  @Test
  @Timeout(60)
  void aThirdLargeOneWaitsAndSmallOnesDoNot() throws Exception {
    var submissions = new LargeSubmissions();
    var first = submissions.hold(() -> LARGE);
    submissions.hold(() -> LARGE);
    var third = new FutureTask<>(() -> submissions.hold(() -> LARGE));
    var thread = new Thread(third);
    thread.start();

    await().until(thread::getState, Thread.State.WAITING::equals);
    submissions.hold(() -> ofMegabytes(1)).close();
    assertThat(third).isNotDone();

    first.close();
    assertThat(third.get().files()).isSameAs(LARGE);
  }
}
