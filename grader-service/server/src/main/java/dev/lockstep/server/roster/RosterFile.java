package dev.lockstep.server.roster;

import dev.lockstep.server.account.Accounts;
import dev.lockstep.server.course.Person;
import dev.lockstep.server.web.Refusal;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The people in a table.
 *
 * @param ignored the headings that were not used
 * @param canvasColumns the assignment headings, if the table is Canvas's gradebook
 */
record RosterFile(
    TableFile table, List<Entry> entries, List<String> ignored, List<String> canvasColumns) {
  private static final int MAX_CELL = 200;
  private static final List<String> USERNAME =
      List.of("username", "user name", "sis login id", "login id", "login", "netid", "user");
  private static final List<String> EMAIL =
      List.of("email", "email address", "e mail", "e mail address", "mail");
  private static final List<String> NAME = List.of("name", "full name", "student", "student name");
  private static final List<String> FIRST_NAME = List.of("first name", "firstname", "given name");
  private static final List<String> LAST_NAME =
      List.of("last name", "lastname", "surname", "family name");
  private static final List<String> SECTION = List.of("section", "group", "groups");
  private static final List<String> NUMBER =
      List.of("student number", "sis user id", "id number", "student id");

  /** A row: a person, and what is wrong with them if anything is. */
  record Entry(int row, Person person, String error) {}

  static RosterFile read(byte[] bytes, @Nullable Charset codePage) {
    TableFile table =
        TableFile.read(bytes, codePage, Stream.concat(USERNAME.stream(), EMAIL.stream()).toList());
    boolean canvas = table.column(List.of("sis login id")) >= 0;
    Columns columns =
        new Columns(
            table.column(USERNAME),
            table.column(EMAIL),
            table.column(NAME),
            table.column(FIRST_NAME),
            table.column(LAST_NAME),
            table.column(SECTION),
            table.column(NUMBER),
            canvas ? table.column(List.of("id")) : -1);
    List<Entry> entries = new ArrayList<>();
    Map<String, Integer> seen = new HashMap<>();
    for (TableFile.Row row : table.rows()) {
      Person person = columns.person(row);
      boolean repeatsHeadings = row.cells().equals(table.headings());
      if (!repeatsHeadings && !(canvas && isCanvasFurniture(person))) {
        Integer earlier = seen.putIfAbsent(person.username(), row.number());
        entries.add(new Entry(row.number(), person, errorIn(row, table, person, earlier)));
      }
    }
    List<String> unused =
        IntStream.range(0, table.headings().size())
            .filter(column -> !columns.uses(column))
            .mapToObj(table.headings()::get)
            .filter(heading -> !heading.isEmpty())
            .toList();
    return new RosterFile(
        table,
        entries,
        unused,
        unused.stream().filter(h -> canvas && h.matches(".* \\(\\d+\\)")).toList());
  }

  /** False if email addresses are used as usernames. */
  boolean hasUsernames() {
    return table.column(USERNAME) >= 0;
  }

  /** Canvas adds rows for posting policy and points, and the account behind its Student View. */
  private static boolean isCanvasFurniture(Person person) {
    if (person.username().isEmpty() && person.canvasId().isEmpty()) {
      return person.name().isEmpty() || person.name().equalsIgnoreCase("Points Possible");
    }
    return person.name().matches("(?i)Student, Test|Test Student")
        && person.studentNumber().isEmpty();
  }

  private static String errorIn(
      TableFile.Row row, TableFile table, Person person, @Nullable Integer earlier) {
    if (row.cells().stream().skip(table.headings().size()).anyMatch(cell -> !cell.isEmpty())) {
      return "It has more cells than there are headings. A name with a comma needs quotes.";
    }
    if (row.cells().stream().anyMatch(cell -> cell.chars().anyMatch(Character::isISOControl))) {
      return "A cell contains a control character.";
    }
    if (person.username().isEmpty()) {
      return "It has no username.";
    }
    try {
      Accounts.validUsername(person.username());
    } catch (Refusal e) {
      return e.getMessage();
    }
    if (earlier != null) {
      return "The same username is in row " + earlier + ".";
    }
    if (!person.email().isEmpty() && !person.email().matches("[^@\\s]+@[^@\\s]+")) {
      return "\"" + person.email() + "\" is not an email address.";
    }
    if (Stream.of(person.username(), person.studentNumber(), person.canvasId())
        .anyMatch(id -> id.matches("(?i)\\d[.,]\\d+e\\+\\d+"))) {
      return "A spreadsheet has rounded an id. Format that column as text, and save it again.";
    }
    return Stream.of(
                person.name(),
                person.email(),
                person.section(),
                person.studentNumber(),
                person.canvasId())
            .anyMatch(cell -> cell.length() > MAX_CELL)
        ? "A cell is longer than " + MAX_CELL + " characters."
        : "";
  }

  private record Columns(
      int username,
      int email,
      int name,
      int firstName,
      int lastName,
      int section,
      int number,
      int canvasId) {

    /** Moodle's export has no usernames, so there the email address serves as one. */
    Person person(TableFile.Row row) {
      return new Person(
          Accounts.normalise(row.cell(username >= 0 ? username : email)),
          name >= 0 ? row.cell(name) : (row.cell(firstName) + " " + row.cell(lastName)).strip(),
          row.cell(email),
          row.cell(section),
          id(row.cell(number)),
          id(row.cell(canvasId)));
    }

    /** A script that reads a column with gaps as numbers writes 9001 as 9001.0. */
    private static String id(String cell) {
      return cell.replaceFirst("^(\\d+)[.,]00?$", "$1");
    }

    boolean uses(int column) {
      return List.of(username, email, name, firstName, lastName, section, number, canvasId)
          .contains(column);
    }
  }
}
