package dev.lockstep.server.doctor;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lockstep.server.web.Formats;
import java.io.IOException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.function.Supplier;

/** Whether the clock can be trusted. It decides who is late, and when a worker counts as dead. */
public final class ClockChecks {
  private static final Duration MOST_SKEW = Duration.ofSeconds(2);
  private static final String REMEDY =
      "Turn on time synchronisation: sudo timedatectl set-ntp true";

  private ClockChecks() {}

  static Finding against(Supplier<Instant> database, Clock clock) {
    Instant before = clock.instant();
    Instant theirs = database.get();
    Instant after = clock.instant();
    if (theirs.isBefore(before.minus(MOST_SKEW)) || theirs.isAfter(after.plus(MOST_SKEW))) {
      Duration ahead = Duration.between(theirs, after);
      return Finding.failed(
          "clock",
          "This machine is %d seconds %s the database.\n%s, on both machines."
              .formatted(
                  ahead.abs().toSeconds(), ahead.isNegative() ? "behind" : "ahead of", REMEDY));
    }
    return Finding.ok("clock", "It agrees with the database's.");
  }

  /** Asks systemd, where there is one. No time server is contacted. */
  public static Finding synchronisation() {
    return switch (askSystemd()) {
      case "yes" -> Finding.ok("clock", "It is synchronised with a time server.");
      case "no" ->
          Finding.warning(
              "clock",
              "It is not synchronised with a time server, so deadlines will drift.\n" + REMEDY);
      default ->
          Finding.warning(
              "clock",
              "It says "
                  + Formats.exactTime(Instant.now(), ZoneId.systemDefault())
                  + ". This machine does not say whether it follows a time server.\nCompare it with a clock that you trust.");
    };
  }

  private static String askSystemd() {
    try {
      Process process =
          new ProcessBuilder("timedatectl", "show", "--property=NTPSynchronized", "--value")
              .redirectError(ProcessBuilder.Redirect.DISCARD)
              .start();
      return new String(process.getInputStream().readAllBytes(), UTF_8).strip();
    } catch (IOException notInstalled) {
      return "";
    }
  }
}
