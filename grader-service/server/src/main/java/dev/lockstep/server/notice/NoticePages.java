package dev.lockstep.server.notice;

import static dev.lockstep.server.web.Audience.SIGNED_IN;

import dev.lockstep.server.account.Account;
import dev.lockstep.server.course.Member;
import dev.lockstep.server.course.Members;
import dev.lockstep.server.mail.Outbox;
import dev.lockstep.server.web.Allowed;
import dev.lockstep.server.web.Site;
import java.util.List;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** Reading one's notices, and choosing whether they also come by e-mail. */
@Controller
@Allowed(SIGNED_IN)
class NoticePages {
  private final Notices notices;
  private final Members members;
  private final Outbox outbox;

  NoticePages(Notices notices, Members members, Outbox outbox) {
    this.notices = notices;
    this.members = members;
    this.outbox = outbox;
  }

  @GetMapping("/notices")
  String list(@RequestAttribute Account account, Model model) {
    List<Notices.Listed> listed = notices.of(account);
    if (!listed.isEmpty()) {
      notices.markRead(account, listed.get(0).id());
    }
    model.addAttribute("notices", listed).addAttribute("unread", 0);
    model
        .addAttribute("mailIsOn", outbox.isOn())
        .addAttribute("wantsMail", notices.wantsMail(account));
    model.addAttribute(
        "addresses",
        members.enrolmentsOf(account).stream()
            .filter(Member::active)
            .map(member -> member.person().email())
            .filter(address -> !address.isEmpty())
            .distinct()
            .toList());
    return "notice/notices";
  }

  @PostMapping("/notices/mail")
  String chooseMail(
      @RequestAttribute Account account,
      @RequestParam boolean wanted,
      RedirectAttributes redirect) {
    notices.setWantsMail(account, wanted);
    return Site.done(
        redirect,
        wanted ? "Notices also come by e-mail." : "Notices no longer come by e-mail.",
        "/notices");
  }
}
