package dev.lockstep.harness.generate;

import dev.lockstep.compiler.frontend.Scanned;
import dev.lockstep.harness.feature.Trait;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Token sequences that scan but need not parse: near-keywords, odd comments, and no spaces. */
final class AwkwardTokens implements ProgramGenerator {
  private static final List<String> SPACES = List.of("", "", "", " ", " ", "\t", "\n", "\n\n  ");

  @Override
  public Generated generate(Random random, ProgramRequest request) {
    LanguageGenerators language = request.language();
    List<String> words = language.awkwardWords();
    List<String> comments = new ArrayList<>(language.awkwardComments());
    if (language.has(Trait.LINE_COMMENTS)) {
      comments.addAll(List.of("//\n", "// a /* b\n"));
    }
    while (true) {
      StringBuilder text = new StringBuilder();
      for (int count = 5 + random.nextInt(25); count > 0; count--) {
        List<String> choices = random.nextInt(6) == 0 ? comments : words;
        text.append(choices.get(random.nextInt(choices.size())));
        text.append(SPACES.get(random.nextInt(SPACES.size())));
      }
      Scanned scanned = language.frontEnd().tokens(language.source(text.toString()));
      if (scanned.error().isEmpty() && !scanned.tokens().isEmpty()) {
        return new Generated(text.toString(), "");
      }
    }
  }
}
