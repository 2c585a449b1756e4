package dev.lockstep.server.gradebook;

import static dev.lockstep.server.web.Audience.INSTRUCTOR;
import static dev.lockstep.server.web.Audience.STAFF;

import dev.lockstep.server.assignment.Coursework;
import dev.lockstep.server.assignment.Courseworks;
import dev.lockstep.server.course.AuditLog;
import dev.lockstep.server.course.Course;
import dev.lockstep.server.course.Courses;
import dev.lockstep.server.course.Member;
import dev.lockstep.server.course.Members;
import dev.lockstep.server.course.Visit;
import dev.lockstep.server.web.Allowed;
import dev.lockstep.server.web.Download;
import dev.lockstep.server.web.Formats;
import dev.lockstep.server.web.Input;
import dev.lockstep.server.web.Refusal;
import dev.lockstep.server.web.Slice;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseBody;

/** The grades of a whole class: as a page, as files for other systems, and as JSON. */
@Controller
@Allowed(STAFF)
class GradebookRoutes {
  private static final int STUDENTS_ON_A_PAGE = 50;

  private final Gradebook gradebook;
  private final Courses courses;
  private final Courseworks courseworks;
  private final Members members;
  private final ExportRule rule;
  private final AuditLog audit;

  GradebookRoutes(
      Gradebook gradebook,
      Courses courses,
      Courseworks courseworks,
      Members members,
      ExportRule rule,
      AuditLog audit) {
    this.gradebook = gradebook;
    this.courses = courses;
    this.courseworks = courseworks;
    this.members = members;
    this.rule = rule;
    this.audit = audit;
  }

  @Schema(name = "Grade")
  record GradeJson(
      String username,
      String assignment,
      @Nullable BigDecimal score,
      BigDecimal maxScore,
      @Nullable Long submission,
      int lateDaysSpent,
      boolean overridden,
      boolean pending,
      @Nullable BigDecimal testsScore,
      @Nullable BigDecimal marks,
      BigDecimal adjustment) {}

  @GetMapping("/courses/{course}/grades")
  String page(
      @RequestAttribute Visit visit,
      @RequestParam(defaultValue = "") String q,
      @RequestParam(defaultValue = "") String section,
      @RequestParam(defaultValue = "1") int page,
      Model model) {
    List<Member> students = members.students(visit.course());
    List<Member> found =
        students.stream()
            .filter(s -> section.isEmpty() || s.person().section().equals(section))
            .filter(s -> s.person().matches(q))
            .toList();
    model.addAttribute("sections", Members.sections(students)).addAttribute("section", section);
    Slice<Member> shown = Slice.of(found, page, STUDENTS_ON_A_PAGE);
    model.addAttribute("students", shown).addAttribute("q", q);
    model.addAttribute("sheet", sheet(visit.course(), "", shown.items()));
    return "gradebook/grades";
  }

  @Allowed(INSTRUCTOR)
  @GetMapping("/courses/{course}/grades.csv")
  ResponseEntity<byte[]> export(
      @RequestAttribute Visit visit,
      @RequestParam(defaultValue = "plain") String format,
      @RequestParam(defaultValue = "blank") String missing,
      @RequestParam(defaultValue = "") String only,
      @RequestParam(defaultValue = "false") boolean unfinished) {
    Course course = visit.course();
    Sheet.Format layout = Input.choice("The format", format, Sheet.Format.class);
    Sheet.Missing filler =
        Input.choice("The choice for a missing score", missing, Sheet.Missing.class);
    Sheet sheet = sheet(course, only, members.students(course));
    if (!sheet.sharedIds().isEmpty()) {
      throw Refusal.conflict(ExportNotes.sharedIds(sheet));
    }
    if (!unfinished) {
      rule.requireFinal(sheet);
    }
    audit.record(visit, "exported grades", Formats.label(layout) + " " + only);
    // Excel needs the byte-order mark to see UTF-8. The other two are read by programs.
    return Download.csv(
        course.name() + "-grades-" + Formats.label(layout) + ".csv",
        sheet.cells(layout, filler, courses.canvasColumns(course)),
        layout == Sheet.Format.PLAIN);
  }

  /** The part of the export form that follows its choices. */
  @Allowed(INSTRUCTOR)
  @GetMapping("/courses/{course}/grades/notes")
  String exportNotes(
      @RequestAttribute Visit visit,
      @RequestParam(defaultValue = "plain") String format,
      @RequestParam(defaultValue = "blank") String missing,
      @RequestParam(defaultValue = "") String only,
      Model model) {
    model.addAttribute(
        "notes",
        ExportNotes.about(
            sheet(visit.course(), only, members.students(visit.course())),
            Input.choice("The format", format, Sheet.Format.class),
            Input.choice("The choice for a missing score", missing, Sheet.Missing.class)));
    return "gradebook/notes";
  }

  @Operation(
      operationId = "listGrades",
      summary = "Every student's grade in every opened assignment (staff)",
      tags = "Grades")
  @GetMapping("/api/v1/courses/{course}/grades")
  @ResponseBody
  List<GradeJson> json(@RequestAttribute Visit visit) {
    Sheet sheet = sheet(visit.course(), "", members.students(visit.course()));
    List<BiPredicate<String, Grade>> mayChange =
        sheet.assignments().stream().map(rule::mayStillChange).toList();
    List<GradeJson> grades = new ArrayList<>();
    for (Sheet.Row row : sheet.rows()) {
      for (int i = 0; i < row.grades().size(); i++) {
        Grade grade = row.grades().get(i);
        Standing counted = grade.counted();
        grades.add(
            new GradeJson(
                row.person().username(),
                sheet.assignments().get(i).name(),
                grade.score(),
                grade.maximum(),
                counted == null ? null : counted.submissionId(),
                grade.lateDaysSpent(),
                grade.overridden(),
                mayChange.get(i).test(row.person().username(), grade),
                grade.parts().tests(),
                grade.parts().byHand(),
                grade.parts().adjustment()));
      }
    }
    return grades;
  }

  private Sheet sheet(Course course, String only, List<Member> students) {
    List<Coursework> assignments =
        courseworks.of(course).stream()
            .filter(work -> only.isEmpty() ? work.isOpen() : work.name().equals(only))
            .toList();
    if (assignments.isEmpty() && !only.isEmpty()) {
      throw Refusal.notFound("assignment");
    }
    List<List<Gradebook.Line>> columns =
        assignments.stream().map(work -> gradebook.ofClass(work, students)).toList();
    return new Sheet(
        assignments,
        IntStream.range(0, students.size())
            .mapToObj(
                i ->
                    new Sheet.Row(
                        students.get(i).person(),
                        columns.stream().map(column -> column.get(i).grade()).toList()))
            .toList());
  }
}
