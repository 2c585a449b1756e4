import java.util.List;

/**
 * Each reader on an awkward input and on one ten times its size. A ratio near 10 is linear. Each
 * time is the best of several runs, which all start on an empty heap. Arguments choose among the
 * sets of inputs.
 */
public final class Scaling {
  private static final List<String> SETS =
      List.of(
          "programs",
          "objects",
          "flow",
          "layout",
          "notations",
          "exercises",
          "answers",
          "formats",
          "courses",
          "submissions");

  private Scaling() {}

  public static void main(String[] arguments) throws Exception {
    System.out.printf("%-52s %9s %9s %6s%n", "input", "small ms", "large ms", "ratio");
    for (String set : arguments.length == 0 ? SETS : List.of(arguments)) {
      switch (set) {
        case "programs" -> ProgramInputs.programs();
        case "objects" -> ProgramInputs.objects();
        case "flow" -> ProgramInputs.flow();
        case "layout" -> ProgramInputs.layout();
        case "notations" -> NotationInputs.notations();
        case "exercises" -> NotationInputs.exercises();
        case "answers" -> AnswerInputs.exercises();
        case "formats" -> AnswerInputs.ownFormats();
        case "courses" -> CourseInputs.all();
        case "submissions" -> SubmissionInputs.all();
        default -> throw new IllegalArgumentException("no set " + set + " among " + SETS);
      }
    }
  }
}
