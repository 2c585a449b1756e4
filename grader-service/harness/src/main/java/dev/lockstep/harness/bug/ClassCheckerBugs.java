package dev.lockstep.harness.bug;

import static dev.lockstep.harness.bug.ProgramBugs.MINI_JAVA;

import dev.lockstep.compiler.problem.Code;
import dev.lockstep.compiler.source.Diagnostic;
import dev.lockstep.compiler.source.Source;
import dev.lockstep.harness.builtin.BuiltIns;
import dev.lockstep.harness.compare.Answer;
import dev.lockstep.harness.feature.Feature;
import java.util.List;
import java.util.Set;

/** Bugs of MiniJava checkers: rules that they leave out, and valid programs that they refuse. */
final class ClassCheckerBugs {
  private ClassCheckerBugs() {}

  static List<Bug> all() {
    return List.of(
        missing(
            "unknown-class-accepted", "a type need not be a declared class", Code.UNKNOWN_CLASS),
        missing("cycle-accepted", "a class may be its own ancestor", Code.CYCLIC_INHERITANCE),
        missing(
            "overloading-accepted",
            "an overriding method may have other parameters",
            Code.OVERLOADED),
        missing(
            "override-result-unchecked",
            "an overriding method may return any type",
            Code.OVERRIDE_RESULT),
        missing(
            "unknown-method-accepted",
            "a call may name a method that its class lacks",
            Code.NO_SUCH_MEMBER),
        missing("this-in-main", "main may use this and its argument", Code.NOT_IN_MAIN),
        missing(
            "unassigned-accepted", "a local may be read before it is assigned", Code.UNASSIGNED),
        missing(
            "unreachable-accepted", "a statement may follow an endless loop", Code.NEVER_REACHED),
        missing("member-twice", "a class or a method may declare a name twice", Code.REDECLARED),
        missing(
            "unknown-variable-accepted",
            "a name need not be a variable or a field",
            Code.UNDECLARED),
        missing(
            "any-reference-fits",
            "assignments, arguments and results are not checked",
            Code.ASSIGNMENT_TYPE,
            Code.ARGUMENT_TYPE,
            Code.RETURN_TYPE),
        missing(
            "method-arguments-uncounted",
            "a method takes any number of arguments",
            Code.TOO_FEW_ARGUMENTS,
            Code.TOO_MANY_ARGUMENTS),
        missing(
            "booleans-are-ints",
            "operators and conditions take any type",
            Code.OPERAND_TYPES,
            Code.OPERAND_TYPE,
            Code.CONDITION_TYPE),
        missing(
            "subscripts-unchecked",
            "anything can have a subscript, of any type",
            Code.NOT_AN_ARRAY,
            Code.SUBSCRIPT_TYPE),
        refusing(
            "later-parent-refused", "a parent must be declared before its child", "extends.later"),
        refusing("field-hiding-refused", "a field may not hide an ancestor's", "hidden-field"),
        refusing("local-hiding-refused", "a variable may not hide a field", "variable-hides-field"),
        refusing(
            "inherited-field-unknown",
            "names are not looked up in the ancestors",
            "inherited-field"),
        refusing(
            "narrower-result-refused",
            "an overriding method must return the very same class",
            "override.narrower-result"));
  }

  private static Bug missing(String name, String description, Code... overlooked) {
    return CheckerBugs.missing(name, description, MINI_JAVA, overlooked);
  }

  /** A checker that finds an error in every valid program with the feature. */
  private static Bug refusing(String name, String description, String feature) {
    return new Bug(
        name,
        description,
        Set.of("check"),
        MINI_JAVA,
        question -> {
          Source source = question.source();
          boolean has =
              BuiltIns.vocabulary("mj", question.marking().dialect(), "check")
                  .orElseThrow()
                  .featuresOf(question.file(), "")
                  .stream()
                  .map(Feature::id)
                  .anyMatch(feature::equals);
          Diagnostic wrong = Diagnostic.error(Diagnostic.Kind.SEMANTIC, 0, 1, description);
          return ProgramBugs.answer(
              source,
              ProgramBugs.frontEnd(question).check(source),
              valid -> has ? ProgramBugs.rejected(source, "", wrong) : Answer.done(""));
        });
  }
}
