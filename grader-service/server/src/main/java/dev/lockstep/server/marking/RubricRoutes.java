package dev.lockstep.server.marking;

import static dev.lockstep.server.web.Audience.INSTRUCTOR;
import static dev.lockstep.server.web.Audience.STAFF;

import dev.lockstep.server.assignment.Coursework;
import dev.lockstep.server.course.Visit;
import dev.lockstep.server.web.Allowed;
import dev.lockstep.server.web.Site;
import io.swagger.v3.oas.annotations.Operation;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** Writing a rubric. Instructors set its criteria, and TAs too may set items as they mark. */
@Controller
@Allowed(STAFF)
class RubricRoutes {
  private static final String PATH = "/courses/{course}/assignments/{assignment}/rubric";

  private final Rubrics rubrics;
  private final Markings markings;

  RubricRoutes(Rubrics rubrics, Markings markings) {
    this.rubrics = rubrics;
    this.markings = markings;
  }

  @GetMapping(PATH)
  String show(@RequestAttribute Coursework work, Model model) {
    model.addAttribute("rubric", rubrics.of(work)).addAttribute("uses", markings.usesOfItems(work));
    return "marking/rubric";
  }

  @Operation(
      operationId = "getRubric",
      summary = "An assignment's rubric (staff)",
      tags = "Marking")
  @GetMapping("/api/v1" + PATH)
  @ResponseBody
  Rubric json(@RequestAttribute Coursework work) {
    return rubrics.of(work);
  }

  @Allowed(INSTRUCTOR)
  @Operation(
      operationId = "setCriterion",
      summary = "Add a criterion, or with its id change it (instructors)",
      tags = "Marking")
  @PostMapping("/api/v1" + PATH + "/criteria")
  @ResponseBody
  Rubric saveCriterion(
      @RequestAttribute Visit visit,
      @RequestAttribute Coursework work,
      @RequestParam(required = false) @Nullable Long id,
      @RequestParam String title,
      @RequestParam String points,
      @RequestParam(defaultValue = "false") boolean startsFull,
      @RequestParam(defaultValue = "false") boolean extra) {
    rubrics.save(visit, work, new Rubrics.CriterionForm(id, title, points, startsFull, extra));
    return rubrics.of(work);
  }

  @Allowed(INSTRUCTOR)
  @PostMapping(PATH + "/criteria")
  String saveCriterionByForm(
      @RequestAttribute Visit visit,
      @RequestAttribute Coursework work,
      @RequestParam(required = false) @Nullable Long id,
      @RequestParam String title,
      @RequestParam String points,
      @RequestParam(defaultValue = "false") boolean startsFull,
      @RequestParam(defaultValue = "false") boolean extra,
      RedirectAttributes redirect) {
    saveCriterion(visit, work, id, title, points, startsFull, extra);
    return saved(redirect, work);
  }

  @Operation(
      operationId = "setRubricItem",
      summary = "Add an item to a criterion, or with its id change it (staff)",
      tags = "Marking")
  @PostMapping("/api/v1" + PATH + "/items")
  @ResponseBody
  Rubric saveItem(
      @RequestAttribute Visit visit,
      @RequestAttribute Coursework work,
      @RequestParam long criterion,
      @RequestParam(required = false) @Nullable Long id,
      @RequestParam String title,
      @RequestParam String points) {
    rubrics.save(visit, work, new Rubrics.ItemForm(criterion, id, title, points));
    return rubrics.of(work);
  }

  @PostMapping(PATH + "/items")
  String saveItemByForm(
      @RequestAttribute Visit visit,
      @RequestAttribute Coursework work,
      @RequestParam long criterion,
      @RequestParam(required = false) @Nullable Long id,
      @RequestParam String title,
      @RequestParam String points,
      RedirectAttributes redirect) {
    saveItem(visit, work, criterion, id, title, points);
    return saved(redirect, work);
  }

  @Allowed(INSTRUCTOR)
  @PostMapping(PATH + "/criteria/{id}/delete")
  String deleteCriterion(
      @RequestAttribute Visit visit,
      @RequestAttribute Coursework work,
      @PathVariable long id,
      RedirectAttributes redirect) {
    rubrics.deleteCriterion(visit, work, id);
    return saved(redirect, work);
  }

  @Allowed(INSTRUCTOR)
  @PostMapping(PATH + "/items/{id}/delete")
  String deleteItem(
      @RequestAttribute Visit visit,
      @RequestAttribute Coursework work,
      @PathVariable long id,
      RedirectAttributes redirect) {
    rubrics.deleteItem(visit, work, id);
    return saved(redirect, work);
  }

  private static String saved(RedirectAttributes redirect, Coursework work) {
    return Site.done(
        redirect, "The rubric is saved, and all marks follow it.", work.path("rubric"));
  }
}
