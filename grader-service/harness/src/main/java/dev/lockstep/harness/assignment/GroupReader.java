package dev.lockstep.harness.assignment;

import dev.lockstep.harness.compare.Marking;
import dev.lockstep.harness.files.FileTree;
import dev.lockstep.harness.phase.Phase;
import dev.lockstep.harness.phase.Phases;
import dev.lockstep.harness.pipeline.Pipeline;
import dev.lockstep.harness.pipeline.Rejects;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads one entry of {@code groups}. */
record GroupReader(
    Settings top, FileTree files, Marking common, PipelineReader pipelines, SecretFiles secrets) {
  static final List<String> KEYS =
      List.of(
          "name",
          "phase",
          "pipeline",
          "tests",
          "exclude",
          "points",
          "hidden",
          "scoring",
          "columns",
          "options",
          "efficiency",
          "generate",
          "expect",
          "answers",
          "recorded",
          "companions",
          "libraries",
          "compare",
          "cases",
          "errors",
          "ignore",
          "ignoreExit",
          "faultMessage");
  private static final String ALL_OR_NOTHING = "all-or-nothing";

  /** Empty if its phase or pipeline is wrong, since all else depends on those. */
  Optional<Group> read(Settings group) {
    String name = group.text("name");
    if (!name.matches("[^./\\\\][^/\\\\]{0,59}")) {
      group.blame(
          "name", "a group's name must have at most 60 characters, no slash and no leading dot");
    }
    BigDecimal points = group.number("points", 0, 1_000_000);
    boolean hidden = group.flag("hidden", false);
    boolean allOrNothing =
        group.has("scoring")
            && group
                .choice("scoring", List.of("proportional", ALL_OR_NOTHING))
                .equals(ALL_OR_NOTHING);
    var comparing = new JudgingReader(top, group, pipelines);
    Optional<Phase> named = phase(group, comparing);
    Optional<Pipeline> called =
        group.has("pipeline") ? pipelines.of(group) : named.map(Phase::defaultPipeline);
    if (named.isEmpty() || called.isEmpty()) {
      return Optional.empty();
    }
    Phase phase = named.get();
    var expect = new Expectations(group, files, secrets);
    Group.Origin origin = origin(group, phase, expect, comparing.way());
    Judging judging = comparing.judging(phase, origin == Group.Origin.BUILT_IN);
    Pipeline pipeline = withUsualRejection(called.get(), phase, judging);
    Map<String, Object> published = new LinkedHashMap<>();
    var source =
        new TestSource(
            group, phase, pipeline, judging, marking(group, pipeline, origin), origin, hidden);
    List<Group.Test> tests =
        comparing.way().equals("junit")
            ? ReportedCases.read(source, files, published)
            : new TestReader(source, files, expect, secrets).read(published);
    comparing.publish(published);
    var read =
        new Group(
            name,
            phase,
            pipeline,
            judging,
            origin,
            points,
            hidden,
            allOrNothing,
            efficiency(group, phase, pipeline),
            tests,
            published);
    GroupChecks.check(group, read, comparing.way());
    return Optional.of(read);
  }

  private static Optional<Phase> phase(Settings group, JudgingReader comparing) {
    if (group.has("phase")) {
      return Phases.named(group.choice("phase", Phases.names()))
          .map(phase -> group.has("compare") ? phase.comparedBy(comparing.comparison()) : phase);
    }
    if (!group.has("pipeline") && !group.isBlamed("pipeline")) {
      group.blame("phase", "'phase' is missing. A group needs a 'phase', a 'pipeline', or both");
    }
    return Optional.ofNullable(group.optionalText("pipeline"))
        .map(name -> Phase.ofCourse(name, comparing.comparison()));
  }

  private Group.Origin origin(Settings group, Phase phase, Expectations expect, String way) {
    if (expect.givesAnswers() || way.equals("junit")) {
      return Group.Origin.WRITTEN;
    } else if (top.has("reference") || top.isBlamed("reference")) {
      return Group.Origin.REFERENCE;
    } else if (group.flag("recorded", top.flag("recorded", false))) {
      return Group.Origin.RECORDED;
    } else if (phase.isBuiltIn()) {
      return Group.Origin.BUILT_IN;
    } else if (!way.equals("checker") && !group.has("expect")) {
      group.blame(
          "expect",
          "this group has no source of right answers. Add 'expect' to it, "
              + "or a 'reference' to the assignment");
    }
    return Group.Origin.WRITTEN;
  }

  /**
   * A built-in phase rejects with status 1. Where a course names a pattern for diagnostics and no
   * status, its compiler rejects by printing one.
   */
  private static Pipeline withUsualRejection(Pipeline pipeline, Phase phase, Judging judging) {
    if (pipeline.lastToReject() < 0 && judging.errors().pattern() != null) {
      return pipeline.rejectingAt(0, new Rejects(Set.of(0), true));
    }
    var one = new Rejects(Set.of(1), false);
    return phase.isBuiltIn()
        ? pipeline.rejectingAt(0, one).rejectingAt(pipeline.steps().size() - 1, one)
        : pipeline;
  }

  private Marking marking(Settings group, Pipeline pipeline, Group.Origin origin) {
    if (!pipeline.callsRunScript() && origin != Group.Origin.BUILT_IN) {
      group.noteUnused(
          "options", "they are passed only to ./run. Write them in the step's command");
    }
    return new Marking(
        group.texts("options").stream().flatMap(text -> Stream.of(text.split(" +", -1))).toList(),
        common.dialect(),
        group.flag("columns", false),
        common.allowUnfair(),
        common.tmExtensions(),
        origin != Group.Origin.BUILT_IN);
  }

  private static Group.@Nullable Efficiency efficiency(
      Settings group, Phase phase, Pipeline pipeline) {
    if (!group.has("efficiency")) {
      return null;
    }
    if (!phase.hasCost()
        && (phase.isBuiltIn() || pipeline.steps().stream().allMatch(step -> step.cost() == null))) {
      group.blame(
          "efficiency",
          "only a group of the phase 'tm', 'allocate' or 'optimise', or one with no phase and a step with 'cost', can score efficiency");
    }
    Settings efficiency = group.section("efficiency", List.of("share", "within"));
    return new Group.Efficiency(
        efficiency.number("share", 0, 1),
        efficiency.has("within") ? efficiency.number("within", 0.1, 1_000) : BigDecimal.ONE);
  }
}
