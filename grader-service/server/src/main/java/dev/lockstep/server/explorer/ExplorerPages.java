package dev.lockstep.server.explorer;

import dev.lockstep.server.account.Account;
import dev.lockstep.server.feedback.Pictures;
import dev.lockstep.server.web.Allowed;
import dev.lockstep.server.web.Audience;
import dev.lockstep.server.web.Formats;
import dev.lockstep.server.web.Input;
import dev.lockstep.server.web.Refusal;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.bind.annotation.RequestParam;

/** The explorer itself. */
@Controller
@Allowed(Audience.SIGNED_IN)
class ExplorerPages {
  private static final int MAX_TEXT = 10_000;
  private static final int MAX_INPUT = 2_000;

  private final StagePolicy policy;
  private final Allowance allowance;
  private final ChildJvm child;

  ExplorerPages(StagePolicy policy, Allowance allowance, ChildJvm child) {
    this.policy = policy;
    this.allowance = allowance;
    this.child = child;
  }

  @GetMapping("/explorer")
  String start() {
    return "redirect:" + Subject.REGEX.path();
  }

  @GetMapping("/explorer/{subject}")
  String blank(@RequestAttribute Account account, @PathVariable String subject, Model model) {
    Subject chosen = subjectOf(subject);
    return page(chosen.example(policy.shownTo(account, chosen)), List.of(), model);
  }

  @PostMapping("/explorer/{subject}")
  String explore(
      @RequestAttribute Account account,
      @PathVariable String subject,
      @RequestParam(defaultValue = "") String text,
      @RequestParam(defaultValue = "") String input,
      @RequestParam(defaultValue = "bnf") String notation,
      @RequestParam(defaultValue = "lalr") String method,
      Model model)
      throws IOException, InterruptedException {
    Subject chosen = subjectOf(subject);
    var query =
        new Query(
            chosen,
            within("The text", text, MAX_TEXT),
            within("The input", input, MAX_INPUT),
            Input.choice("The notation", notation, Query.Notation.class),
            Input.choice("The method", method, Query.Method.class),
            policy.shownTo(account, chosen));
    if (query.stages().isEmpty()) {
      return page(query, List.of(), model);
    }
    allowance.spend(account);
    ChildJvm.Output answer = child.explore(query, ChildJvm.TIME_LIMIT);
    if (answer.cutShort()) {
      allowance.chargeForLimit(account);
    }
    return page(query, answer.panels(), model);
  }

  private static String page(Query query, List<Panel> panels, Model model) {
    model
        .addAttribute("query", query)
        .addAttribute("panels", panels)
        .addAttribute(
            "off",
            query.subject().stages().stream()
                .filter(stage -> !query.stages().contains(stage))
                .map(Stage::title)
                .toList())
        .addAttribute("subjects", Subject.values())
        .addAttribute("notations", Query.Notation.values())
        .addAttribute("methods", Query.Method.values())
        .addAttribute("pictures", new Pictures());
    return "explorer/explorer";
  }

  private static Subject subjectOf(String label) {
    return Arrays.stream(Subject.values())
        .filter(subject -> Formats.label(subject).equals(label))
        .findAny()
        .orElseThrow(() -> Refusal.notFound("page of the explorer"));
  }

  /** Blanks stay, since they decide lines and columns. A browser sends line ends as CRLF. */
  private static String within(String field, String value, int maxLength) {
    String text = value.replace("\r\n", "\n");
    if (text.length() > maxLength) {
      throw Refusal.invalid(
          field + " is longer than " + maxLength + " characters. Use refc for more.");
    }
    return text;
  }
}
