package dev.lockstep.harness.feature;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Collections.unmodifiableSet;

import dev.lockstep.compiler.interpret.Audit;
import dev.lockstep.compiler.interpret.Interpreter;
import dev.lockstep.compiler.interpret.Scoping;
import dev.lockstep.compiler.interpret.Unfair;
import dev.lockstep.compiler.run.DeepStack;
import dev.lockstep.compiler.run.Fault;
import dev.lockstep.compiler.run.Limits;
import dev.lockstep.harness.phase.Phase;
import dev.lockstep.harness.phase.Target;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The features that matter to one phase of one built-in language: their ladder, and which of them
 * an input uses. Immutable, and a pure function of the language, its dialect and the phase.
 */
public final class Vocabulary {
  private static final Map<String, Vocabulary> BUILT = new ConcurrentHashMap<>();
  private static final Limits RUNG_LIMITS = new Limits(100_000, 1 << 16, 1 << 12);

  private final LanguageFeatures language;
  private final Stage stage;
  private final Map<String, Feature> features = new LinkedHashMap<>();
  private final List<Rung> rungs = new ArrayList<>();
  private final Map<Feature, Integer> timesNeeded = new HashMap<>();

  private Vocabulary(LanguageFeatures language, Stage stage, boolean onJvm) {
    this.language = language;
    this.stage = stage;
    for (LadderFile.Candidate candidate : LadderFile.read(language, stage)) {
      AnalysedInput input = new AnalysedInput(language, stage, candidate.program().getBytes(UTF_8));
      Feature feature = candidate.feature();
      Set<String> ids = input.featureIds(candidate.stdin());
      boolean rejected = feature.isError();
      if (ids.contains(feature.id())
          && input.errors.size() == (rejected ? 1 : 0)
          && isFair(input, candidate.stdin(), onJvm)) {
        Set<Feature> needs = named(ids);
        needs.remove(feature);
        needs.forEach(need -> timesNeeded.merge(need, 1, Integer::sum));
        features.put(feature.id(), feature);
        rungs.add(
            new Rung(
                feature, candidate.program(), candidate.stdin(), unmodifiableSet(needs), rejected));
      }
    }
  }

  /** The phase is one that takes the language's programs. */
  public static Vocabulary of(LanguageFeatures language, Phase phase) {
    Stage stage = Stage.of(phase);
    boolean onJvm = phase.target() == Target.JVM;
    return BUILT.computeIfAbsent(
        language.id() + stage + onJvm,
        unbuilt -> DeepStack.call(() -> new Vocabulary(language, stage, onJvm)));
  }

  /** The most tokens that a small test has. */
  public int smallSize() {
    return language.smallSize();
  }

  /** Every feature, in the ladder's order. */
  public List<Feature> features() {
    return List.copyOf(features.values());
  }

  public Optional<Feature> feature(String id) {
    return Optional.ofNullable(features.get(id));
  }

  /**
   * The rungs, simplest first, with those of one feature together. For a phase that runs programs
   * they are all valid, since its compilers need not report errors.
   */
  public List<Rung> ladder() {
    return rungs.stream().filter(rung -> stage != Stage.RUN || !rung.rejected()).toList();
  }

  /**
   * The rungs that are to be rejected, even for a phase that runs programs. No compiler may hang on
   * one, whether or not its errors are marked.
   */
  public List<Rung> errorRungs() {
    return rungs.stream().filter(Rung::rejected).toList();
  }

  public List<Rung> rungsOf(Feature feature) {
    return rungs.stream().filter(rung -> rung.feature().equals(feature)).toList();
  }

  /** Whether it is hard to write a test without it: at least one rung in twenty needs it. */
  public boolean isBasic(Feature feature) {
    return timesNeeded.getOrDefault(feature, 0) * 20 >= rungs.size();
  }

  /** The features of any input, valid or not, in the ladder's order. */
  public Set<Feature> featuresOf(byte[] file, String stdin) {
    return DeepStack.call(() -> named(new AnalysedInput(language, stage, file).featureIds(stdin)));
  }

  private Set<Feature> named(Set<String> ids) {
    Set<Feature> named = new LinkedHashSet<>(features.values());
    named.removeIf(feature -> !ids.contains(feature.id()));
    return named;
  }

  private boolean isFair(AnalysedInput input, String stdin, boolean onJvm) {
    if (stage != Stage.RUN || input.program.isEmpty()) {
      return true;
    }
    Audit audit = new Interpreter(input.program.get(), Scoping.STATIC).audit(stdin, RUNG_LIMITS);
    return audit.unfair().stream()
            .allMatch(unfair -> !onJvm && unfair.kind() == Unfair.Kind.UNVERIFIABLE)
        && audit
            .execution()
            .fault()
            .map(Fault::kind)
            .filter(kind -> kind.isLimit() || kind == Fault.Kind.UNDEFINED)
            .isEmpty();
  }
}
