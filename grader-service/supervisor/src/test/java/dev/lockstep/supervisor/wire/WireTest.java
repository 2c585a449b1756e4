package dev.lockstep.supervisor.wire;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Student code may be able to write to the pipe, so the host must distrust every reply. */
class WireTest {
  private static final int LIMIT = 100;

  @Test
  void aRequestArrivesWhole() throws IOException {
    var sent =
        new Request(
            Request.Kind.CASE,
            List.of(new Request.File("/tmp/é", new byte[] {0, -1}, true)),
            List.of("sh", "-c", ""),
            new byte[] {1},
            new Budget(1, 2, 3, 4),
            new Setup("/tmp", Map.of("A", "b"), List.of("/tmp/*.s"), List.of("gcc")));
    var bytes = new ByteArrayOutputStream();
    sent.writeTo(new DataOutputStream(bytes));

    assertThat(Request.readFrom(input(bytes.toByteArray())))
        .usingRecursiveComparison()
        .isEqualTo(sent);
  }

  @Test
  void aReplyArrivesWholeUpToTheLimitAndNoFurther() throws IOException {
    CommandResult sent = reply(LIMIT, "out.s");

    assertThat(read(bytesOf(sent))).usingRecursiveComparison().isEqualTo(sent);
    assertThatThrownBy(() -> read(bytesOf(reply(LIMIT + 1, "out.s"))))
        .hasMessageContaining("garbled");
  }

  @ParameterizedTest
  @ValueSource(strings = {"../x", "a/b", "/x", "..", "-rf", "a\nb", ""})
  void aGivenFileCannotNameAnotherPlace(String name) {
    assertThatThrownBy(() -> read(bytesOf(reply(0, name)))).hasMessageContaining("garbled");
  }

  @Test
  void aReplyThatIsCutShortIsRefused() throws IOException {
    byte[] whole = bytesOf(reply(3, "out.s"));
    for (int length = 0; length < whole.length; length++) {
      byte[] part = Arrays.copyOf(whole, length);
      assertThatThrownBy(() -> read(part)).isInstanceOf(IOException.class);
    }
  }

  @Test
  void aDamagedReplyIsRefusedOrStaysWithinItsLimits() throws IOException {
    var random = new Random(1);
    int refused = 0;
    for (int i = 0; i < 2_000; i++) {
      byte[] damaged = bytesOf(reply(3, "out.s"));
      damaged[random.nextInt(damaged.length)] = (byte) random.nextInt();
      try {
        CommandResult result = read(damaged);
        assertThat(result.code()).isBetween(0, 255);
        assertThat(result.cpuMillis()).isNotNegative();
        assertThat(result.stdout().length).isLessThanOrEqualTo(LIMIT);
      } catch (IOException garbled) {
        refused++;
      }
    }
    assertThat(refused).isBetween(1_000, 1_999);
  }

  private static CommandResult reply(int outputBytes, String fileName) {
    var file = new Request.File(fileName, new byte[] {7}, false);
    return new CommandResult(Ending.EXITED, 3, 10, 20, new byte[outputBytes], new byte[] {1})
        .with(new Handover(List.of(file), "", List.of("/tmp/x")));
  }

  private static byte[] bytesOf(CommandResult result) throws IOException {
    var bytes = new ByteArrayOutputStream();
    result.writeTo(new DataOutputStream(bytes));
    return bytes.toByteArray();
  }

  private static CommandResult read(byte[] bytes) throws IOException {
    return CommandResult.readFrom(input(bytes), LIMIT);
  }

  private static DataInputStream input(byte[] bytes) {
    return new DataInputStream(new ByteArrayInputStream(bytes));
  }
}
