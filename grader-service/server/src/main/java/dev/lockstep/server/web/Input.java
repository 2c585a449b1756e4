package dev.lockstep.server.web;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeParseException;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Checks what people type into forms. Each failure names the field and says what it takes. */
public final class Input {
  private Input() {}

  /** Text that must be there, without the blanks around it. */
  public static String text(String field, String value, int maxLength) {
    String text = value.strip();
    if (text.isEmpty()) {
      throw Refusal.invalid(field + " is needed.");
    }
    if (text.length() > maxLength) {
      throw Refusal.invalid(field + " is longer than " + maxLength + " characters.");
    }
    return text;
  }

  /** A name that can be used in an address. */
  public static String slug(String field, String value) {
    String name = text(field, value, 60);
    if (!name.matches("[A-Za-z0-9][A-Za-z0-9_-]*")) {
      throw Refusal.invalid(
          field + " \"" + name + "\" may contain only letters, digits, - and _, as in lab-1.");
    }
    return name;
  }

  /** A whole number within bounds. */
  public static int number(String field, String value, int least, int most) {
    String digits = value.strip();
    if (!digits.matches("\\d{1,9}")
        || Integer.parseInt(digits) < least
        || Integer.parseInt(digits) > most) {
      throw Refusal.invalid(field + " must be a whole number from " + least + " to " + most + ".");
    }
    return Integer.parseInt(digits);
  }

  /** Points with at most two decimals, which may have a sign and a decimal comma. */
  public static BigDecimal points(String field, String value) {
    String number = value.strip().replace('−', '-').replace(',', '.');
    if (!number.matches("[+-]?\\d{1,9}(\\.\\d{1,2})?")) {
      throw Refusal.invalid(field + " must be a number such as 7.5, with at most two decimals.");
    }
    return new BigDecimal(number);
  }

  /** Text that may be left out. */
  public static String optionalText(String field, String value, int maxLength) {
    return value.isBlank() ? "" : text(field, value, maxLength);
  }

  /** Refuses a step that cannot be undone, unless the name of what it ends was typed. */
  public static void confirmation(String typed, String name) {
    if (!typed.strip().equals(name)) {
      throw Refusal.invalid("Type " + name + " to confirm. Nothing has changed.");
    }
  }

  /** A time zone such as {@code Europe/Berlin}. */
  public static ZoneId zone(String value) {
    if (!ZoneId.getAvailableZoneIds().contains(value.strip())) {
      throw Refusal.invalid("\"" + value + "\" is not a time zone such as America/Toronto.");
    }
    return ZoneId.of(value.strip());
  }

  /**
   * A date and time on the clocks of a zone; null if blank. When the clocks go back and an hour
   * comes twice, it is the later time.
   */
  public static @Nullable Instant time(String field, String value, ZoneId zone) {
    if (value.isBlank()) {
      return null;
    }
    LocalDateTime local;
    try {
      local = LocalDateTime.parse(value.strip().replace(' ', 'T'));
    } catch (DateTimeParseException e) {
      throw Refusal.invalid(field + " must be a date and time such as 2030-03-01 23:59.");
    }
    if (local.getYear() < 2000 || local.getYear() > 2999) {
      throw Refusal.invalid(
          field + " has the year " + local.getYear() + ", but must be from 2000 to 2999.");
    }
    if (zone.getRules().getValidOffsets(local).isEmpty()) {
      throw Refusal.invalid(field + " falls in the hour that the clocks skip in " + zone + ".");
    }
    return local.withSecond(0).withNano(0).atZone(zone).withLaterOffsetAtOverlap().toInstant();
  }

  /** A day of the calendar. */
  public static LocalDate date(String field, String value) {
    String complaint = field + " must be a date such as 2030-09-02.";
    if (!value.strip().matches("2\\d{3}-.*")) {
      throw Refusal.invalid(complaint);
    }
    try {
      return LocalDate.parse(value.strip());
    } catch (DateTimeParseException e) {
      throw Refusal.invalid(complaint);
    }
  }

  /** The constant that a form or file names, in any case and with - for _. */
  public static <E extends Enum<E>> E choice(String field, String value, Class<E> type) {
    for (E constant : type.getEnumConstants()) {
      if (constant.name().equalsIgnoreCase(value.strip().replace('-', '_'))) {
        return constant;
      }
    }
    String choices = Stream.of(type.getEnumConstants()).map(Formats::label).collect(joining(", "));
    throw Refusal.invalid(field + " must be one of: " + choices + ".");
  }
}
