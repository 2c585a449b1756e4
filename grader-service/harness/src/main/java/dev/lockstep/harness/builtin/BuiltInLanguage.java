package dev.lockstep.harness.builtin;

import dev.lockstep.compiler.language.FrontEnd;
import dev.lockstep.compiler.language.Language;
import dev.lockstep.harness.feature.Construct;
import dev.lockstep.harness.feature.Trait;
import dev.lockstep.harness.generate.LanguageGenerators;
import dev.lockstep.harness.shrink.LanguageCuts;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** A built-in programming language, in one dialect. */
public abstract class BuiltInLanguage implements LanguageGenerators, LanguageCuts {
  private final Language language;
  private final List<String> switches;
  private final Set<Construct> constructs = EnumSet.noneOf(Construct.class);
  private final Set<Trait> traits = EnumSet.noneOf(Trait.class);

  BuiltInLanguage(Language language, List<String> dialect) {
    this.language = language;
    this.switches = language.dialects().stream().filter(dialect::contains).toList();
  }

  final void declare(Construct... more) {
    constructs.addAll(List.of(more));
  }

  final void declare(Trait... more) {
    traits.addAll(List.of(more));
  }

  final void declareIfOn(String dialectSwitch, Construct construct) {
    if (switches.contains(dialectSwitch)) {
      constructs.add(construct);
    }
  }

  final void declareIfOn(String dialectSwitch, Trait trait) {
    if (switches.contains(dialectSwitch)) {
      traits.add(trait);
    }
  }

  @Override
  public final String id() {
    return language.name() + switches;
  }

  @Override
  public final FrontEnd frontEnd() {
    return FrontEnd.inDialects(language, switches);
  }

  @Override
  public final boolean has(Construct construct) {
    return constructs.contains(construct);
  }

  @Override
  public final boolean has(Trait trait) {
    return traits.contains(trait);
  }
}
