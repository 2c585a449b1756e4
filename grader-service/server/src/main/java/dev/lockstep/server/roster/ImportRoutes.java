package dev.lockstep.server.roster;

import static dev.lockstep.server.web.Audience.INSTRUCTOR;

import dev.lockstep.server.course.Visit;
import dev.lockstep.server.web.Allowed;
import dev.lockstep.server.web.Formats;
import dev.lockstep.server.web.Refusal;
import dev.lockstep.server.web.Site;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** Importing a roster: through a preview page, or through the API. */
@Controller
@Allowed(INSTRUCTOR)
class ImportRoutes {
  /** Code pages by the languages that use them. */
  private static final Map<String, String> CODE_PAGES =
      new TreeMap<>(
          Map.ofEntries(
              Map.entry("windows-1252", "Western European"),
              Map.entry("windows-1250", "Central European"),
              Map.entry("windows-1251", "Cyrillic"),
              Map.entry("windows-1253", "Greek"),
              Map.entry("windows-1254", "Turkish"),
              Map.entry("windows-1255", "Hebrew"),
              Map.entry("windows-1256", "Arabic"),
              Map.entry("windows-1257", "Baltic"),
              Map.entry("windows-31j", "Japanese"),
              Map.entry("GBK", "Simplified Chinese"),
              Map.entry("Big5", "Traditional Chinese"),
              Map.entry("x-windows-949", "Korean"),
              Map.entry("IBM850", "Western European, DOS"),
              Map.entry("x-MacRoman", "Western European, Mac")));

  private final RosterImport importer;

  ImportRoutes(RosterImport importer) {
    this.importer = importer;
  }

  @Schema(name = "ImportedRow")
  record RowJson(int row, String action, PersonJson person, String note) {}

  @Schema(name = "Import")
  record ImportJson(boolean applied, List<RowJson> rows, List<String> absent) {}

  /** The preview carries the file in its form, so nothing is stored until it is confirmed. */
  @PostMapping("/courses/{course}/people/import")
  String fromForm(
      @RequestAttribute Visit visit,
      @RequestParam(required = false) @Nullable MultipartFile file,
      @RequestParam(defaultValue = "") String content,
      @RequestParam(defaultValue = "") String encoding,
      @RequestParam(defaultValue = "false") boolean confirm,
      @RequestParam(defaultValue = "false") boolean skipRenames,
      Model model,
      RedirectAttributes redirect)
      throws IOException {
    byte[] bytes = file == null ? decode(content) : file.getBytes();
    RosterFile roster = RosterFile.read(bytes, codePage(encoding));
    if (confirm) {
      return Site.done(
          redirect,
          "Imported: " + importer.apply(visit, roster, !skipRenames).summary() + ".",
          visit.link("people"));
    }
    model.addAttribute("roster", roster).addAttribute("plan", importer.plan(visit, roster, true));
    model.addAttribute("action", visit.link("people", "import"));
    model.addAttribute("encoded", Base64.getEncoder().encodeToString(bytes));
    model
        .addAttribute("codePages", CODE_PAGES)
        .addAttribute("encoding", roster.table().encoding().name());
    return "roster/preview";
  }

  @Operation(
      operationId = "importRoster",
      summary = "Import a CSV roster, or with preview=true only plan it (instructors)",
      tags = "Roster")
  @PostMapping(
      path = "/api/v1/courses/{course}/roster",
      consumes = MediaType.MULTIPART_FORM_DATA_VALUE,
      produces = MediaType.APPLICATION_JSON_VALUE)
  @ResponseBody
  ImportJson fromApi(
      @RequestAttribute Visit visit,
      @RequestParam MultipartFile file,
      @RequestParam(defaultValue = "") String encoding,
      @RequestParam(defaultValue = "false") boolean preview)
      throws IOException {
    RosterFile roster = RosterFile.read(file.getBytes(), codePage(encoding));
    if (roster.table().guessed()) {
      throw Refusal.invalid(
          "The file is not Unicode. Name its code page, as in encoding=windows-1252.");
    }
    RosterImport.Plan plan =
        preview ? importer.plan(visit, roster, true) : importer.apply(visit, roster, true);
    return new ImportJson(
        !preview,
        plan.steps().stream()
            .map(
                s ->
                    new RowJson(
                        s.row(), Formats.label(s.action()), PersonJson.of(s.person()), s.note()))
            .toList(),
        plan.absent());
  }

  private static byte[] decode(String content) {
    try {
      return Base64.getDecoder().decode(content);
    } catch (IllegalArgumentException e) {
      throw Refusal.invalid("The preview's data is incomplete. Choose the file again.");
    }
  }

  private static @Nullable Charset codePage(String name) {
    if (name.isEmpty()) {
      return null;
    }
    if (!CODE_PAGES.containsKey(name)) {
      throw Refusal.invalid(
          "The encoding must be one of: " + String.join(", ", CODE_PAGES.keySet()) + ".");
    }
    return Charset.forName(name);
  }
}
