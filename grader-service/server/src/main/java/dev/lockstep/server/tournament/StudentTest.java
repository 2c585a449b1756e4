package dev.lockstep.server.tournament;

import dev.lockstep.harness.text.Printable;
import dev.lockstep.harness.tournament.Referee;
import java.math.BigDecimal;
import java.util.List;

/**
 * A test that a student has sent.
 *
 * @param reason why it is invalid, for its author
 * @param staffReason the same for staff; it may quote the course's own reference
 * @param catalogued the catalogue's bugs that it catches
 * @param excluded whether staff have taken it out of the scoring
 * @param caught how many classmates' compilers fail it
 * @param share its part of the bugs that it catches
 */
record StudentTest(
    long id,
    long authorId,
    Referee.Entry entry,
    State state,
    String reason,
    String staffReason,
    List<String> catalogued,
    boolean excluded,
    int caught,
    double share,
    boolean isCopy) {
  static final int MOST_BYTES = 8_000;

  enum State {
    CHECKING,
    VALID,
    INVALID,
    /** Our own failure, which costs no check. */
    UNCHECKED,
    WITHDRAWN
  }

  public boolean isScored() {
    return state == State.VALID && !excluded;
  }

  /** Whether it takes one of its author's places. */
  public boolean isLive() {
    return state == State.CHECKING || state == State.VALID;
  }

  public String text() {
    return Printable.block(Printable.decode(entry.file()), MOST_BYTES);
  }

  public String input() {
    return Printable.block(Printable.decode(entry.stdin()), MOST_BYTES);
  }

  public BigDecimal bugs() {
    return Rules.rounded(share);
  }
}
