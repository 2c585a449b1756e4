package dev.lockstep.server.leaderboard;

import dev.lockstep.server.database.Secrets;
import java.util.List;

/** Names that hide a student, and stay the same while the salt does. */
final class Pseudonyms {
  private static final List<String> COLOURS =
      List.of(
          "Amber Black Blue Brown Copper Coral Golden Green Grey Indigo Olive Orange Purple Red Silver White"
              .split(" "));
  private static final List<String> THINGS =
      List.of(
          "Array Block Branch Frame Grammar Heap Label Lexer Loop Parser Queue Register Stack Symbol Token Tree"
              .split(" "));

  private Pseudonyms() {}

  /** Such as {@code Amber Parser 4821}. */
  static String of(String salt, long accountId) {
    long hash = Long.parseLong(Secrets.hash(salt + " " + accountId).substring(0, 12), 16);
    return "%s %s %d"
        .formatted(
            COLOURS.get((int) (hash % COLOURS.size())),
            THINGS.get((int) (hash / COLOURS.size() % THINGS.size())),
            1_000 + hash / COLOURS.size() / THINGS.size() % 9_000);
  }
}
