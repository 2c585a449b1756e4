import dev.lockstep.compiler.language.Language;
import java.io.ByteArrayOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * The targets of {@code bench/fuzz}. A target is a list of readers, of which an input's first byte
 * picks one.
 */
public final class Fuzz {
  private static List<FuzzReader> readers = List.of();

  private Fuzz() {}

  /** Writes a target's first inputs into a folder. */
  public static void main(String[] arguments) throws Exception {
    fuzzerInitialize(arguments);
    for (int number = 0; number < readers.size(); number++) {
      for (byte[] seed : readers.get(number).seeds().get()) {
        ByteArrayOutputStream input = new ByteArrayOutputStream();
        input.write(number);
        input.write(seed);
        Files.write(
            Path.of(arguments[1], number + "-" + Arrays.hashCode(seed)), input.toByteArray());
      }
    }
  }

  public static void fuzzerInitialize(String[] arguments) throws Exception {
    readers =
        switch (arguments[0]) {
          case "programs" -> Stream.of(Language.values()).map(ProgramTargets::program).toList();
          case "generated" -> ProgramTargets.generated();
          case "minijava" -> ProgramTargets.miniJava();
          case "flow" -> CommandTargets.flow();
          case "layout" -> List.of(CommandTargets.refc("layout a.h"), CommandTargets.lookup());
          case "jasmin" -> List.of(CommandTargets.jasmin());
          case "textbook" -> CommandTargets.textbook();
          case "code" -> CommandTargets.code();
          case "grammars" -> CommandTargets.grammars();
          case "patterns" ->
              Stream.of("min-dfa a.re", "match a.re", "compare a.re", "rounds a.re", "scan a.l")
                  .map(CommandTargets::refc)
                  .toList();
          case "answers" -> AnswerTargets.answers();
          case "storage-answers" -> AnswerTargets.ofStorageAndFlow();
          case "settings" -> List.of(UploadTargets.settings());
          case "archives" -> List.of(UploadTargets.archives());
          case "zip-names" -> List.of(UploadTargets.zipNames());
          case "exercise-answers" -> AnswerTargets.ofExercises();
          case "comparisons" -> ComparisonTargets.comparisons();
          case "exceptions" -> List.of(ComparisonTargets.exceptions());
          case "course-settings" -> CourseTargets.settings();
          case "course-tests" -> CourseTargets.testsAndAnswers();
          case "course-grammars" -> CourseTargets.grammars();
          case "drafts" -> DraftTargets.drafts();
          case "similar" -> SimilarTargets.sources();
          case "compiled" -> List.of(SimilarTargets.compiled());
          case "service" -> ServiceTargets.all();
          default -> throw new IllegalArgumentException("no target " + arguments[0]);
        };
  }

  public static void fuzzerTestOneInput(byte[] input) throws Exception {
    if (input.length > 0) {
      readers
          .get((input[0] & 0xff) % readers.size())
          .action()
          .read(Arrays.copyOfRange(input, 1, input.length));
    }
  }
}
