package dev.lockstep.harness.generate;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.harness.assignment.GeneratedTests;
import dev.lockstep.harness.builtin.BuiltIns;
import java.util.List;
import java.util.TreeSet;
import org.apache.commons.codec.digest.DigestUtils;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * An assignment's files hold only the seed of a generated group, so changing a generator would
 * change its cases in the middle of a term. Add a new kind instead, with no default phases.
 */
class StabilityTest {
  @ParameterizedTest
  @CsvSource({
    "tny, d70e3bc0b374",
    "cm, e698f8e474a0",
    "vc, e75eec91f2c4",
    "bnf, e8a70b1e7b97",
    "re, 8bc7d5e82b33",
    "l, 65709512868b",
    "mj, bcbe7f2765b4",
    "tac, 4dcda9d246d7",
    "h, cc823eb006fe"
  })
  void aSeedGivesTheCasesThatItAlwaysGave(String extension, String fingerprint) {
    var all = new StringBuilder();
    for (Generators.Kind kind : BuiltIns.GENERATORS.forExtension(extension)) {
      for (String phase : new TreeSet<>(kind.phases())) {
        var request = new Generator.Request(extension, phase, List.of(), List.of());
        for (int number = 1; number <= 5; number++) {
          Generated input =
              kind.generator().generate(GeneratedTests.random("seed", number), request);
          all.append(kind.name()).append(input.file()).append(input.stdin());
        }
      }
    }

    assertThat(DigestUtils.sha256Hex(all.toString())).startsWith(fingerprint);
  }

  @ParameterizedTest
  @CsvSource({"tny, cfddc8bf9c06", "cm, 4c358268b564", "vc, 401b6b135643", "mj, 23175489c9ba"})
  void soDoTheKindsThatAreNoDefault(String extension, String fingerprint) {
    var all = new StringBuilder();
    for (SizedGenerator kind : SizedGenerator.values()) {
      for (String phase : List.of("tokens", "ast", "check", "tm", "jvm")) {
        var request = new Generator.Request(extension, phase, List.of(), List.of());
        for (int number = 1; number <= 5; number++) {
          Generated input =
              kind.generate(GeneratedTests.random("seed", number), BuiltIns.resolve(request));
          all.append(input.file()).append(input.stdin());
        }
      }
    }

    assertThat(DigestUtils.sha256Hex(all.toString())).startsWith(fingerprint);
  }
}
