package dev.lockstep.server.feedback;

import static dev.lockstep.server.web.Audience.MEMBER;
import static dev.lockstep.server.web.Audience.STAFF;

import dev.lockstep.server.assignment.Coursework;
import dev.lockstep.server.course.Visit;
import dev.lockstep.server.submission.Receipt;
import dev.lockstep.server.web.Allowed;
import dev.lockstep.server.web.Site;
import dev.lockstep.server.web.Slice;
import io.swagger.v3.oas.annotations.Operation;
import java.util.List;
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

/** Asking for a regrade, and answering. */
@Controller
@Allowed(STAFF)
class RequestPages {
  private static final String LIST = "/courses/{course}/requests";
  private static final String SUBMISSION = "/courses/{course}/submissions/{submission}";

  private final RegradeRequests requests;

  RequestPages(RegradeRequests requests) {
    this.requests = requests;
  }

  @GetMapping(LIST)
  String list(
      @RequestAttribute Visit visit, @RequestParam(defaultValue = "1") int page, Model model) {
    model.addAttribute("requests", Slice.of(json(visit), page, 50));
    return "feedback/requests";
  }

  @Operation(
      operationId = "listRequests",
      summary = "A course's regrade requests, the unanswered first (staff)",
      tags = "Requests")
  @GetMapping("/api/v1" + LIST)
  @ResponseBody
  List<RegradeRequests.Request> json(@RequestAttribute Visit visit) {
    return requests.of(visit.course());
  }

  @Allowed(MEMBER)
  @PostMapping(SUBMISSION + "/request")
  String ask(
      @RequestAttribute Visit visit,
      @RequestAttribute Coursework work,
      @RequestAttribute Receipt receipt,
      @RequestParam String message,
      RedirectAttributes redirect) {
    requests.ask(visit, work, receipt, "", message);
    return Site.done(
        redirect,
        "Your request is sent. The answer will appear on this page.",
        visit.link("submissions", receipt.id()));
  }

  @Operation(
      operationId = "answerRequest",
      summary = "Answer a submission's waiting request (staff)",
      tags = "Requests")
  @PostMapping("/api/v1" + SUBMISSION + "/answer")
  @ResponseStatus(HttpStatus.NO_CONTENT)
  @ResponseBody
  void answer(
      @RequestAttribute Visit visit,
      @RequestAttribute Coursework work,
      @RequestAttribute Receipt receipt,
      @RequestParam(defaultValue = "") String topic,
      @RequestParam String answer) {
    requests.answer(visit, work, receipt, topic, answer);
  }

  @PostMapping(SUBMISSION + "/answer")
  String answerByForm(
      @RequestAttribute Visit visit,
      @RequestAttribute Coursework work,
      @RequestAttribute Receipt receipt,
      @RequestParam(defaultValue = "") String topic,
      @RequestParam String answer,
      RedirectAttributes redirect) {
    answer(visit, work, receipt, topic, answer);
    return Site.done(redirect, "The answer is sent.", visit.link("requests"));
  }
}
