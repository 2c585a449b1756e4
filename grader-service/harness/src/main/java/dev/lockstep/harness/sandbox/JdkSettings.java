package dev.lockstep.harness.sandbox;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The files outside a JDK without which it does not start. Distributions link its settings to
 * {@code /etc}, and Red Hat's include the machine's crypto policy from there.
 */
final class JdkSettings {
  /** Red Hat's JDKs before 25 read it with no line in their settings that says so. */
  private static final Path CRYPTO_POLICIES = Path.of("/etc/crypto-policies");

  private static final Pattern INCLUDE =
      Pattern.compile("(?m)^[ \\t]*include[ \\t=:]+(/[^\\s$]+)[ \\t]*$");
  private static final int MOST_DEPTH = 6;

  private final Path home;
  private final Set<Path> outside = new LinkedHashSet<>();

  private JdkSettings(Path home) {
    this.home = home;
  }

  /** Some may not exist. */
  static List<Path> outside(Path home) throws IOException {
    var settings = new JdkSettings(home.toRealPath());
    settings.outside.add(CRYPTO_POLICIES);
    if (Files.isDirectory(home.resolve("conf"))) {
      settings.visit(settings.home.resolve("conf"), 0);
    }
    return List.copyOf(settings.outside);
  }

  /** The folder "management" is skipped, because it can hold passwords. */
  private void visit(Path path, int depth) throws IOException {
    if (depth > MOST_DEPTH || !Files.isReadable(path) || path.endsWith("management")) {
      return;
    }
    if (Files.isDirectory(path)) {
      try (Stream<Path> children = Files.list(path)) {
        for (Path child : children.sorted().toList()) {
          visit(child, depth + 1);
        }
      }
    } else if (Files.isRegularFile(path)) {
      note(path.toRealPath());
      for (MatchResult include :
          INCLUDE.matcher(Files.readString(path, ISO_8859_1)).results().toList()) {
        Path included = Path.of(include.group(1)).normalize();
        note(included);
        visit(included, depth + 1);
      }
    }
  }

  private void note(Path file) {
    if (!file.startsWith(home) && outside.stream().noneMatch(file::startsWith)) {
      outside.add(file);
    }
  }
}
