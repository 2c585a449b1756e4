package dev.lockstep.compiler.language;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.compiler.cli.Refc;
import dev.lockstep.compiler.problem.Code;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The examples in the languages' pages are true. A "text PHASE" block is that phase's output. */
class ManualTest {
  private static final Path PAGES = Path.of(System.getProperty("lockstep.root"), "docs/languages");
  private static final Pattern BLOCK =
      Pattern.compile("```(\\w+) ?([^\\n]*)\\n(.*?)```", Pattern.DOTALL);

  private static String squeezed(String text) {
    return text.strip().replaceAll("\\s+", " ");
  }

  @ParameterizedTest
  @ValueSource(strings = {"tiny", "cminus", "vc", "tac", "tm", "jvm"})
  void examplesPrintWhatThePageShows(String page) throws IOException {
    String name = "";
    byte[] program = new byte[0];
    int compared = 0;
    for (Matcher block = BLOCK.matcher(Files.readString(PAGES.resolve(page + ".md")));
        block.find(); ) {
      if (!block.group(1).equals("text")) {
        name = "example." + block.group(1);
        program = block.group(3).getBytes(UTF_8);
      } else if (!block.group(2).isEmpty()) {
        List<String> call = new ArrayList<>(List.of(block.group(2).split(" ")));
        call.add(1, name);
        Refc.Result result = Refc.capture(call, program, new byte[0]);
        assertThat(squeezed(result.out() + result.err())).isEqualTo(squeezed(block.group(3)));
        compared++;
      }
    }
    assertThat(compared).isPositive();
  }

  @Test
  void everyCodeIsDocumented() throws IOException {
    StringBuilder manual = new StringBuilder();
    for (String page : List.of("README", "tiny", "cminus", "vc")) {
      manual.append(Files.readString(PAGES.resolve(page + ".md")));
    }
    for (Code code : Code.values()) {
      assertThat(manual.toString()).contains("`" + code.id() + "`");
    }
  }
}
