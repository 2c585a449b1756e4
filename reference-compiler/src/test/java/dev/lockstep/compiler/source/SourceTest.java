package dev.lockstep.compiler.source;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SourceTest {
  private static final String TEXT = "café x\n\tsecond\n";

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void aByteOrderMarkNamesTheEncodingAndIsDropped(String encoding) {
    Source source =
        Source.decode("f", ("\uFEFF" + TEXT + "ε😀").getBytes(Charset.forName(encoding)));
    assertThat(source.text()).isEqualTo(TEXT + "ε😀");
    assertThat(source.firstGuessedCharacter()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252"})
  void withoutAMarkTheBytesTell(String encoding) {
    for (String lineEnd : List.of("\n", "\r\n", "\r")) {
      assertThat(
              Source.decode("f", TEXT.replace("\n", lineEnd).getBytes(Charset.forName(encoding)))
                  .text())
          .isEqualTo(TEXT);
    }
  }

  @Test
  void aStrayByteSpoilsNothingElseAndIsPointedAt() {
    Source source =
        Source.decode(
            "f", new byte[] {'\r', '\n', (byte) 0x93, (byte) 0xCE, (byte) 0xB5, (byte) 0xCE});
    assertThat(source.text()).isEqualTo("\n“εÎ");
    assertThat(source.firstGuessedCharacter()).hasValue(1);
  }

  @Test
  void columnsCountCharacters() {
    Source source = Source.of("f", "😀😀\n😀\tεx\n");
    assertThat(source.position(source.text().indexOf('x'))).isEqualTo(new Position(2, 4));
    assertThat(source.position(source.text().length())).isEqualTo(new Position(3, 1));
  }

  @Test
  void aDiagnosticShowsItsLineWithACaretThatLinesUp() {
    Source source = Source.of("f.cm", "one\n\t😀 bad\u001b;\n");
    var diagnostic =
        Diagnostic.error(Diagnostic.Kind.SYNTAX, source.text().indexOf("bad"), 3, "no");
    assertThat(diagnostic.render(source))
        .isEqualTo("f.cm:2:4: syntax error: no\n\t😀 bad\uFFFD;\n\t  ^~~\n");
  }

  @Test
  void aLongLineIsCutAroundTheCaret() {
    Source source = Source.of("f", "a".repeat(5000) + "!" + "b".repeat(5000));
    List<String> lines =
        Diagnostic.error(Diagnostic.Kind.LEXICAL, 5000, 1, "no").render(source).lines().toList();
    assertThat(lines.get(1)).hasSizeLessThan(250).startsWith("...a").endsWith("b...");
    assertThat(lines.get(2).indexOf('^')).isEqualTo(lines.get(1).indexOf('!'));
  }
}
