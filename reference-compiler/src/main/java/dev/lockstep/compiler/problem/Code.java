package dev.lockstep.compiler.problem;

import static dev.lockstep.compiler.source.Diagnostic.Kind.LEXICAL;
import static dev.lockstep.compiler.source.Diagnostic.Kind.SEMANTIC;
import static dev.lockstep.compiler.source.Diagnostic.Kind.SYNTAX;

import dev.lockstep.compiler.source.Diagnostic;
import dev.lockstep.compiler.source.Span;
import java.util.Locale;

/** Every diagnostic about a program. The names, in lower case with hyphens, are stable. */
public enum Code {
  STRAY_CHARACTER(LEXICAL, "%s starts no token%s"),
  UNCLOSED_COMMENT(LEXICAL, "this comment is never closed"),
  UNCLOSED_STRING(LEXICAL, "this string is not closed on its line"),
  UNKNOWN_ESCAPE(LEXICAL, "unknown escape '%s'; the escapes are \\b \\f \\n \\r \\t \\' \\\" \\\\"),

  UNEXPECTED_TOKEN(SYNTAX, "expected %s, but found %s%s"),
  TOO_DEEP(SYNTAX, "the program nests too deeply here: %s"),

  UNDECLARED(SEMANTIC, "'%s' is not declared%s"),
  REDECLARED(SEMANTIC, "'%s' is already declared in this scope, %s"),
  VOID_VARIABLE(SEMANTIC, "'%s' cannot be void: only a function's result can"),
  VOID_ARRAY(SEMANTIC, "'%s' cannot be an array of void"),
  EMPTY_ARRAY(SEMANTIC, "the array '%s' needs at least one element"),
  UNSIZED_ARRAY(SEMANTIC, "the array '%s' needs a size or an initialiser"),
  LIST_FOR_SCALAR(SEMANTIC, "'%s' is not an array, so it cannot start as a list in braces"),
  SCALAR_FOR_ARRAY(SEMANTIC, "'%s' is an array, so its initialiser must be a list in braces"),
  TOO_MANY_ELEMENTS(SEMANTIC, "'%s' has room for %s, but the initialiser has %s"),
  ELEMENT_TYPE(SEMANTIC, "an element of '%s' must be %s, but this is %s"),
  LITERAL_RANGE(SEMANTIC, "this literal is too large: the largest %s is %s"),
  NOT_A_SCALAR(SEMANTIC, "'%s' is %s"),
  NOT_AN_ARRAY(SEMANTIC, "'%s' is not an array, so it cannot have a subscript"),
  NOT_A_FUNCTION(SEMANTIC, "'%s' is a variable, so it cannot be called"),
  NOT_ASSIGNABLE(SEMANTIC, "only a variable or an array element can be assigned to"),
  VOID_VALUE(SEMANTIC, "this call has no value: the function is void"),
  ASSIGNMENT_TYPE(SEMANTIC, "cannot assign %s to %s"),
  OPERAND_TYPES(SEMANTIC, "'%s' cannot be applied to %s and %s"),
  OPERAND_TYPE(SEMANTIC, "'%s' cannot be applied to %s"),
  SUBSCRIPT_TYPE(SEMANTIC, "a subscript must be int, but this one is %s"),
  CONDITION_TYPE(SEMANTIC, "the condition of '%s' must be boolean, but this is %s"),
  WRITE_TYPE(SEMANTIC, "'write' takes an int, but this is %s"),
  ARGUMENT_TYPE(SEMANTIC, "argument %s of '%s' must be %s, but this is %s"),
  TOO_MANY_ARGUMENTS(SEMANTIC, "too many arguments: '%s' takes %s, but is given %s"),
  TOO_FEW_ARGUMENTS(SEMANTIC, "too few arguments: '%s' takes %s, but is given %s"),
  RETURN_TYPE(SEMANTIC, "'%s' returns %s, but this statement returns %s"),
  OUTSIDE_LOOP(SEMANTIC, "'%s' is not inside a loop"),
  CALL_OF_MAIN(SEMANTIC, "'main' cannot be called"),
  NO_MAIN(SEMANTIC, "%s"),
  WRONG_MAIN(SEMANTIC, "'main', on line %s, must be declared as %s"),
  TOO_LARGE(SEMANTIC, "%s"),

  UNREACHABLE(SEMANTIC, "this statement follows a return, so it never runs"),
  MISSING_RETURN(SEMANTIC, "'%s' can reach its end without returning a value"),
  UNKNOWN_CLASS(SEMANTIC, "there is no class '%s'"),
  CYCLIC_INHERITANCE(SEMANTIC, "the class '%s' is its own ancestor"),
  RESERVED_NAME(SEMANTIC, "Java does not allow this use of the name '%s': %s"),
  OVERLOADED(
      SEMANTIC,
      "'%s' must have the parameters (%s), as in the class '%s': there is no overloading"),
  OVERRIDE_RESULT(SEMANTIC, "'%s' overrides a method that returns %s, so it cannot return %s"),
  NO_SUCH_MEMBER(SEMANTIC, "%s has no %s"),
  NOT_IN_MAIN(SEMANTIC, "'%s' cannot be used in 'main'"),
  OCTAL_DIGIT(SEMANTIC, "a number that starts with 0 is octal, so it cannot have an 8 or a 9"),
  UNASSIGNED(SEMANTIC, "'%s' may not have been assigned before this use"),
  NEVER_REACHED(SEMANTIC, "this statement can never run, because %s");

  private final Diagnostic.Kind kind;
  private final String format;

  Code(Diagnostic.Kind kind, String format) {
    this.kind = kind;
    this.format = format;
  }

  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public Diagnostic at(Span place, Object... details) {
    boolean warns = this == UNREACHABLE || this == MISSING_RETURN;
    return new Diagnostic(
        warns ? Diagnostic.Severity.WARNING : Diagnostic.Severity.ERROR,
        kind,
        id(),
        place.start(),
        place.length(),
        String.format(Locale.ROOT, format, details));
  }
}
