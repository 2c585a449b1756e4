package dev.lockstep.harness.grade;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.compiler.codegen.RunTimeSupport;
import dev.lockstep.compiler.codegen.TmGenerator;
import dev.lockstep.compiler.ir.Lowering;
import dev.lockstep.compiler.ir.TacModule;
import dev.lockstep.compiler.language.FrontEnd;
import dev.lockstep.compiler.language.Language;
import dev.lockstep.compiler.run.Execution;
import dev.lockstep.compiler.run.Limits;
import dev.lockstep.compiler.source.Source;
import dev.lockstep.compiler.tm.TmLoader;
import dev.lockstep.harness.Fixtures;
import dev.lockstep.harness.assignment.Group;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The catalogue's bugs have no memory to run out of, so here the collector itself is broken. */
class CollectorAssignmentTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
      while (block != heapTop) {|    int size = sizeOf(block);|    if (memory[block] != 0) { => while (block != heapTop) { int size = sizeOf(block); memory[block] = 1; {
      while (frame != memory[0]) => if (frame != memory[0])
      visitFields(block, true); => ;
      visitRoots(frame, false); => ;
      if (memory[block] != 0) visitFields(block, false); => ;
      address = address - 1) memory[address] = 0; => address = address - 1) if (address < block + 2) memory[address] = 0;
      for (i = 0; i < memory[shape + 1] => for (i = 1; i < memory[shape + 1]
      for (i = 0; i != size; => for (i = 0; i != size - 1;
      if (memory[block] == 0) { => {
      """)
  void visibleAndHiddenTestsBothCatchABrokenCollector(String right, String wrong) throws Exception {
    String text = RunTimeSupport.text().text();
    assertThat(text).containsOnlyOnce(right.replace('|', '\n'));
    Source broken = Source.of("collector.vc", text.replace(right.replace('|', '\n'), wrong));
    var support = new RunTimeSupport(lowered(Language.VC, broken), broken, false);
    Suite suite = Fixtures.shipped("garbage-collector");

    for (Group group : suite.assignment().groups()) {
      boolean caught =
          group.tests().stream()
              .map(suite::key)
              .anyMatch(
                  key -> {
                    Source source = key.question().source();
                    String code =
                        TmGenerator.withObjects(
                                lowered(Language.MINI_JAVA, source), source, support)
                            .text();
                    Execution run =
                        TmLoader.load(code, TmLoader.InstructionSet.STANDARD)
                            .orElseThrow()
                            .run("", new Limits(20_000_000, 8192, 1 << 16));
                    return !run.output().equals(key.expected().answer().out());
                  });
      assertThat(caught).as(group.name()).isEqualTo(group.name().startsWith("collection"));
    }
  }

  private static TacModule lowered(Language language, Source source) {
    return Lowering.lower(FrontEnd.of(language).check(source).orElseThrow().program());
  }
}
