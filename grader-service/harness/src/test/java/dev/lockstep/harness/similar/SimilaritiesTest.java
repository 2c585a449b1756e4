package dev.lockstep.harness.similar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lockstep.harness.Fixtures;
import dev.lockstep.harness.files.RefusedException;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class SimilaritiesTest {
  private static final String STARTER = code(-1, 60);

  /** Functions that are the same for a seed, and unlike those of any other seed. */
  static String code(int seed, int functions) {
    var random = new Random(seed);
    var text = new StringBuilder();
    for (int f = 0; f < functions; f++) {
      text.append("int f").append(f).append("(int a, int b, int c) {\n");
      for (int line = 0; line < 6; line++) {
        text.append("abc".charAt(random.nextInt(3))).append(" = a");
        for (int term = 0; term < 6; term++) {
          text.append(" ").append("+-*/&|".charAt(random.nextInt(6)));
          text.append(" ").append("abc".charAt(random.nextInt(3)));
        }
        text.append(";\n");
      }
      text.append("}\n");
    }
    return text.toString();
  }

  private static SourceFiles files(String text) {
    return SourceFiles.of(Fixtures.tree("main.c", text));
  }

  private static Similarities compare(ClassIndex index, int size, IntFunction<String> work)
      throws RefusedException {
    for (int i = 0; i < size; i++) {
      index.add(files(work.apply(i)));
    }
    return index.compare();
  }

  private static Similarities compare(int size, IntFunction<String> work) throws RefusedException {
    return compare(new ClassIndex(Ignored.NOTHING), size, work);
  }

  @Test
  void starterCodeIsNoEvidenceEvenBetweenTwo() throws Exception {
    var index = new ClassIndex(Ignored.NOTHING.and(Fixtures.tree("start.c", STARTER)));

    assertThat(compare(index, 2, i -> STARTER + code(i, 10)).between(0, 1)).isZero();
    assertThat(compare(2, i -> STARTER + code(i, 10)).between(0, 1)).isGreaterThan(0.8);
  }

  @Test
  void whatMostOfTheClassSharesIsNoEvidence() throws Exception {
    Similarities found = compare(20, i -> (i < 12 ? STARTER : "") + code(Math.max(1, i), 10));

    assertThat(found.between(0, 1)).isOne();
    assertThat(found.between(1, 2)).isZero();
    assertThat(
            new SharedCode(files(STARTER), files(STARTER), Ignored.read(found.ignored().bytes()))
                .matches(5))
        .isEmpty();
  }

  @Test
  void aRingIsFoundEvenIfItIsMostOfASmallClass() throws Exception {
    Similarities found = compare(8, i -> STARTER + code(Math.max(4, i), 10));

    assertThat(found.between(0, 4)).isOne();
    assertThat(found.between(5, 6)).isLessThan(0.1);
  }

  @Test
  void paddingDoesNotLowerASimilarityAndACopiedPartCountsByItsSize() throws Exception {
    List<String> work = List.of(code(1, 20), code(1, 20) + code(2, 200), code(1, 10) + code(3, 10));
    Similarities found = compare(3, work::get);

    assertThat(found.between(0, 1)).isOne();
    assertThat(found.between(2, 0)).isCloseTo(0.5, within(0.05));
  }

  @Test
  void oneSmallFunctionIsNotAWholeCopy() throws Exception {
    assertThat(compare(6, i -> i == 0 ? code(1, 1) : code(i, 60)).between(0, 1)).isLessThan(0.1);
  }

  @Test
  void workFromOutsideIsComparedWithEveryone() throws Exception {
    double[] found =
        compare(12, i -> STARTER + code(i, 10)).to(files(STARTER + code(7, 10) + code(99, 90)));

    assertThat(found[7]).isOne();
    assertThat(DoubleStream.of(found).sum()).isOne();
  }

  @Test
  void aFullIndexComparesASample() throws Exception {
    IntFunction<String> work = i -> code(i / 2, 100) + code(100 + i, 100);
    Similarities sampled = compare(new ClassIndex(Ignored.NOTHING, 3_000), 6, work);
    Similarities whole = compare(6, work);

    assertThat(sampled.between(4, 5))
        .isNotEqualTo(whole.between(4, 5))
        .isCloseTo(whole.between(4, 5), within(0.06));
    assertThat(sampled.to(files(work.apply(3)))[3]).isOne();
  }

  @Test
  void aMatchPairsTheRightFunctionsAndMarksTheirLines() {
    SourceFiles first = files(code(1, 2) + code(5, 1));
    SourceFiles second = SourceFiles.of(Fixtures.tree("b.c", code(5, 1) + code(2, 2)));
    var shared = new SharedCode(first, second, Ignored.NOTHING);

    List<SharedCode.Match> matches = shared.matches(10);

    assertThat(matches).hasSize(1);
    assertThat(marked(matches.get(0).first())).containsExactly(17, 18, 19, 20, 21, 22, 23);
    assertThat(marked(matches.get(0).second())).containsExactly(1, 2, 3, 4, 5, 6, 7);
    assertThat(matches.get(0).second().path()).isEqualTo("b.c");
    assertThat(shared.isMostlyIn(files(code(5, 1)))).isTrue();
    assertThat(shared.isMostlyIn(files(code(1, 2)))).isFalse();
  }

  private static List<Integer> marked(SharedCode.Excerpt excerpt) {
    return excerpt.lines().stream()
        .filter(SharedCode.Line::shared)
        .map(SharedCode.Line::number)
        .toList();
  }

  @Test
  void aPairStandsOutOnlyAboveTheSpreadOfItsClass() {
    assertThat(Distribution.of(DoubleStream.of(0.01, 0.02, 0.03, 0.04)).unusualFrom())
        .isEqualTo(25);
    Distribution alike = Distribution.of(DoubleStream.of(0.30, 0.33, 0.36, 0.39));
    assertThat(alike.median()).isEqualTo(33);
    assertThat(alike.unusualFrom()).isEqualTo(54);
  }
}
