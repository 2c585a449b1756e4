package dev.lockstep.compiler.language;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.compiler.check.Checked;
import dev.lockstep.compiler.cli.ExitStatus;
import dev.lockstep.compiler.cli.Refc;
import dev.lockstep.compiler.problem.Result;
import dev.lockstep.compiler.source.Diagnostic.Kind;
import dev.lockstep.compiler.source.Source;
import dev.lockstep.compiler.syntax.Token;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DiagnosticsTest {
  private static Result<Checked> check(String name, String text) {
    return Programs.check(Source.of(name, text));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
          tny => write 1; => 1:9: syntax error: expected a statement, but found the end of the file; ';' goes between statements, not after the last one
          tny => x := 1 > 2 => 1:8: lexical error: the character '>' starts no token; TINY compares with '<' and '=' only
          tny => if x < 1 write x end => 1:10: syntax error: expected 'then', but found 'write'
          cm => void main(void) { output(1) output(2); } => 1:29: syntax error: expected ';', but found 'output'
          cm => void main(void) { output(-1); } => 1:26: syntax error: expected an expression or ')', but found '-'; there is no unary minus, except in the dialect unary-minus
          cm => int f() { } => 1:7: syntax error: expected a type, but found ')'; write (void), except in the dialect empty-parameters
          cm => void main(void) { 1 < 2 < 3; } => 1:25: syntax error: expected ';' or an arithmetic operator, but found '<'
          cm => void main(void) { outptu(1); } => 1:19: semantic error: 'outptu' is not declared; did you mean 'output'?
          vc => int main() { int x = \u201c1; } => 1:22: lexical error: the character U+201C (left double quotation mark) starts no token
          vc => int main() { putInt(1.5); } => 1:21: semantic error: argument 1 of 'putInt' must be int, but this is float
          vc => int main() { ; int x; } => 1:16: syntax error: expected a statement or '}', but found 'int'; a block's declarations come before its statements
          """)
  void saysWhatWasFoundAndWhatWasExpected(String extension, String text, String message) {
    Source source = Source.of("a." + extension, text);
    assertThat(Programs.check(source).errors())
        .singleElement()
        .extracting(
            problem -> problem.diagnostic().headline(source).replaceFirst(" \\[[a-z-]+]$", ""))
        .isEqualTo(source.name() + ":" + message);
  }

  private static List<Integer> admittedLines(Result<Checked> result, Kind kind) {
    return IntStream.rangeClosed(1, 20)
        .filter(
            line ->
                result.nameableErrors().stream().anyMatch(problem -> problem.admits(kind, line)))
        .boxed()
        .toList();
  }

  @Test
  void aSyntaxErrorMayBeNamedFromThePreviousTokenOn() {
    Result<Checked> result =
        check("a.cm", "void main(void) {\noutput(1)\n\noutput(2);\n\nif if (1) ;\n}");
    assertThat(result.errors()).hasSize(2);
    assertThat(admittedLines(result, Kind.SYNTAX)).containsExactly(2, 3, 4);
    assertThat(admittedLines(result, Kind.LEXICAL)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "a.tny, x := 1 ? 2, true",
    "a.tny, x1 := 2, true",
    "a.cm, int 1x;, false",
    "a.cm, int x1;, true",
    "a.cm, int x 1;, false"
  })
  void someErrorsMayBeOfEitherKind(String name, String text, boolean either) {
    assertThat(admittedLines(check(name, text), Kind.SYNTAX)).containsExactly(1);
    assertThat(admittedLines(check(name, text), Kind.LEXICAL).isEmpty()).isEqualTo(!either);
  }

  @Test
  void anyLineOfAnyWrongConstructMayBeNamed() {
    String text = "void main(void) {\noutput(1 +\nx);\noutput(2);\nif\n(y)\noutput(3);\n}";
    assertThat(admittedLines(check("a.cm", text), Kind.SEMANTIC)).containsExactly(2, 3, 5, 6);
  }

  @Test
  void theEndOfTheFileIsOnTheLastTokensLine() {
    Source source = Source.of("a.tny", "read x;\n\n{ nothing }\n");
    Result<Checked> result = Programs.check(source);
    assertThat(source.lineOf(result.errors().get(0).diagnostic().offset())).isEqualTo(1);
    assertThat(admittedLines(result, Kind.SYNTAX)).containsExactly(1, 2, 3, 4);
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void positionsIgnoreTheMarkAndTheKindOfLineEnd(String end) throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    file.write(("\ufeffread{" + end).getBytes(UTF_8));
    file.write(new byte[] {(byte) 0xff, 0, (byte) 0x81});
    file.write(("}" + end + "\tx ? y").getBytes(UTF_8));
    Refc.Result result = Refc.capture(List.of("tokens", "a.tny"), file.toByteArray(), new byte[0]);
    assertThat(result.out()).isEqualTo("1:1 keyword read\n3:2 identifier x\n");
    assertThat(result.err())
        .startsWith("a.tny:3:4: lexical error: ")
        .endsWith("\n\tx ? y\n\t  ^\n");
    assertThat(result.status()).isEqualTo(ExitStatus.REJECTED);
  }

  @Test
  void namesAreInterned() {
    List<Token> tokens =
        FrontEnd.of(Language.TINY).tokens(Source.of("a.tny", "abc := abc")).tokens();
    assertThat(tokens.get(0).text()).isSameAs(tokens.get(2).text());
  }
}
