package dev.lockstep.server.roster;

import static dev.lockstep.server.web.Audience.ANYONE;
import static dev.lockstep.server.web.Audience.INSTRUCTOR;

import dev.lockstep.server.course.Visit;
import dev.lockstep.server.web.Allowed;
import dev.lockstep.server.web.Site;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** Sending invitations, and asking for a link after forgetting one's password. */
@Controller
class LinkLetterPages {
  private final LinkLetters letters;

  LinkLetterPages(LinkLetters letters) {
    this.letters = letters;
  }

  @Allowed(INSTRUCTOR)
  @PostMapping("/courses/{course}/people/invitations")
  String invite(@RequestAttribute Visit visit, RedirectAttributes redirect) {
    return Site.done(redirect, letters.invite(visit), visit.link("people"));
  }

  /** The answer is the same for every username, so it tells no one who has an account. */
  @Allowed(ANYONE)
  @PostMapping("/forgotten")
  String forgotten(@RequestParam String username, RedirectAttributes redirect) {
    letters.forgotten(username);
    return Site.done(
        redirect,
        "If that account has an e-mail address, a link is on its way. If none comes in a few minutes, ask your instructor.",
        "/login");
  }
}
