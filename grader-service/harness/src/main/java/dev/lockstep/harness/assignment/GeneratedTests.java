package dev.lockstep.harness.assignment;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lockstep.harness.builtin.BuiltIns;
import dev.lockstep.harness.compare.Marking;
import dev.lockstep.harness.compare.Question;
import dev.lockstep.harness.generate.Generated;
import dev.lockstep.harness.generate.Generator;
import dev.lockstep.harness.generate.Generators;
import dev.lockstep.harness.phase.Phase;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.TreeSet;
import org.apache.commons.codec.digest.DigestUtils;

/** Questions from the generators: those that a group asks for, and more like a given one. */
public final class GeneratedTests {
  static final List<String> KEYS = List.of("count", "seed", "language", "kind");

  private GeneratedTests() {}

  /** Reads a group's {@code generate} section. */
  static List<Group.Test> read(Settings settings, Phase phase, Marking marking) {
    if (marking.ownReference()) {
      settings.blame("count", "there are no generators for a course's own language");
      return List.of();
    }
    settings.text("count");
    int count = settings.whole("count", 1, 1_000, 0);
    String seed = settings.text("seed");
    String extension = settings.choice("language", List.copyOf(new TreeSet<>(phase.extensions())));
    var blank = new Question(phase.name(), extension, new byte[0], new byte[0], marking);
    List<Generators.Kind> all = BuiltIns.GENERATORS.forExtension(extension);
    List<String> named = settings.choices("kind", all.stream().map(Generators.Kind::name).toList());
    List<Generators.Kind> kinds =
        named.isEmpty()
            ? kindsFor(blank)
            : all.stream().filter(kind -> named.contains(kind.name())).toList();
    if (kinds.isEmpty()) {
      settings.blame(
          "language",
          "there is no generator of ." + extension + " files for '" + phase.name() + "'");
      return List.of();
    }
    List<Group.Test> tests = new ArrayList<>();
    for (int number = 1; number <= count; number++) {
      Question question = generate(kinds.get(number % kinds.size()), blank, random(seed, number));
      tests.add(new Group.Test(name(number), null, question));
    }
    return tests;
  }

  public static String name(int number) {
    return "generated-%03d".formatted(number);
  }

  /** Hashed, so that a released case reveals nothing about the seed or any other case. */
  public static Random random(String seed, int number) {
    return new Random(ByteBuffer.wrap(DigestUtils.sha256(seed + "/" + number)).getLong());
  }

  /** Whether there is a generator for every kind of file in a group. */
  public static boolean canImitate(Group group) {
    return group.tests().stream().noneMatch(test -> kindsFor(test.question()).isEmpty());
  }

  public static boolean canImitate(Question example) {
    return !kindsFor(example).isEmpty();
  }

  /** A fresh question of the same phase and language. */
  public static Question imitate(Question example, Random random) {
    List<Generators.Kind> kinds = kindsFor(example);
    return generate(kinds.get(random.nextInt(kinds.size())), example, random);
  }

  /** The same, but also from the kinds that serve only to look for bugs. */
  public static Question hunt(Question example, Random random) {
    List<Generators.Kind> kinds = new ArrayList<>(kindsFor(example));
    BuiltIns.GENERATORS.forExtension(example.extension()).stream()
        .filter(kind -> kind.huntedIn().contains(example.phase()))
        .forEach(kinds::add);
    return generate(kinds.get(random.nextInt(kinds.size())), example, random);
  }

  private static List<Generators.Kind> kindsFor(Question question) {
    return BuiltIns.GENERATORS.forExtension(question.extension()).stream()
        .filter(
            kind -> !question.marking().ownReference() && kind.phases().contains(question.phase()))
        .toList();
  }

  private static Question generate(Generators.Kind kind, Question like, Random random) {
    Marking marking = like.marking();
    Generated input =
        kind.generator()
            .generate(
                random,
                new Generator.Request(
                    like.extension(), like.phase(), marking.options(), marking.dialect()));
    return like.withInput(input.file().getBytes(UTF_8), input.stdin().getBytes(UTF_8));
  }
}
