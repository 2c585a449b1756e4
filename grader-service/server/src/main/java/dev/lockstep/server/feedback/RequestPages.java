package dev.lockstep.server.feedback;

import static dev.lockstep.server.web.Audience.MEMBER;
import static dev.lockstep.server.web.Audience.STAFF;

import dev.lockstep.server.course.AuditLog;
import dev.lockstep.server.course.Visit;
import dev.lockstep.server.submission.Receipt;
import dev.lockstep.server.web.Allowed;
import dev.lockstep.server.web.Input;
import dev.lockstep.server.web.Site;
import dev.lockstep.server.web.Slice;
import org.springframework.stereotype.Controller;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** Asking for a regrade, and answering. */
@Controller
@RequestMapping("/courses/{course}")
class RequestPages {
  private static final int MAX_LENGTH = 4_000;

  private final RegradeRequests requests;
  private final AuditLog audit;

  RequestPages(RegradeRequests requests, AuditLog audit) {
    this.requests = requests;
    this.audit = audit;
  }

  @Allowed(STAFF)
  @GetMapping("/requests")
  String list(
      @RequestAttribute Visit visit, @RequestParam(defaultValue = "1") int page, Model model) {
    model.addAttribute("requests", Slice.of(requests.of(visit.course()), page, 50));
    return "feedback/requests";
  }

  @Allowed(MEMBER)
  @PostMapping("/submissions/{submission}/request")
  String ask(
      @RequestAttribute Visit visit,
      @RequestAttribute Receipt receipt,
      @RequestParam String message,
      RedirectAttributes redirect) {
    requests.ask(receipt, visit.account(), Input.text("A message", message, MAX_LENGTH));
    return Site.done(
        redirect,
        "Your request is sent. The answer will appear on this page.",
        visit.link("submissions", receipt.id()));
  }

  @Allowed(STAFF)
  @PostMapping("/submissions/{submission}/answer")
  @Transactional
  String answer(
      @RequestAttribute Visit visit,
      @RequestAttribute Receipt receipt,
      @RequestParam String answer,
      RedirectAttributes redirect) {
    requests.answer(receipt, visit.account(), Input.text("An answer", answer, MAX_LENGTH));
    audit.record(visit, "answered a regrade request", "submission " + receipt.id() + ": " + answer);
    return Site.done(redirect, "The answer is sent.", visit.link("requests"));
  }
}
