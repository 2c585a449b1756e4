package dev.lockstep.harness.sandbox;

import static dev.lockstep.harness.Fixtures.sandbox;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.supervisor.wire.Budget;
import dev.lockstep.supervisor.wire.Request;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class SparesTest {
  private static final Spares.Shape SHAPE = new Spares.Shape(Toolset.STANDARD, 64);

  private final List<Launcher.Launched> launches = new CopyOnWriteArrayList<>();
  private Spares spares;

  @BeforeEach
  void watchTheLaunches() throws Exception {
    sandbox();
    var real = new Bubblewrap(System.getenv());
    spares =
        new Spares(
            new Launcher() {
              @Override
              public Launched launch(String script, Toolset tools, int memoryMb)
                  throws SandboxException {
                Launched launched = real.launch(script, tools, memoryMb);
                launches.add(launched);
                return launched;
              }

              @Override
              public List<String> warnings() {
                return List.of();
              }

              @Override
              public void close() {}
            });
  }

  @AfterEach
  void noneIsLeftRunning() {
    if (spares != null) {
      spares.close();
      assertThat(launches).allMatch(launched -> launched.exitStatus().isPresent());
    }
  }

  private static String shell(Session session, String script) throws Exception {
    var request =
        new Request(
            Request.Kind.BUILD,
            List.of(),
            List.of("sh", "-c", script),
            new byte[0],
            new Budget(5_000, 20_000, 64, 1_000));
    return new String(session.run(request).stdout(), UTF_8);
  }

  @Test
  void aUsedSandboxIsReplacedAndNeverHandedOutAgain() throws Exception {
    spares.keep(1);
    try (Session first = spares.take(SHAPE)) {
      assertThat(shell(first, "touch secret; ls")).isEqualTo("secret\n");
    }

    try (Session second = spares.take(SHAPE)) {
      assertThat(shell(second, "ls; echo end")).isEqualTo("end\n");
      assertThat(launches).hasSize(2);
    }
  }

  @Test
  void aSpareThatDiedWhileItWaitedIsPassedOver() throws Exception {
    spares.add(SHAPE, spares.take(SHAPE));
    launches.get(0).kill();

    try (Session session = spares.take(SHAPE)) {
      assertThat(shell(session, "echo alive")).isEqualTo("alive\n");
      assertThat(launches).hasSize(2);
    }
  }

  @Test
  void aSpareWithOtherLimitsIsNotUsed() throws Exception {
    spares.add(SHAPE, spares.take(SHAPE));

    spares.take(new Spares.Shape(Toolset.STANDARD, 65)).close();
    assertThat(launches).hasSize(2);
    spares.take(SHAPE).close();
    assertThat(launches).hasSize(2);
  }
}
