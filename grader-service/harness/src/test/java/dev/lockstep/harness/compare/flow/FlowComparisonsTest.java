package dev.lockstep.harness.compare.flow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.compiler.dataflow.ProcedureFlow;
import dev.lockstep.compiler.ir.TacParser;
import dev.lockstep.compiler.run.Limits;
import dev.lockstep.harness.bug.Bug;
import dev.lockstep.harness.bug.Bugs;
import dev.lockstep.harness.compare.Answer;
import dev.lockstep.harness.compare.Comparison;
import dev.lockstep.harness.compare.Marker;
import dev.lockstep.harness.compare.OutputKey;
import dev.lockstep.harness.compare.layout.LayoutComparison;
import dev.lockstep.harness.phase.Phases;
import dev.lockstep.harness.report.Verdict;
import dev.lockstep.harness.text.Printable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class FlowComparisonsTest {
  private static final String SUM =
      """
      global g
      proc sum(n, step)
        s := 0
      label again
        if n < 1 goto done
        s := s + n
        n := n - step
        goto again
      label done
        g := s
      end
      proc main
      end
      """;

  @Test
  void blocksMayHaveAnyNamesAndOrder() throws Exception {
    var marker = new Marker("blocks tac", SUM);
    marker.accepts(
        "proc main:\nproc sum :\r\nz: 10-10 -> exit\nloop:5 - 5 -> z, body\nbody: 6-8 -> loop\n0: 3-3 -> loop\n");
    assertThat(marker.fault(marker.model().replace("6-8 -> B2", "6-8 -> B2 B4")))
        .isEqualTo(
            "In 'sum': After line 8, control goes to line 5. Your block 'B3' goes to line 10 or line 5.");
    assertThat(marker.fault(marker.model().replace("5-5", "5-8")))
        .contains("because it follows a jump or a return");
    assertThat(marker.fault(marker.model() + "B9: 12-12 -> exit"))
        .contains("No block starts at line 12");
    assertThat(marker.fault("")).contains("no heading");
    assertThat(marker.judge(marker.model().replace("-> B2", "-> B7")).verdict())
        .isEqualTo(Verdict.MALFORMED);
  }

  @Test
  void aWrongLiveSetIsExplainedByAPath() throws Exception {
    var marker = new Marker("liveness tac", SUM);
    assertThat(
            marker.fault(
                marker
                    .model()
                    .replace("6-8 in: n s step out: n s step", "6-8 in: n s step out: n s")))
        .isEqualTo(
            "In 'sum': 'step' is live after line 8, but it is missing from your set. Line 7 reads it, and nothing assigns it first on the path through lines 5-5, 6-7.");
    assertThat(marker.fault(marker.model().replace("3-3 in:", "3-3 in: s")))
        .contains("Line 3 assigns it before anything reads it");
    assertThat(marker.fault(marker.model().replace("in: s out:", "in: s out: g")))
        .contains("Globals");
  }

  @Test
  void anyValidAllocationPassesAndItsSpillsAreItsCost() throws Exception {
    var marker = new Marker("allocate tac --registers 2", SUM);
    String spilling = "proc sum:\nn spill\ns r0\nstep r1\ng spill\nproc main:\n";
    marker.accepts(spilling);
    assertThat(new AllocationComparison().cost(marker.question(), spilling)).hasValue(4);
    assertThat(new AllocationComparison().cost(marker.question(), marker.model())).hasValue(1);
    assertThat(marker.fault(spilling.replace("s r0", "s r1")))
        .isEqualTo(
            "In 'sum': 's' and 'step' share r1, but line 3 assigns 's' while 'step' is still live.");
    assertThat(marker.fault(spilling.replace("n spill", "n r1"))).contains("both are parameters");
    assertThat(marker.fault(spilling.replace("n spill", "n r2")))
        .contains("the last register is r1");
    assertThat(marker.fault(spilling.replace("g spill", "g r1")))
        .contains("cannot have a register");
    assertThat(marker.fault(spilling.replace("n spill\n", ""))).contains("no line for 'n'");
  }

  /** The oracle is the meaning: give each register one name, and run the code. */
  @Test
  void anAllocationThatPassesRunsRightly() throws Exception {
    Random random = new Random(2);
    int refused = 0;
    for (int seed = 0; seed < 40; seed++) {
      var marker =
          new Marker(Marker.generated("compiled-code", "allocate tac --registers 3", seed));
      String input = Printable.decode(marker.question().stdin());
      String code = marker.question().source().text();
      marker.accepts(marker.model());
      for (int change = 0; change < 5; change++) {
        List<String> lines = new ArrayList<>(marker.model().lines().toList());
        int victim = random.nextInt(lines.size());
        lines.set(
            victim, lines.get(victim).replaceFirst(" (r\\d|spill)$", " r" + random.nextInt(3)));
        String allocation = String.join("\n", lines);
        if (marker.judge(allocation).passed()) {
          assertThat(run(inRegisters(code, allocation), input))
              .as(code + allocation)
              .isEqualTo(run(code, input));
        } else {
          refused++;
        }
      }
    }
    assertThat(refused).isPositive();
  }

  private static String run(String code, String input) {
    return TacParser.load(code)
        .orElseThrow()
        .run(input, Limits.DEFAULT.withSteps(1_000_000))
        .output();
  }

  private static String inRegisters(String code, String allocation) {
    String[] places = allocation.split("proc \\S+:");
    String[] parts = code.split("(?m)^(?=proc )");
    var renamed = new StringBuilder();
    int number = 0;
    for (String part : parts) {
      if (!part.startsWith("proc ")) {
        renamed.append(part);
        continue;
      }
      Map<String, String> registers = new HashMap<>();
      Pattern.compile("(\\S+) r(\\d)")
          .matcher(++number < places.length ? places[number] : "")
          .results()
          .forEach(each -> registers.put(each.group(1), "reg." + each.group(2)));
      ProcedureFlow flow =
          new ProcedureFlow(TacParser.readLines(code).orElseThrow().get(number - 1));
      String heading = part.substring(0, part.indexOf('\n') + 1);
      renamed.append(heading);
      flow.namesOf(flow.liveSets().in(0)).stream()
          .filter(registers::containsKey)
          .forEach(name -> renamed.append(registers.get(name) + " := " + name + "\n"));
      for (String line : part.substring(heading.length()).split("\n")) {
        renamed
            .append(
                line.startsWith("  local")
                    ? line
                    : Pattern.compile("[\\w.]+")
                        .matcher(line)
                        .replaceAll(word -> registers.getOrDefault(word.group(), word.group())))
            .append('\n');
      }
    }
    return renamed.toString();
  }

  @Test
  void aWrongLayoutIsToldTheRule() throws Exception {
    var marker = new Marker("layout h", "struct S { char c; int *p; short a[3]; };");
    marker.accepts(Marker.shuffled(marker.model().lines().toList(), new Random(1)));
    assertThat(marker.fault(marker.model().replace("S.p 8", "S.p 1")))
        .isEqualTo(
            "'S.p' is at offset 8, not 1. The fields before it end at 1, and its alignment is 8.");
    assertThat(marker.fault(marker.model().replace("S 24", "S 22")))
        .contains("Its fields end at 22");
    assertThat(marker.fault(marker.model() + "S.x 0 1")).contains("no line for 'S.x'");
  }

  @Test
  void aCoursesOwnLayoutMayBeForAnotherMachine() throws Exception {
    String narrow = "struct S 8 4\nS.c 0 1\nS.p 4 4\n";
    OutputKey key =
        new LayoutComparison()
            .key(
                Marker.question("layout h", "struct S { char c; int *p; };", ""),
                Answer.done(narrow));
    assertThat(key.judge(narrow).passed()).isTrue();
    assertThat(key.judge(narrow.replace("p 4 4", "p 8 8")).message())
        .isEqualTo("The line for 'S.p' should have 4 4.");
  }

  @Test
  void aCoursesOwnAnswerThatBreaksOurRulesIsRefused() {
    for (String phase : List.of("blocks", "liveness", "allocate")) {
      Comparison comparison = Phases.named(phase).orElseThrow().comparison();
      assertThatThrownBy(
              () ->
                  comparison.key(
                      Marker.question(phase + " tac", SUM, ""),
                      Answer.done("proc sum:\nproc main:\n")))
          .hasMessageContaining("the expected answer would not pass");
    }
  }

  @Test
  void codeThatReadsAnUnsetLocalIsNoTestOfAnOptimiser() {
    assertThatThrownBy(
            () -> new Marker("optimise tac", "proc main\nlocal x\nparam x\ncall output\nend"))
        .hasMessageContaining("before it is assigned");
  }

  @Test
  void eachCataloguedBugFailsSomeGeneratedInputAndTheReferenceNone() throws Exception {
    for (String command : List.of("blocks tac", "liveness tac", "allocate tac", "layout h")) {
      List<Marker> markers = new ArrayList<>();
      for (int seed = 0; seed < 60; seed++) {
        markers.add(
            new Marker(
                Marker.generated(
                    command.endsWith("tac") ? "flow-graphs" : "structs", command, seed)));
        markers.get(seed).accepts(markers.get(seed).model());
      }
      List<Bug> bugs =
          Bugs.all().stream().filter(bug -> bug.phases().contains(command.split(" ")[0])).toList();
      assertThat(bugs)
          .isNotEmpty()
          .allSatisfy(
              bug ->
                  assertThat(
                          markers.stream()
                              .map(
                                  marker -> marker.passes(bug.compiler().apply(marker.question()))))
                      .as(bug.name())
                      .contains(true, false));
    }
  }
}
