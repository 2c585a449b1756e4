package dev.lockstep.compiler.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.compiler.testing.Calls;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RefcTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      value = {
        "first => expected a phase and a file",
        "lalr --summary g.bnf => options go after the file",
        "first g.txt => its extension must be one of",
        "dfa g.bnf => a .bnf file has no phase 'dfa'",
        "first g.bnf --summary => unexpected '--summary': first takes -k, --format",
        "first g.bnf -k => -k needs a value",
        "first g.bnf -k 0 => -k takes a whole number from 1 to 8",
        "lalr g.bnf --summary=yes => --summary takes no value",
        "parse g.bnf --method cyk => not 'cyk'",
        "diagram g.bnf --rule X => no rule for 'X'"
      })
  void aWrongCallIsNamed(String command, String message) {
    Refc.Result result = Calls.refc(command, "S -> a", "");
    assertThat(result.status().code()).isEqualTo(2);
    assertThat(result.err()).contains(message);
    assertThat(result.out()).isEmpty();
  }

  @Test
  void aFileThatCannotBeReadIsAWrongCall(@TempDir Path folder) {
    var err = new ByteArrayOutputStream();
    List<String> call = List.of("first", folder.resolve("none.bnf").toString());
    assertThat(
            Refc.run(
                call, null, InputStream.nullInputStream(), OutputStream.nullOutputStream(), err))
        .isEqualTo(ExitStatus.WRONG_CALL);
    assertThat(err.toString(UTF_8)).contains("cannot read", "none.bnf");
  }

  @Test
  void helpListsEveryPhaseAndEachPhasesOptions() {
    for (FileType type : FileTypes.all()) {
      for (Phase phase : type.phases()) {
        assertThat(Calls.output("--help", "")).contains("  " + phase.name() + " ");
        phase
            .options()
            .forEach(
                option ->
                    assertThat(Calls.output(phase.name() + " --help", ""))
                        .contains(option.usage()));
      }
    }
    assertThat(Calls.output("--version", "")).startsWith("refc ");
  }

  /** Each sample, with pieces of its own cut, doubled and swapped for marks of every notation. */
  @ParameterizedTest
  @ValueSource(strings = {"re", "l", "bnf", "ebnf", "y"})
  void noDamageToAFileMakesAPhaseThrow(String extension) {
    FileType type = FileTypes.withExtension(extension).orElseThrow();
    List<String> marks =
        List.of(
            "( ) [ ] { } < > | * \\ \" ' % %% %{ /* // -> {: :} $ ^ / : ; = . , ε 😀 \0 \n \t 9 - <<EOF>> _( error"
                .split(" "));
    var random = new Random(1);
    Set<ExitStatus> statuses = new HashSet<>();
    for (int round = 0; round < 1000; round++) {
      var text = new StringBuilder(type.sample(extension));
      for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
        int at = random.nextInt(text.length() + 1);
        int end = Math.min(text.length(), at + (random.nextInt(8) == 0 ? 99 : random.nextInt(3)));
        text.replace(
            at,
            end,
            random.nextInt(3) == 0
                ? text.substring(at, end).repeat(random.nextInt(3))
                : marks.get(random.nextInt(marks.size())));
      }
      String phase = type.phases().get(random.nextInt(type.phases().size())).name();
      Refc.Result result =
          Calls.refc(
              phase + " f." + extension + (phase.equals("ambiguity") ? " --length 4" : ""),
              text.toString(),
              "a a");
      assertThat(result.status())
          .as("%s of %s: %s", phase, text, result.err())
          .isIn(ExitStatus.DONE, ExitStatus.REJECTED);
      statuses.add(result.status());
    }
    assertThat(statuses).hasSize(2);
  }
}
