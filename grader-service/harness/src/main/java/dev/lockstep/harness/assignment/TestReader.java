package dev.lockstep.harness.assignment;

import static java.util.stream.Collectors.toSet;

import dev.lockstep.compiler.source.Source;
import dev.lockstep.harness.compare.Extras;
import dev.lockstep.harness.compare.Question;
import dev.lockstep.harness.files.FileTree;
import dev.lockstep.harness.files.PathText;
import dev.lockstep.harness.phase.Phase;
import dev.lockstep.harness.text.Printable;
import dev.lockstep.harness.text.Spelling;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Makes a group's tests from its files and its generators. */
final class TestReader {
  /**
   * Each case holds its own copy, so one large file that many tests share could fill the memory.
   */
  private static final int MOST_CASE_MB = 64;

  private final TestSource source;
  private final Settings group;
  private final FileTree files;
  private final TestBytes bytes;
  private final Expectations expect;
  private final SecretFiles secrets;
  private final Map<String, Settings> corrections;
  private final Companions beside;
  private long caseBytes;

  TestReader(TestSource source, FileTree files, Expectations expect, SecretFiles secrets) {
    this.source = source;
    this.group = source.group();
    this.files = files;
    this.bytes = new TestBytes(files, group.problems());
    this.expect = expect;
    this.secrets = secrets;
    this.corrections =
        group.named("answers", Stream.concat(Stream.of("skip"), Facts.ANSWERS.stream()).toList());
    this.beside = new Companions(source, bytes, expect, secrets);
  }

  /**
   * Also says, in the settings for a kit, how the tests are laid out if that is not the usual way.
   */
  List<Group.Test> read(Map<String, Object> published) {
    int errorsBefore = group.problems().count();
    var finder = new TestFinder(group, files, source.hidden(), expect.suffixes());
    List<Group.Test> tests = new ArrayList<>();
    for (TestFile file : finder.find()) {
      tests.addAll(casesOf(file));
      if (caseBytes > MOST_CASE_MB << 20) {
        group.blame(
            "tests",
            "the inputs and answers of this group's cases are larger than the limit of "
                + MOST_CASE_MB
                + " MB. A file counts once for each case that uses it");
        return List.of();
      }
    }
    expect.finish();
    if (group.has("generate")) {
      tests.addAll(
          GeneratedTests.read(
              group.section("generate", GeneratedTests.KEYS), source.phase(), source.marking()));
    }
    checkNames(tests);
    if (tests.isEmpty() && group.problems().count() == errorsBefore) {
      group.blame(
          "tests", "the group is empty: 'tests' must name a folder of test files, or a glob");
    }
    for (String key : List.of("companions", "libraries")) {
      group.texts(key).stream()
          .filter(beside::matchedNothing)
          .forEach(
              glob ->
                  group.note(
                      key,
                      "the glob "
                          + Printable.quote(glob)
                          + " in '"
                          + key
                          + "' matches no file for any test."));
      group.copy(key, published);
    }
    if (!finder.isPlain() || Stream.of("expect", "companions", "libraries").anyMatch(group::has)) {
      published.put(
          "tests",
          finder.sourcesOf(
              tests.stream().map(Group.Test::path).filter(Objects::nonNull).collect(toSet())));
    }
    if (source.origin() == Group.Origin.BUILT_IN) {
      Map<String, Object> answers = new LinkedHashMap<>();
      tests.stream()
          .filter(Group.Test::corrected)
          .forEach(test -> group.anyKeys("answers").copy(test.name(), answers));
      if (!answers.isEmpty()) {
        published.put("answers", answers);
      }
    }
    return List.copyOf(tests);
  }

  private void checkNames(List<Group.Test> tests) {
    Set<String> names = new LinkedHashSet<>();
    for (Group.Test test : tests) {
      if (!names.add(test.name())) {
        group.blame("tests", "the group has two tests named " + Printable.quote(test.name()));
      }
    }
    corrections.forEach(
        (name, unused) ->
            group.blame(
                "answers",
                "the group has no test named "
                    + Printable.quote(name)
                    + Spelling.nearest(name, List.copyOf(names))
                        .map(near -> "; did you mean '" + near + "'?")
                        .orElse("")));
  }

  private List<Group.Test> casesOf(TestFile file) {
    secrets.addTest(file.path(), source);
    CommentRules.Stripped stripped =
        expect.strip(Printable.decode(bytes.test(file.path(), source.phase(), source.marking())));
    byte[] text = Printable.encode(stripped.text());
    String extension = extension(file.path());
    FileTree companions = beside.filesOf(file, "companions");
    FileTree libraries = beside.filesOf(file, "libraries");
    List<Group.Test> tests = new ArrayList<>();
    for (Expectations.Case each : expect.casesOf(file, stripped.facts(), source)) {
      String name = PathText.join(file.name(), each.input());
      caseBytes += each.facts().size();
      Settings correction = corrections.remove(name);
      Facts answer = correction == null ? each.facts() : factsOf(correction);
      Optional<String> flaw =
          each.facts().flaw(source.phase()).or(() -> answer.flaw(source.phase()));
      if (flaw.isPresent()) {
        group.problems().add(file.path(), lineOfExit(stripped), flaw.get());
      } else if (!answer.flag("skip")) {
        boolean isWritten = correction != null || source.origin() == Group.Origin.WRITTEN;
        var question =
            new Question(
                source.phase().name(),
                extension,
                text,
                Printable.encode(each.facts().text("stdin")),
                isWritten ? source.marking().withOwnAnswers() : source.marking(),
                new Extras(each.facts().text("args"), companions, libraries));
        tests.add(
            new Group.Test(
                name,
                file.path(),
                each.input(),
                question,
                isWritten ? answer.expected(source) : null,
                correction != null));
      }
    }
    return tests;
  }

  private static int lineOfExit(CommentRules.Stripped stripped) {
    return stripped.facts().stream()
        .filter(fact -> fact.key().equals("exit"))
        .mapToInt(CommentRules.Stated::line)
        .max()
        .orElse(1);
  }

  private static Facts factsOf(Settings correction) {
    var facts = new Facts();
    Stream.of("rejected", "skip").forEach(key -> correction.flag(key, false));
    correction.keys().forEach(key -> facts.addText(key, correction.verbatim(key)));
    return facts;
  }

  private String extension(String path) {
    String extension = Source.extensionOf(path);
    Phase phase = source.phase();
    if (!source.marking().ownReference() && !phase.extensions().contains(extension)) {
      group
          .problems()
          .add(
              path,
              1,
              "the phase '%s' takes .%s files"
                  .formatted(phase.name(), String.join(", .", new TreeSet<>(phase.extensions()))));
    } else if (!extension.matches(phase.isBuiltIn() ? "\\w{1,16}" : "[\\w+-]{0,16}")) {
      group.problems().add(path, 1, "a test needs an extension of letters and digits");
    }
    return phase.isBuiltIn() ? extension : path.substring(path.length() - extension.length());
  }
}
