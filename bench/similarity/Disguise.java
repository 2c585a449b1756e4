import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import javax.lang.model.SourceVersion;

/**
 * Ways to hide a copy of Java or C++ source. Each also has new names, strings, layout and file
 * names, and no comments. The result still parses, but need not run. It shares no code with
 * Lockstep's tokeniser.
 */
enum Disguise {
  NAMES_AND_LAYOUT,
  FUNCTIONS_REORDERED,
  /** After every second statement, a variable that nothing reads. */
  DEAD_VARIABLES,
  /** After every second statement, a guarded call that uses a variable of the program. */
  INSERTED_CALLS,
  STATEMENTS_SWAPPED,
  ALL_OF_THESE,
  /** All of these, on a quarter of the functions, which go into another honest compiler. */
  A_QUARTER_COPIED;

  private static final Pattern TOKEN =
      Pattern.compile(
          "(?m)//.*|/\\*(?s:.*?)\\*/|^[ \\t]*#(?:.*\\\\\\r?\\n)*+.*|\"(?:\\\\.|[^\"\\\\\\n])*+\""
              + "|'(?:\\\\.|[^'\\\\\\n])*+'|\\d[\\w.]*|[\\w$]+|\\.\\.\\.|(?:(?!/[/*])[-+*/%&|^<>=!:])+|\\S");

  private static final Set<String> KEPT =
      Set.of(
          ("auto bool delete friend inline namespace nullptr operator sizeof struct template typedef"
                  + " typename unsigned signed using virtual extern union override explicit constexpr"
                  + " static_cast dynamic_cast NULL std var yield record System String")
              .split(" "));

  String of(String source, Random random, String salt) {
    List<String> tokens = new ArrayList<>();
    TOKEN
        .matcher(source)
        .results()
        .map(MatchResult::group)
        .filter(token -> !token.startsWith("//") && !token.startsWith("/*"))
        .forEach(token -> tokens.add(renamed(token, salt)));
    List<List<String>> pieces = pieces(tokens);
    int firstOfClass = 1;
    for (int i = 1; i < pieces.size(); i += 2) {
      boolean isLeft = this == A_QUARTER_COPIED && random.nextInt(4) > 0;
      pieces.set(i, isLeft ? List.of() : rewritten(pieces.get(i), random));
      if (pieces.get(i - 1).contains("{") || pieces.get(i - 1).contains("}")) {
        firstOfClass = i;
      }
      if (has(FUNCTIONS_REORDERED)) {
        Collections.swap(pieces, i, i - 2 * random.nextInt((i - firstOfClass) / 2 + 1));
      }
    }
    var text = new StringBuilder();
    for (String token : pieces.stream().flatMap(List::stream).toList()) {
      boolean isDirective = token.strip().startsWith("#");
      text.append(isDirective ? "\n" : "").append(token);
      text.append(isDirective || token.matches("[;{}]") ? "\n" : " ");
    }
    return text.toString();
  }

  private boolean has(Disguise part) {
    return this == part || compareTo(ALL_OF_THESE) >= 0;
  }

  private static boolean isName(String token) {
    return SourceVersion.isIdentifier(token)
        && !SourceVersion.isKeyword(token)
        && !KEPT.contains(token);
  }

  private static String renamed(String token, String salt) {
    if (token.startsWith("\"")) {
      return "\"" + salt + "\"";
    }
    return isName(token) ? "n" + Integer.toHexString((salt + token).hashCode()) : token;
  }

  /** Whatever lies between functions, then a function, and so on in turn. */
  private static List<List<String>> pieces(List<String> tokens) {
    List<List<String>> pieces = new ArrayList<>();
    int done = 0;
    int start = 0;
    for (int at = 0; at < tokens.size(); at++) {
      String token = tokens.get(at);
      if (token.equals("{")
          && tokens.subList(start, at).contains(")")
          && !tokens.subList(start, at).contains("=")) {
        for (int depth = 1; depth > 0 && at + 1 < tokens.size(); ) {
          at++;
          depth += tokens.get(at).equals("{") ? 1 : tokens.get(at).equals("}") ? -1 : 0;
        }
        pieces.add(tokens.subList(done, start));
        pieces.add(tokens.subList(start, at + 1));
        done = at + 1;
      }
      if (tokens.get(at).matches("(?s)[;{}:]|\\s*#.*") && (!token.equals(":") || at == start + 1)) {
        start = at + 1;
      }
    }
    pieces.add(tokens.subList(done, tokens.size()));
    return pieces;
  }

  /** Changes only simple statements that stand directly in a block. */
  private List<String> rewritten(List<String> function, Random random) {
    List<List<String>> statements = new ArrayList<>();
    int start = 0;
    int brackets = 0;
    for (int at = 0; at < function.size(); at++) {
      String token = function.get(at);
      brackets += token.equals("(") ? 1 : token.equals(")") ? -1 : 0;
      if ((brackets == 0 && token.matches("[;{}]")) || at == function.size() - 1) {
        statements.add(function.subList(start, at + 1));
        start = at + 1;
      }
    }
    List<String> result = new ArrayList<>();
    for (int i = 0; i < statements.size(); i++) {
      boolean swaps =
          has(STATEMENTS_SWAPPED) && i + 1 < statements.size() && random.nextInt(3) == 0;
      if (swaps && isSimple(statements.get(i)) && isSimple(statements.get(i + 1))) {
        result.addAll(statements.get(i + 1));
        result.addAll(statements.get(i++));
      } else {
        result.addAll(statements.get(i));
      }
      if (isSimple(statements.get(i)) && random.nextBoolean()) {
        result.addAll(padding(statements.get(i), random));
      }
    }
    return result;
  }

  private static boolean isSimple(List<String> statement) {
    return statement.get(statement.size() - 1).equals(";")
        && (isName(statement.get(0)) || statement.get(0).matches("int|boolean|bool|auto"));
  }

  private List<String> padding(List<String> before, Random random) {
    List<String> names = before.stream().filter(Disguise::isName).toList();
    String live = names.isEmpty() ? "0" : names.get(random.nextInt(names.size()));
    String fresh = "v" + random.nextInt(1_000_000);
    String text = "";
    if (has(INSERTED_CALLS) && (this == INSERTED_CALLS || random.nextBoolean())) {
      text =
          random.nextBoolean() ? "if ( tracing > 9 ) { trace ( %2$s ) ; }" : "touch ( %2$s , 1 ) ;";
    } else if (has(DEAD_VARIABLES)) {
      text = random.nextBoolean() ? "int %1$s = 7 ;" : "int %1$s = 0 ; %1$s = %1$s * 3 + 1 ;";
    }
    return text.isEmpty() ? List.of() : List.of(text.formatted(fresh, live).split(" "));
  }
}
