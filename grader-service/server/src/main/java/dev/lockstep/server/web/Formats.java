package dev.lockstep.server.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAccessor;
import java.util.Base64;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Numbers, times and sizes as pages write them. */
public final class Formats {
  private static final DateTimeFormatter TO_THE_MINUTE =
      DateTimeFormatter.ofPattern("EEE d MMM yyyy, HH:mm z", Locale.ENGLISH);
  private static final DateTimeFormatter TO_THE_SECOND =
      DateTimeFormatter.ofPattern("EEE d MMM yyyy, HH:mm:ss z", Locale.ENGLISH);

  Formats() {}

  /** A score without needless zeros, or a dash for none. */
  public static String points(@Nullable BigDecimal points) {
    return points == null ? "–" : points.stripTrailingZeros().toPlainString();
  }

  /** Points that are added or taken away, such as {@code +5} or {@code −2.5}. */
  public static String signed(BigDecimal points) {
    return (points.signum() < 0 ? "−" : "+") + points(points.abs());
  }

  /** An instant on the clocks of a zone, or in UTC. */
  public static String time(TemporalAccessor time, @Nullable ZoneId zone) {
    return TO_THE_MINUTE.format(
        Instant.from(time).atZone(requireNonNullElse(zone, ZoneId.of("UTC"))));
  }

  /** The same with its second, for an arrival or a cut-off. */
  public static String exactTime(TemporalAccessor time, ZoneId zone) {
    return TO_THE_SECOND.format(Instant.from(time).atZone(zone));
  }

  /** Such as {@code 3 Mar}. */
  public static String day(Instant time, ZoneId zone) {
    return DateTimeFormatter.ofPattern("d MMM", Locale.ENGLISH).format(time.atZone(zone));
  }

  /** An instant for the {@code datetime} attribute. */
  public static String iso(TemporalAccessor time) {
    return Instant.from(time).truncatedTo(ChronoUnit.SECONDS).toString();
  }

  /** The value of a {@code datetime-local} field. */
  public static String field(@Nullable Instant time, ZoneId zone) {
    return time == null
        ? ""
        : LocalDateTime.ofInstant(time, zone).truncatedTo(ChronoUnit.MINUTES).toString();
  }

  /** Such as {@code 1 day} or {@code 2 days}. */
  public static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  /** Such as {@code 12 B} or {@code 3.4 kB}. */
  public static String size(long bytes) {
    if (bytes < 1000) {
      return bytes + " B";
    }
    return bytes < 1_000_000
        ? String.format(Locale.ROOT, "%.1f kB", bytes / 1e3)
        : String.format(Locale.ROOT, "%.1f MB", bytes / 1e6);
  }

  /** A constant as the API spells it, such as {@code build-failed}. */
  public static String label(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** A constant as words, such as {@code build failed}. */
  public static String words(Enum<?> constant) {
    return label(constant).replace('-', ' ');
  }

  /** A picture that an {@code img} can show, in which no script would run. */
  public static String dataUrl(String svg) {
    return "data:image/svg+xml;base64," + Base64.getEncoder().encodeToString(svg.getBytes(UTF_8));
  }
}
