package dev.lockstep.server.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Objects;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.InputStreamResource;
import org.springframework.core.io.Resource;
import org.springframework.http.ContentDisposition;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;

/** Answers that a browser saves and never shows, so that their content cannot act as a page. */
public final class Download {
  private Download() {}

  /** A file of any kind. */
  public static ResponseEntity<byte[]> of(String name, byte[] content) {
    return of(name, MediaType.APPLICATION_OCTET_STREAM, content);
  }

  /** A file that is too large to hold. */
  public static ResponseEntity<Resource> of(String name, InputStream content) {
    return of(name, MediaType.APPLICATION_OCTET_STREAM, new InputStreamResource(content));
  }

  /** Writes the entries of a zip. */
  public interface Zipper {
    /** Adds them all, and does not close the zip. */
    void write(ZipArchiveOutputStream zip) throws IOException;
  }

  /** Sends a zip as it is made. After a failure it gets no directory, so it cannot seem whole. */
  public static void zip(String name, HttpServletResponse response, Zipper content)
      throws IOException {
    response.setContentType("application/zip");
    response.setHeader(HttpHeaders.CONTENT_DISPOSITION, disposition(name));
    var zip = new ZipArchiveOutputStream(response.getOutputStream());
    content.write(zip);
    zip.close();
  }

  private static String disposition(String name) {
    return ContentDisposition.attachment().filename(name, UTF_8).build().toString();
  }

  private static <T> ResponseEntity<T> of(String name, MediaType type, T content) {
    return ResponseEntity.ok()
        .contentType(type)
        .header(HttpHeaders.CONTENT_DISPOSITION, disposition(name))
        .body(content);
  }

  /** A CSV file in UTF-8. A {@link BigDecimal} is a number, null is blank, and the rest is text. */
  public static ResponseEntity<byte[]> csv(
      String name, List<? extends List<? extends @Nullable Object>> rows, boolean byteOrderMark) {
    StringBuilder text = new StringBuilder(byteOrderMark ? "\uFEFF" : "");
    try (CSVPrinter printer = new CSVPrinter(text, CSVFormat.RFC4180)) {
      for (List<? extends @Nullable Object> row : rows) {
        printer.printRecord(row.stream().map(Download::cell).toList());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return of(name, new MediaType("text", "csv", UTF_8), text.toString().getBytes(UTF_8));
  }

  /**
   * A spreadsheet runs a cell that starts with one of {@code = + - @}. Where the list separator is
   * a semicolon, it also starts a cell after each of those.
   */
  private static String cell(@Nullable Object value) {
    if (value instanceof BigDecimal number) {
      return number.setScale(2, RoundingMode.HALF_UP).toPlainString();
    }
    return Objects.toString(value, "").replaceAll("(^|[;\\t\\r\\n])(?=[\\s\"]*[=+@-])", "$1'");
  }
}
