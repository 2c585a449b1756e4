package dev.lockstep.harness.compare;

import dev.lockstep.compiler.source.Source;
import dev.lockstep.harness.report.Difference.Excerpt;
import dev.lockstep.harness.text.Line;
import dev.lockstep.harness.text.Printable;
import org.jspecify.annotations.Nullable;

/** Cuts a line down to what is around a mark, and keeps the mark on the same characters. */
public final class Excerpts {
  private static final int CONTEXT = 60;

  private Excerpts() {}

  /** Null if the source has no such line, as when a student's output names one. */
  public static @Nullable Excerpt of(Source source, int line, int column, int length) {
    return line < 1 || line > source.lineCount()
        ? null
        : of(new Line(line, source.line(line)), column, length);
  }

  public static Excerpt of(Line line, int column, int length) {
    int[] text = line.text().replace('\t', ' ').codePoints().toArray();
    int start = Math.min(Math.max(0, column - 1), text.length);
    int end = start + Math.min(Math.min(length, CONTEXT), text.length - start);
    int from = Math.max(0, start - CONTEXT);
    int to = Math.min(text.length, end + CONTEXT);
    String before = (from > 0 ? "…" : "") + shown(text, from, start);
    String marked = shown(text, start, end);
    String after = shown(text, end, to) + (to < text.length ? "…" : "");
    return new Excerpt(
        line.number(), width(before) + 1, Math.max(1, width(marked)), before + marked + after);
  }

  private static String shown(int[] text, int from, int to) {
    return Printable.line(new String(text, from, to - from));
  }

  private static int width(String text) {
    return text.codePointCount(0, text.length());
  }
}
