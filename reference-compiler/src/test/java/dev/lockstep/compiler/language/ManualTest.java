package dev.lockstep.compiler.language;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.compiler.cli.ExitStatus;
import dev.lockstep.compiler.cli.Refc;
import dev.lockstep.compiler.frontend.Scanned;
import dev.lockstep.compiler.problem.Code;
import dev.lockstep.compiler.source.Source;
import dev.lockstep.compiler.syntax.Token;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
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
  @ValueSource(
      strings = {
        "tiny",
        "cminus",
        "vc",
        "minijava",
        "flow",
        "layout",
        "objects",
        "tac",
        "tm",
        "jvm"
      })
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

  private static Refc.Result onGrammar(String page, String input, String... call)
      throws IOException {
    String grammar =
        BLOCK
            .matcher(Files.readString(PAGES.resolve(page + ".md")))
            .results()
            .filter(block -> block.group(1).equals("ebnf"))
            .findFirst()
            .orElseThrow()
            .group(3);
    return Refc.capture(List.of(call), grammar.getBytes(UTF_8), input.getBytes(UTF_8));
  }

  @ParameterizedTest
  @ValueSource(strings = {"tiny", "cminus", "vc", "minijava"})
  void diagramsAreThoseOfThePagesGrammar(String page) throws IOException {
    assertThat(PAGES.resolve(page + ".svg"))
        .as("redraw it with 'refc diagram'")
        .hasContent(onGrammar(page, "", "diagram", "a.ebnf").out());
  }

  @Test
  void thePagesGrammarsAcceptWhatTheCompilerAccepts() throws IOException {
    Map<String, String> pages = Map.of("tny", "tiny", "cm", "cminus", "vc", "vc", "mj", "minijava");
    for (Source example : ExamplesTest.examples()) {
      FrontEnd frontEnd = FrontEnd.of(Language.ofExtension(example.extension()).orElseThrow());
      Scanned scanned = frontEnd.tokens(example);
      if (scanned.error().isEmpty()) {
        String sentence =
            scanned.tokens().stream().map(Token::terminal).collect(Collectors.joining(" "));
        Refc.Result parse =
            onGrammar(
                pages.get(example.extension()), sentence, "parse", "a.ebnf", "--method", "lalr");
        assertThat(parse.status())
            .as(example.name())
            .isEqualTo(
                frontEnd.tree(example).value().isPresent() ? ExitStatus.DONE : ExitStatus.REJECTED);
      }
    }
  }

  @Test
  void everyCodeIsDocumented() throws IOException {
    StringBuilder manual = new StringBuilder();
    for (String page : List.of("README", "tiny", "cminus", "vc", "minijava")) {
      manual.append(Files.readString(PAGES.resolve(page + ".md")));
    }
    for (Code code : Code.values()) {
      assertThat(manual.toString()).contains("`" + code.id() + "`");
    }
  }
}
