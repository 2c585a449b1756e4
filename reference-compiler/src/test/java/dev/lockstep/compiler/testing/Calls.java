package dev.lockstep.compiler.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.compiler.cli.ExitStatus;
import dev.lockstep.compiler.cli.Refc;
import java.util.List;

/** Calls {@code refc} in this process. */
public final class Calls {
  private Calls() {}

  public static Refc.Result refc(String command, String file, String input) {
    return Refc.capture(List.of(command.split(" ")), file.getBytes(UTF_8), input.getBytes(UTF_8));
  }

  /** The output of a call, which must succeed. */
  public static String output(String command, String file, String input) {
    Refc.Result result = refc(command, file, input);
    assertThat(result.status()).as(result.err()).isEqualTo(ExitStatus.DONE);
    return result.out();
  }

  public static String output(String command, String file) {
    return output(command, file, "");
  }

  /** The headline of the first error of a call, which must reject its input. */
  public static String rejection(String command, String file, String input) {
    Refc.Result result = refc(command, file, input);
    assertThat(result.status()).as(result.out() + result.err()).isEqualTo(ExitStatus.REJECTED);
    return result.err().lines().filter(line -> line.contains(" error: ")).findFirst().orElseThrow();
  }

  public static String rejection(String command, String file) {
    return rejection(command, file, "");
  }
}
