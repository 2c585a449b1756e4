package dev.lockstep.compiler.layout;

import static java.util.Objects.requireNonNull;

import dev.lockstep.compiler.source.RejectedException;
import dev.lockstep.compiler.source.Source;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;

/** Reads C declarations by recursive descent, and lays out each type as soon as it is complete. */
final class HeaderParser {
  private static final int MAX_DEPTH = 200;
  private static final Set<String> QUALIFIERS =
      Set.of("const", "volatile", "restrict", "static", "extern");
  private static final CType FUNCTION = new CType.Incomplete("a function");

  /** A name, and how its stars and brackets change the type that comes before them. */
  private record Declarator(String name, int offset, UnaryOperator<CType> derive) {}

  private final HeaderTokens in;
  private final ConstantParser constants;
  private final Map<String, CType> typedefs = BaseTypes.ofStandardHeaders();

  /** By their keyword and name, such as {@code struct S}. */
  private final Map<String, CType.Aggregate> tagged = new HashMap<>();

  private final Map<String, CType.Aggregate> listed = new LinkedHashMap<>();
  private final List<CType.Member> variables = new ArrayList<>();
  private int depth;

  HeaderParser(Source source) {
    in = new HeaderTokens(source);
    constants = new ConstantParser(in);
  }

  /** Header = { [ "typedef" ] Type [ Declarator { "," Declarator } ] ";" } */
  Header header() {
    try {
      while (!in.peek().isEmpty()) {
        boolean isTypedef = in.accept("typedef");
        CType base = type();
        for (boolean more = !in.peek().equals(";"); more; more = in.accept(",")) {
          declare(declarator(), base, isTypedef);
        }
        in.expect(";");
      }
    } catch (ArithmeticException e) {
      throw RejectedException.semantic(in.offset(), 1, "this size does not fit in 63 bits");
    }
    return new Header(List.copyOf(listed.values()), List.copyOf(variables));
  }

  private void declare(Declarator declarator, CType base, boolean isTypedef) {
    CType type = declarator.derive().apply(base);
    if (isTypedef) {
      typedefs.put(declarator.name(), type);
      if (type instanceof CType.Aggregate whole && whole.name().isEmpty()) {
        list(
            new CType.Aggregate(
                whole.keyword(),
                declarator.name(),
                whole.fields(),
                whole.size(),
                whole.alignment()),
            declarator.offset());
      }
    } else if (!(type instanceof CType.Incomplete)) {
      variables.add(new CType.Member(declarator.name(), type));
    }
  }

  /** Type = Aggregate | Enum | TYPEDEF-NAME | WORD { WORD }, with qualifiers anywhere */
  private CType type() {
    skipQualifiers();
    int start = in.offset();
    CType type;
    if (in.peek().equals("struct") || in.peek().equals("union")) {
      type = aggregate(in.take());
    } else if (in.accept("enum")) {
      type = enumeration();
    } else if (typedefs.containsKey(in.peek())) {
      type = requireNonNull(typedefs.get(in.take()));
    } else {
      List<String> words = new ArrayList<>();
      for (; BaseTypes.WORDS.contains(in.peek()); skipQualifiers()) {
        words.add(in.take());
      }
      if (words.isEmpty()) {
        throw in.expected("a type");
      }
      type =
          BaseTypes.spelt(words)
              .orElseThrow(() -> RejectedException.semantic(start, 1, "these words make no type"));
    }
    skipQualifiers();
    // A typedef may have named a struct before its definition.
    return type instanceof CType.Incomplete later && tagged.containsKey(later.description())
        ? requireNonNull(tagged.get(later.description()))
        : type;
  }

  /** Enum = "enum" ( NAME [ Enumerators ] | Enumerators ) */
  private CType enumeration() {
    boolean isNamed = in.atName();
    if (isNamed) {
      in.take();
    }
    if (!isNamed || in.peek().equals("{")) {
      constants.enumerators();
    }
    return new CType.Scalar(4);
  }

  /**
   * Aggregate = ( "struct" | "union" ) ( NAME [ Body ] | Body ), where Body = "{" { Members } "}"
   */
  private CType aggregate(String keyword) {
    int start = in.offset();
    String name = in.atName() ? in.take() : "";
    if (!name.isEmpty() && !in.peek().equals("{")) {
      return new CType.Incomplete(keyword + " " + name);
    }
    in.expect("{");
    checkDepth(++depth, in);
    List<CType.Member> members = new ArrayList<>();
    while (!in.accept("}")) {
      members(members);
    }
    depth--;
    var type = CType.Aggregate.of(keyword, name, members);
    if (type.fields().stream().map(CType.Field::name).distinct().count() < type.fields().size()) {
      throw RejectedException.semantic(
          start, name.length(), "two fields of this " + keyword + " have the same name");
    }
    if (!name.isEmpty()) {
      list(type, start);
      tagged.put(keyword + " " + name, type);
    }
    return type;
  }

  private void list(CType.Aggregate type, int offset) {
    if (listed.putIfAbsent(type.name(), type) != null) {
      throw RejectedException.semantic(
          offset, type.name().length(), "'" + type.name() + "' is defined twice");
    }
  }

  /** Members = Type [ Declarator { "," Declarator } ] ";" */
  private void members(List<CType.Member> members) {
    CType base = type();
    if (in.peek().equals(";") && base instanceof CType.Aggregate inner && inner.name().isEmpty()) {
      members.add(new CType.Member("", inner));
    }
    for (boolean more = !in.peek().equals(";"); more; more = in.accept(",")) {
      Declarator declarator = declarator();
      members.add(
          new CType.Member(
              declarator.name(), sized(declarator.derive().apply(base), declarator.offset())));
    }
    if (in.peek().equals(":")) {
      throw RejectedException.syntax(
          in.offset(), 1, "bit-fields are not supported, since offsets are in whole bytes");
    }
    in.expect(";");
  }

  /**
   * Declarator = "*" Declarator | ( NAME | "(" Declarator ")" ) Suffixes
   *
   * <p>The suffixes bind first: {@code *a[3]} is an array of pointers, and {@code (*a)[3]} a
   * pointer.
   */
  private Declarator declarator() {
    checkDepth(++depth, in);
    Declarator inner;
    UnaryOperator<CType> first;
    if (in.accept("*")) {
      skipQualifiers();
      inner = declarator();
      first = pointedAt -> CType.POINTER;
    } else if (in.accept("(")) {
      inner = declarator();
      in.expect(")");
      first = suffixes();
    } else if (in.atName() && !BaseTypes.WORDS.contains(in.peek())) {
      int offset = in.offset();
      inner = new Declarator(in.take(), offset, UnaryOperator.identity());
      first = suffixes();
    } else {
      throw in.expected("a name");
    }
    depth--;
    return new Declarator(
        inner.name(), inner.offset(), base -> inner.derive().apply(first.apply(base)));
  }

  /** Suffixes = [ "[" [ Sum ] "]" Suffixes | "(" any parameters ")" ] */
  private UnaryOperator<CType> suffixes() {
    int start = in.offset();
    if (in.accept("(")) {
      for (int open = 1; open > 0; ) {
        if (in.peek().isEmpty()) {
          throw in.expected("')'");
        }
        String token = in.take();
        open += token.equals("(") ? 1 : token.equals(")") ? -1 : 0;
      }
      return result -> FUNCTION;
    }
    if (!in.accept("[")) {
      return UnaryOperator.identity();
    }
    long length = in.peek().equals("]") ? 0 : constants.sum();
    if (length < 0) {
      throw RejectedException.semantic(start, 1, "an array cannot have a negative length");
    }
    in.expect("]");
    checkDepth(++depth, in);
    UnaryOperator<CType> rest = suffixes();
    depth--;
    return base -> CType.Array.of(sized(rest.apply(base), start), length);
  }

  private static CType sized(CType type, int offset) {
    if (type instanceof CType.Incomplete incomplete) {
      throw RejectedException.semantic(
          offset,
          1,
          "the size of "
              + incomplete.description()
              + " is not known here; only a pointer to it has one");
    }
    return type;
  }

  private void skipQualifiers() {
    while (QUALIFIERS.contains(in.peek())) {
      in.take();
    }
  }

  static void checkDepth(int depth, HeaderTokens in) {
    if (depth > MAX_DEPTH) {
      throw RejectedException.syntax(
          in.offset(), 1, "a declaration can nest at most " + MAX_DEPTH + " deep");
    }
  }
}
