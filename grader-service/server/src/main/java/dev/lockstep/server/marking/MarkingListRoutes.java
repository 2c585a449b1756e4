package dev.lockstep.server.marking;

import static dev.lockstep.server.web.Audience.INSTRUCTOR;
import static dev.lockstep.server.web.Audience.STAFF;
import static java.util.stream.Collectors.groupingBy;

import dev.lockstep.server.assignment.Coursework;
import dev.lockstep.server.course.Member;
import dev.lockstep.server.course.Members;
import dev.lockstep.server.course.Visit;
import dev.lockstep.server.web.Allowed;
import dev.lockstep.server.web.Formats;
import dev.lockstep.server.web.Input;
import dev.lockstep.server.web.Site;
import dev.lockstep.server.web.Slice;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** What is left to mark, sharing it out, moving through it, and releasing the marks. */
@Controller
@Allowed(STAFF)
class MarkingListRoutes {
  private static final String PATH = "/courses/{course}/assignments/{assignment}/marking";
  private static final String SECTION_FIELD = "section:";

  private final MarkingList markingList;
  private final MarkerShares shares;
  private final Rubrics rubrics;
  private final Members members;

  MarkingListRoutes(
      MarkingList markingList, MarkerShares shares, Rubrics rubrics, Members members) {
    this.markingList = markingList;
    this.shares = shares;
    this.rubrics = rubrics;
    this.members = members;
  }

  /** How far one marker has come. */
  record Progress(String marker, long done, int all) {}

  @Schema(name = "WorkToMark")
  record PieceJson(
      long submission,
      List<String> students,
      String state,
      @Nullable BigDecimal points,
      @Nullable String marker) {}

  enum Step {
    PREVIOUS,
    NEXT,
    WAITING
  }

  @GetMapping(PATH)
  String list(
      @RequestAttribute Coursework work,
      @RequestParam(defaultValue = "") String marker,
      @RequestParam(defaultValue = "1") int page,
      Model model) {
    List<MarkingList.Piece> pieces = markingList.of(work);
    List<Progress> progress = new ArrayList<>();
    new TreeMap<>(pieces.stream().collect(groupingBy(MarkingList.Piece::markerName)))
        .forEach(
            (name, own) ->
                progress.add(
                    new Progress(
                        name, own.stream().filter(piece -> !piece.waiting()).count(), own.size())));
    List<MarkingList.Piece> shown =
        pieces.stream()
            .filter(piece -> marker.isEmpty() || piece.markerName().equals(marker))
            .sorted(Comparator.comparing(piece -> !piece.waiting()))
            .toList();
    model.addAttribute("pieces", Slice.of(shown, page, 50)).addAttribute("marker", marker);
    model.addAttribute("progress", progress).addAttribute("all", pieces.size());
    model.addAttribute("left", pieces.stream().filter(MarkingList.Piece::waiting).count());
    model.addAttribute("staff", members.staff(work.course()));
    model.addAttribute("sections", Members.sections(members.students(work.course())));
    return "marking/pile";
  }

  @Operation(
      operationId = "listWorkToMark",
      summary = "Each counted submission, and how far its marking is (staff)",
      tags = "Marking")
  @GetMapping("/api/v1" + PATH)
  @ResponseBody
  List<PieceJson> json(@RequestAttribute Coursework work) {
    return markingList.of(work).stream()
        .map(
            piece ->
                new PieceJson(
                    piece.submissionId(),
                    work.marking().anonymous()
                        ? List.of()
                        : piece.students().stream().map(Member::username).toList(),
                    Formats.label(piece.state()),
                    piece.points(),
                    piece.marker() == null ? null : piece.markerName()))
        .toList();
  }

  /** Moves through the caller's share, from one submission to another. */
  @GetMapping(PATH + "/go")
  String go(
      @RequestAttribute Visit visit,
      @RequestAttribute Coursework work,
      @RequestParam(defaultValue = "waiting") String to,
      @RequestParam(defaultValue = "0") long from,
      RedirectAttributes redirect) {
    Step step = Input.choice("The step", to, Step.class);
    int direction = step == Step.PREVIOUS ? -1 : 1;
    return markingList.shareOf(work, visit.account()).stream()
        .filter(piece -> step != Step.WAITING || piece.waiting())
        .map(MarkingList.Piece::submissionId)
        .min(
            Comparator.comparing((Long id) -> direction * (id - from) <= 0)
                .thenComparing(id -> direction * id))
        .map(id -> "redirect:" + visit.link("submissions", id, "marks"))
        .orElseGet(
            () -> Site.done(redirect, "You have nothing left to mark.", work.path("marking")));
  }

  @Allowed(INSTRUCTOR)
  @PostMapping(PATH + "/evenly")
  String shareEvenly(
      @RequestAttribute Visit visit,
      @RequestAttribute Coursework work,
      @RequestParam(defaultValue = "") List<String> markers,
      RedirectAttributes redirect) {
    shares.evenly(visit, work, markingList.of(work), markers);
    return Site.done(redirect, "The work is shared out evenly.", work.path("marking"));
  }

  @Allowed(INSTRUCTOR)
  @PostMapping(PATH + "/sections")
  String shareBySection(
      @RequestAttribute Visit visit,
      @RequestAttribute Coursework work,
      @RequestParam Map<String, String> form,
      RedirectAttributes redirect) {
    Map<String, String> markers = new HashMap<>();
    form.forEach(
        (field, username) -> {
          if (field.startsWith(SECTION_FIELD) && !username.isEmpty()) {
            markers.put(field.substring(SECTION_FIELD.length()), username);
          }
        });
    shares.bySection(visit, work, markers);
    return Site.done(redirect, "The work is shared out by section.", work.path("marking"));
  }

  @Allowed(INSTRUCTOR)
  @PostMapping(PATH + "/anonymous")
  String setAnonymous(
      @RequestAttribute Visit visit,
      @RequestAttribute Coursework work,
      @RequestParam boolean anonymous,
      RedirectAttributes redirect) {
    rubrics.setAnonymous(visit, work, anonymous);
    return Site.done(
        redirect,
        anonymous ? "The marking pages hide names." : "The marking pages show names.",
        work.path("marking"));
  }

  @Allowed(INSTRUCTOR)
  @Operation(
      operationId = "releaseMarks",
      summary = "Show students their marks and comments, or hide them again (instructors)",
      tags = "Marking")
  @PostMapping("/api/v1" + PATH + "/release")
  @ResponseStatus(HttpStatus.NO_CONTENT)
  @ResponseBody
  void release(
      @RequestAttribute Visit visit,
      @RequestAttribute Coursework work,
      @RequestParam boolean released) {
    rubrics.release(visit, work, released);
  }

  @Allowed(INSTRUCTOR)
  @PostMapping(PATH + "/release")
  String releaseByForm(
      @RequestAttribute Visit visit,
      @RequestAttribute Coursework work,
      @RequestParam boolean released,
      RedirectAttributes redirect) {
    release(visit, work, released);
    return Site.done(
        redirect,
        released ? "The marks are released." : "The marks are hidden from students.",
        work.path("marking"));
  }
}
