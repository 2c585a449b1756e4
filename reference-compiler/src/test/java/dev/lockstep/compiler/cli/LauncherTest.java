package dev.lockstep.compiler.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.compiler.testing.OutsideTool;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Instant;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs {@code bin/refc} in a copy of the checkout, whose Maven is a script that copies our jar. */
class LauncherTest {
  private static final Path ROOT = Path.of(System.getProperty("lockstep.root"));

  @TempDir Path folder;
  private Path checkout;

  @BeforeEach
  void makeCheckout() throws IOException {
    checkout = folder.resolve("a checkout");
    Files.createDirectories(checkout.resolve("bin/lib"));
    try (Stream<Path> scripts =
        Stream.concat(Stream.of(ROOT.resolve("bin/refc")), Files.list(ROOT.resolve("bin/lib")))) {
      for (Path script : scripts.toList()) {
        Files.copy(script, checkout.resolve(ROOT.relativize(script)));
      }
    }
    Files.createDirectories(checkout.resolve("reference-compiler/src/main"));
    Files.writeString(checkout.resolve("pom.xml"), "");
    Files.writeString(checkout.resolve("reference-compiler/pom.xml"), "");

    String classes = ROOT.resolve("reference-compiler/target/classes").toString();
    ToolProvider.findFirst("jar")
        .orElseThrow()
        .run(System.out, System.err, "-c0f", folder + "/built.jar", "-C", classes, ".");
    // An archive that is newer than the jar is left alone, and an empty one is ignored.
    Path maven =
        Files.writeString(
            folder.resolve("mvn"),
            """
            #!/bin/sh
            echo chatter; echo built >>../builds; sleep 0.3
            cd reference-compiler/target && cp -p ../../../built.jar reference-compiler.jar
            : >classpath; : >refc-%s.jsa
            """
                .formatted(System.getProperty("java.version")));
    Files.setPosixFilePermissions(maven, PosixFilePermissions.fromString("rwx------"));
  }

  private String shell(String script) {
    return OutsideTool.run(folder, "PATH=$PWD:$PATH\n" + script, "sh");
  }

  @Test
  void buildsOnceForManyCallersAndAgainOnlyWhenASourceChanges() throws IOException {
    String threeAtOnce =
        """
        echo 'S -> a' >g.bnf
        for i in 1 2 3; do 'a checkout/bin/refc' first g.bnf & done; wait
        cat builds
        """;
    assertThat(shell(threeAtOnce)).isEqualTo("S : a\n".repeat(3) + "built\n");
    assertThat(shell(threeAtOnce)).endsWith("a\nbuilt\n");

    Files.setLastModifiedTime(
        checkout.resolve("reference-compiler/src/main"), FileTime.from(Instant.now()));
    assertThat(shell(threeAtOnce)).endsWith("a\nbuilt\nbuilt\n");
  }

  @Test
  void worksThroughLinksOnAnyFileNameInAnyLocaleAndPassesOnTheStatus() {
    assertThat(
            shell(
                """
                mkdir links && ln -s '../a checkout/bin/refc' links/one && ln -s one links/two
                echo 'S -> ε' >'é ε.BNF'
                LC_ALL=C links/two first 'é ε.BNF'
                links/two first missing.bnf; echo $?
                """))
        .isEqualTo("S : ε\n2\n");
  }
}
