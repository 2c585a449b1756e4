package dev.lockstep.harness.assignment;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lockstep.compiler.source.Source;
import dev.lockstep.harness.compare.Marking;
import dev.lockstep.harness.files.FileTree;
import dev.lockstep.harness.phase.Phase;
import dev.lockstep.harness.phase.Phases;
import dev.lockstep.harness.text.Printable;
import java.util.Arrays;
import java.util.Optional;

/** Reads the files of tests, within the limit on their size. */
record TestBytes(FileTree files, Problems problems) {
  private static final int MAX_TEST_BYTES = 1 << 20;

  byte[] raw(String path) {
    byte[] bytes = files.bytes(path).orElseThrow();
    if (bytes.length > MAX_TEST_BYTES) {
      problems.add(path, 1, "larger than the limit of 1 MB for a test");
      return new byte[0];
    }
    return bytes;
  }

  /**
   * As it is, unless a mark at its start says that an editor saved it as UTF-16 or marked UTF-8.
   */
  String text(String path) {
    byte[] bytes = raw(path);
    return hasWideMark(bytes)
        ? Source.decodeVerbatim(path, bytes).text()
        : Printable.decode(bytes).replaceFirst("^\uFEFF", "");
  }

  /** What an editor may have done to an answer's file, so that no right output equals it. */
  Optional<String> oddity(String path) {
    String text = text(path);
    if (text.contains("\r") && !text.contains("\n")) {
      return Optional.of("ends its lines with carriage returns alone, so it counts as one line");
    }
    return encodingOddity(text);
  }

  static Optional<String> encodingOddity(String text) {
    byte[] bytes = Printable.encode(text);
    return Arrays.equals(bytes, new String(bytes, UTF_8).getBytes(UTF_8))
        ? Optional.empty()
        : Optional.of("is not UTF-8, so a program must print the same bytes");
  }

  /** Decoded however it was saved, with plain line ends. */
  String normalised(String path) {
    return Source.decode(path, raw(path)).text();
  }

  /**
   * Line ends and odd bytes are part of a programming language's rules, so a program is passed on
   * as it is unless it is UTF-16. How a grammar's author saved it should not matter to a student.
   */
  byte[] test(String path, Phase phase, Marking marking) {
    if (!marking.ownReference() && !Phases.PROGRAMS.contains(Source.extensionOf(path))) {
      return normalised(path).getBytes(UTF_8);
    }
    byte[] bytes = raw(path);
    // A course's own pipeline may take binary files.
    boolean wide =
        phase.isBuiltIn()
            ? bytes.length > 1 && (bytes[0] == 0 || bytes[1] == 0 || (bytes[0] & 0xFE) == 0xFE)
            : hasWideMark(bytes);
    return wide ? Source.decodeVerbatim(path, bytes).text().getBytes(UTF_8) : bytes;
  }

  /** As it is, unless it is marked as UTF-16. Then it is turned into UTF-8. */
  byte[] unlessWide(String path) {
    byte[] bytes = raw(path);
    return hasWideMark(bytes) ? Source.decodeVerbatim(path, bytes).text().getBytes(UTF_8) : bytes;
  }

  private static boolean hasWideMark(byte[] bytes) {
    return bytes.length > 1 && (bytes[0] & 0xFE) == 0xFE && (bytes[0] ^ bytes[1]) == 1;
  }
}
