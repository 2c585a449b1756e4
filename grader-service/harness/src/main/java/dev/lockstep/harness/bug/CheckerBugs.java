package dev.lockstep.harness.bug;

import static dev.lockstep.harness.bug.ProgramBugs.BRACES;
import static dev.lockstep.harness.bug.ProgramBugs.C_MINUS;
import static dev.lockstep.harness.bug.ProgramBugs.EVERY;
import static dev.lockstep.harness.bug.ProgramBugs.VC;

import dev.lockstep.compiler.problem.Code;
import dev.lockstep.compiler.problem.Problem;
import dev.lockstep.compiler.source.Source;
import dev.lockstep.compiler.syntax.Tree;
import dev.lockstep.harness.compare.Answer;
import dev.lockstep.harness.compare.Question;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Bugs of checkers and their symbol tables. */
final class CheckerBugs {
  private static final Set<String> VARIABLES = Set.of("var", "array", "param", "array-param");

  private CheckerBugs() {}

  static List<Bug> all() {
    return List.of(
        missing(
            "undeclared-accepted",
            "a name need not be declared in a scope that is still open",
            BRACES,
            Code.UNDECLARED),
        missing(
            "redeclaration-accepted",
            "a name may be declared twice in one scope",
            BRACES,
            Code.REDECLARED),
        missing(
            "void-variable-accepted",
            "a variable may be void",
            BRACES,
            Code.VOID_VARIABLE,
            Code.VOID_ARRAY),
        missing(
            "argument-count-unchecked",
            "the number of arguments is not checked",
            BRACES,
            Code.TOO_MANY_ARGUMENTS,
            Code.TOO_FEW_ARGUMENTS),
        missing(
            "argument-type-unchecked",
            "the types of arguments are not checked",
            BRACES,
            Code.ARGUMENT_TYPE),
        missing(
            "return-unchecked",
            "a return need not match its function's result type",
            BRACES,
            Code.RETURN_TYPE),
        missing(
            "kinds-of-name-unchecked",
            "scalars, arrays and functions are not distinguished",
            BRACES,
            Code.NOT_A_SCALAR,
            Code.NOT_AN_ARRAY,
            Code.NOT_A_FUNCTION),
        missing(
            "main-unchecked",
            "main may be missing or wrong",
            BRACES,
            Code.NO_MAIN,
            Code.WRONG_MAIN),
        missing(
            "void-value-accepted", "a void call may be used as a value", C_MINUS, Code.VOID_VALUE),
        missing(
            "operands-unchecked",
            "operators take operands of any type",
            Set.of("tny", "vc"),
            Code.OPERAND_TYPES,
            Code.OPERAND_TYPE),
        missing(
            "condition-unchecked",
            "a condition may be a number",
            Set.of("tny", "vc"),
            Code.CONDITION_TYPE),
        missing(
            "assignment-unchecked",
            "any value may be assigned",
            Set.of("tny", "vc"),
            Code.ASSIGNMENT_TYPE,
            Code.ELEMENT_TYPE),
        missing("break-anywhere", "break and continue need no loop", VC, Code.OUTSIDE_LOOP),
        new Bug(
            "hiding-refused",
            "an inner declaration may not hide an outer one",
            Set.of("check"),
            BRACES,
            CheckerBugs::refusingHiding),
        listing(
            "empty-scopes-dropped",
            "a block that declares nothing gets no scope",
            BRACES,
            scope ->
                scope.children().stream()
                    .filter(child -> !child.label().equals("scope") || child.children().size() > 1)
                    .toList()),
        listing(
            "symbols-sorted",
            "a scope lists its names in alphabetical order",
            EVERY,
            scope ->
                scope.children().stream()
                    .sorted(Comparator.comparing(CheckerBugs::nameOf))
                    .toList()));
  }

  static Bug missing(String name, String description, Set<String> extensions, Code... overlooked) {
    Set<String> ids = Arrays.stream(overlooked).map(Code::id).collect(Collectors.toSet());
    return new Bug(
        name,
        description,
        Set.of("check"),
        extensions,
        question ->
            ProgramBugs.frontEnd(question).check(question.source()).errors().stream()
                .map(Problem::diagnostic)
                .filter(error -> !ids.contains(error.code()))
                .findFirst()
                .map(error -> ProgramBugs.rejected(question.source(), "", error))
                .orElse(Answer.done("")));
  }

  private static Answer refusingHiding(Question question) {
    Source source = question.source();
    return ProgramBugs.answer(
        source,
        ProgramBugs.frontEnd(question).check(source),
        checked ->
            firstHiding(checked.symbols(), Set.of())
                .map(
                    inner ->
                        ProgramBugs.rejected(
                            source,
                            "",
                            Code.REDECLARED.at(inner.span(), nameOf(inner), "or an outer one")))
                .orElse(Answer.done("")));
  }

  private static Optional<Tree> firstHiding(Tree scope, Set<String> outer) {
    Set<String> visible = new HashSet<>(outer);
    for (Tree entry : scope.children()) {
      boolean hides = VARIABLES.contains(entry.label()) && !visible.add(nameOf(entry));
      Optional<Tree> found =
          entry.label().equals("scope")
              ? firstHiding(entry, visible)
              : Optional.of(entry).filter(same -> hides);
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }

  /** The level sorts before every name, and inner scopes after. */
  private static String nameOf(Tree entry) {
    return entry.isAtom()
        ? ""
        : entry.label().equals("scope") ? "~" : entry.children().get(1).label();
  }

  private static Bug listing(
      String name, String description, Set<String> extensions, Function<Tree, List<Tree>> entries) {
    return new Bug(
        name,
        description,
        Set.of("symbols"),
        extensions,
        question ->
            ProgramBugs.answer(
                question.source(),
                ProgramBugs.frontEnd(question).check(question.source()),
                checked -> Answer.done(relisted(checked.symbols(), entries).toString())));
  }

  private static Tree relisted(Tree tree, Function<Tree, List<Tree>> entries) {
    return tree.label().equals("scope") && !tree.isAtom()
        ? Tree.list(
            "scope",
            tree.span(),
            entries.apply(tree).stream().map(entry -> relisted(entry, entries)).toList())
        : tree;
  }
}
