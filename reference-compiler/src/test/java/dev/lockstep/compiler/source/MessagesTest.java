package dev.lockstep.compiler.source;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.compiler.cli.Refc;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MessagesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '§',
      textBlock =
          """
          check a.cm  | void main(void) { @ = 1; }          | q' is not declared
          run a.tac   | proc main()~goto @~end              | q' in this procedure
          run a.vc    | int main() { int @[1]; @[5] = 1; }  | q', whose length is 1
          layout a.h  | struct S { struct @ x; };           | q is not known here
          first a.bnf | S -> a~@ -> @ b                     | q is unproductive
          """)
  void aLongNameIsCutAndTheSentenceStays(String call, String text, String end) {
    byte[] file = text.replace('~', '\n').replace("@", "q".repeat(50_000)).getBytes(UTF_8);
    assertThat(Refc.capture(List.of(call.split(" ")), file, new byte[0]).err())
        .contains("q...q", end)
        .hasSizeLessThan(2_000);
  }

  @Test
  void aLongMessageIsCutBetweenCharacters() {
    String cut = Messages.shortened("a" + "😀".repeat(500) + " 😀".repeat(5_000));
    assertThat(cut).hasSizeLessThan(2_000).isEqualTo(new String(cut.getBytes(UTF_8), UTF_8));
  }
}
