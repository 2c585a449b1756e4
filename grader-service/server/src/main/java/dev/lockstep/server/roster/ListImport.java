package dev.lockstep.server.roster;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toMap;

import dev.lockstep.server.course.Person;
import dev.lockstep.server.course.Visit;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.springframework.stereotype.Service;
import org.springframework.ui.Model;

/** Imports students whom another system lists, with the checks, preview and renames of a file. */
@Service
public class ListImport {
  /** The first row of a file holds its headings. */
  private static final int FIRST_ROW = 2;

  private final RosterImport importer;

  ListImport(RosterImport importer) {
    this.importer = importer;
  }

  /**
   * What an import did.
   *
   * @param usernames of the people who were not skipped, by their index in the list
   */
  public record Imported(String summary, Map<Integer, String> usernames) {}

  /**
   * Shows what an import would change. The page's form sends {@code confirm}, {@code skipRenames}
   * and the given {@code content} to the action.
   */
  public String preview(
      Visit visit, List<Person> people, String action, String content, Model model) {
    RosterFile roster = asFile(people);
    model.addAttribute("roster", roster).addAttribute("plan", importer.plan(visit, roster, true));
    model.addAttribute("action", action).addAttribute("encoded", content);
    model.addAttribute("encoding", UTF_8.name());
    return "roster/preview";
  }

  /** Imports the good rows, and skips those with errors. */
  public Imported apply(Visit visit, List<Person> people, boolean rename) {
    RosterImport.Plan plan = importer.apply(visit, asFile(people), rename);
    return new Imported(
        plan.summary(),
        plan.steps().stream()
            .filter(step -> step.action() != RosterImport.Action.ERROR)
            .collect(toMap(step -> step.row() - FIRST_ROW, step -> step.person().username())));
  }

  private static RosterFile asFile(List<Person> people) {
    StringJoiner rows = new StringJoiner("\n", "", "\n");
    rows.add("username,name,email,student number");
    for (Person person : people) {
      // A line break inside a cell would put the row numbers out of line with the list.
      rows.add(
          CSVFormat.DEFAULT.format(
              Stream.of(person.username(), person.name(), person.email(), person.studentNumber())
                  .map(cell -> cell.replaceAll("\\R", " "))
                  .toArray()));
    }
    return RosterFile.read(rows.toString().getBytes(UTF_8), null);
  }
}
