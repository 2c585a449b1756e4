package dev.lockstep.harness.coverage;

import dev.lockstep.harness.builtin.BuiltIns;
import dev.lockstep.harness.compare.FrontEnds;
import dev.lockstep.harness.compare.Question;
import dev.lockstep.harness.feature.Feature;
import dev.lockstep.harness.feature.Vocabulary;
import dev.lockstep.harness.text.Printable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** A test of an assignment, under the name by which its author knows it. */
public record Sample(String name, boolean hidden, Question question) {
  /** One list for each phase of each built-in language. Other tests are left out. */
  static Collection<List<Sample>> bySubject(List<Sample> samples) {
    Map<String, List<Sample>> lists = new LinkedHashMap<>();
    for (Sample sample : samples) {
      Question question = sample.question();
      if (FrontEnds.of(question).isPresent() && sample.vocabulary().isPresent()) {
        lists
            .computeIfAbsent(
                question.phase() + " " + question.extension(), key -> new ArrayList<>())
            .add(sample);
      }
    }
    return lists.values();
  }

  Optional<Vocabulary> vocabulary() {
    return BuiltIns.vocabulary(
        question.extension(), question.marking().dialect(), question.phase());
  }

  Set<Feature> features() {
    return vocabulary()
        .orElseThrow()
        .featuresOf(question.file(), Printable.decode(question.stdin()));
  }
}
