package dev.lockstep.harness.compare.flow;

import dev.lockstep.compiler.dataflow.ProcedureFlow;
import dev.lockstep.compiler.ir.TacParser;
import dev.lockstep.compiler.ir.WrittenProcedure;
import dev.lockstep.compiler.run.Loaded;
import dev.lockstep.compiler.source.Source;
import dev.lockstep.harness.compare.Excerpts;
import dev.lockstep.harness.compare.Judgement;
import dev.lockstep.harness.compare.MalformedException;
import dev.lockstep.harness.compare.OutputKey;
import dev.lockstep.harness.compare.Question;
import dev.lockstep.harness.compare.UnfitTestException;
import dev.lockstep.harness.report.Difference;
import dev.lockstep.harness.text.Line;
import dev.lockstep.harness.text.Printable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A test's procedures, and the parts of an output that are about each. */
final class FlowQuestion {
  private static final Pattern HEADING = Pattern.compile("\\s*+proc\\s++([^\\s:]++)\\s*+:");

  /** Judges the lines about one procedure. */
  interface Judge {
    Judgement judge(List<Line> lines) throws MalformedException;
  }

  final Map<String, ProcedureFlow> procedures = new LinkedHashMap<>();
  private final Source source;

  FlowQuestion(Question question) throws UnfitTestException {
    source = question.source();
    Loaded<List<WrittenProcedure>> read = TacParser.readLines(source.text());
    if (read instanceof Loaded.Refused<?> refused) {
      throw new UnfitTestException(refused.line(), refused.message());
    }
    read.orElseThrow().stream()
        .map(ProcedureFlow::new)
        .forEach(flow -> procedures.put(flow.name(), flow));
  }

  /** A key that gives each procedure's lines to the judge that was made for it. */
  OutputKey key(java.util.function.Function<ProcedureFlow, Judge> judgeOf) {
    Map<String, Judge> judges = new LinkedHashMap<>();
    procedures.forEach((name, flow) -> judges.put(name, judgeOf.apply(flow)));
    return output -> {
      Map<String, List<Line>> sections = sectionsOf(output);
      for (Map.Entry<String, Judge> each : judges.entrySet()) {
        String name = Printable.quote(each.getKey());
        List<Line> lines = sections.get(each.getKey());
        Judgement judgement =
            lines == null
                ? Judgement.wrong("There is no heading for this procedure.", null).by("procedure")
                : each.getValue().judge(lines);
        if (!judgement.passed()) {
          return judgement.withMessage("In " + name + ": " + judgement.message());
        }
      }
      return Judgement.PASSED;
    };
  }

  Map<String, List<Line>> sectionsOf(String output) throws MalformedException {
    Map<String, List<Line>> sections = new HashMap<>();
    List<Line> open = null;
    for (Line line : Line.nonBlank(output)) {
      Matcher heading = HEADING.matcher(line.text());
      if (heading.matches()) {
        open = new ArrayList<>();
        if (!procedures.containsKey(heading.group(1))
            || sections.put(heading.group(1), open) != null) {
          throw new MalformedException(
              line, "the name of one of the input's procedures, each once");
        }
      } else if (open == null) {
        throw new MalformedException(line, "'proc NAME:'");
      } else {
        open.add(line);
      }
    }
    return sections;
  }

  /** Two facts side by side, over the line of the input that they are about. */
  Difference picture(@Nullable String expected, @Nullable String actual, int line) {
    var row =
        new Difference.Row(
            expected == null ? null : Printable.line(expected),
            actual == null ? null : Printable.line(actual),
            true);
    return new Difference.Lines(List.of(row), Excerpts.of(source, line, 1, Integer.MAX_VALUE));
  }
}
