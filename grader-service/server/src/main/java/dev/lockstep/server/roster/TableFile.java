package dev.lockstep.server.roster;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.lockstep.server.web.Formats;
import dev.lockstep.server.web.Refusal;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/**
 * A CSV file as people save it: in any common encoding, with commas, semicolons or tabs, and
 * perhaps with a title and blank rows around the table.
 *
 * @param headings as they are written
 * @param encoding the one that it was read in
 * @param guessed whether the file does not show its encoding, so that someone should check the
 *     accents
 */
public record TableFile(List<String> headings, List<Row> rows, Charset encoding, boolean guessed) {
  private static final int MAX_BYTES = 2_000_000;

  private static final int MAX_ROWS = 10_000;
  private static final int MAX_ROWS_ABOVE_HEADINGS = 20;
  private static final Charset WESTERN = Charset.forName("windows-1252");

  /** A row, numbered as a spreadsheet numbers it. Its cells have no blanks around them. */
  public record Row(int number, List<String> cells) {
    /** A cell; empty if the row is too short or the column is -1. */
    public String cell(int column) {
      return column < 0 || column >= cells.size() ? "" : cells.get(column);
    }
  }

  /**
   * Reads a file.
   *
   * @param codePage for a file that is not Unicode; null to guess Western European
   * @param keys headings, as {@link #key} spells them, of which the row of headings has one
   */
  public static TableFile read(byte[] bytes, @Nullable Charset codePage, List<String> keys) {
    Optional<Charset> unicode = unicodeOf(bytes);
    Charset encoding = unicode.orElse(requireNonNullElse(codePage, WESTERN));
    String text = new String(bytes, encoding).replace("\uFEFF", "").replace("\u001a", "");
    if (text.startsWith("PK\3\4") || text.indexOf('\0') >= 0) {
      throw Refusal.invalid("This is not a CSV file. In a spreadsheet, choose Save as, then CSV.");
    }
    TableFile best = null;
    Refusal trouble =
        Refusal.invalid(
            "No row of headings was found. One of them must be: " + String.join(", ", keys) + ".");
    for (char separator : new char[] {',', ';', '\t', '|'}) {
      try {
        List<Row> rows = parse(text, separator);
        int top = headingsIn(rows, keys);
        if (top >= 0 && (best == null || rows.get(top).cells().size() > best.headings().size())) {
          boolean guessed = unicode.isEmpty() && codePage == null;
          best =
              new TableFile(
                  rows.get(top).cells(), rows.subList(top + 1, rows.size()), encoding, guessed);
        }
      } catch (Refusal e) {
        trouble =
            text.lines().limit(1).anyMatch(line -> line.indexOf(separator) >= 0) ? e : trouble;
      }
    }
    if (best == null) {
      throw trouble;
    }
    if (best.rows().size() > MAX_ROWS) {
      throw Refusal.invalid("The file has more than " + MAX_ROWS + " rows.");
    }
    return best;
  }

  /** The first column that has one of some headings, in their order of preference; or -1. */
  public int column(List<String> keys) {
    List<String> present = headings.stream().map(TableFile::key).toList();
    return keys.stream().map(present::indexOf).filter(index -> index >= 0).findFirst().orElse(-1);
  }

  /** A heading in lower case, with single spaces for its punctuation. */
  private static String key(String heading) {
    return heading.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]+", " ").strip();
  }

  private static Optional<Charset> unicodeOf(byte[] bytes) {
    if (bytes.length > MAX_BYTES) {
      throw Refusal.invalid("The file is larger than " + Formats.size(MAX_BYTES) + ".");
    }
    String start = new String(bytes, 0, Math.min(4, bytes.length), ISO_8859_1);
    if (start.matches("(?s)\u00ff\u00fe.*|[^\0]\0[^\0]\0")) {
      return Optional.of(StandardCharsets.UTF_16LE);
    }
    if (start.matches("(?s)\u00fe\u00ff.*|\0[^\0]\0[^\0]")) {
      return Optional.of(StandardCharsets.UTF_16BE);
    }
    try {
      UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes));
      return Optional.of(UTF_8);
    } catch (CharacterCodingException notUtf8) {
      return Optional.empty();
    }
  }

  private static List<Row> parse(String text, char separator) {
    CSVFormat format =
        CSVFormat.EXCEL
            .builder()
            .setDelimiter(separator)
            .setLenientEof(false)
            .setIgnoreSurroundingSpaces(true)
            .get();
    List<Row> rows = new ArrayList<>();
    int number = 0;
    try (CSVParser parser = CSVParser.parse(text, format)) {
      for (CSVRecord record : parser) {
        number++;
        List<String> cells = record.stream().map(TableFile::tidy).toList();
        if (cells.stream().anyMatch(cell -> !cell.isEmpty())) {
          rows.add(new Row(number, cells));
        }
      }
    } catch (IOException | UncheckedIOException e) {
      throw Refusal.invalid("Row " + (number + 1) + " opens a quotation that is never closed.");
    }
    return rows;
  }

  private static String tidy(String cell) {
    return Normalizer.normalize(cell, Normalizer.Form.NFC)
        .replace("\u200b", "")
        .replaceAll("[\\h\\v]+", " ")
        .strip();
  }

  private static int headingsIn(List<Row> rows, List<String> keys) {
    for (int i = 0; i < Math.min(rows.size(), MAX_ROWS_ABOVE_HEADINGS); i++) {
      if (rows.get(i).cells().stream().map(TableFile::key).anyMatch(keys::contains)) {
        return i;
      }
    }
    return -1;
  }
}
