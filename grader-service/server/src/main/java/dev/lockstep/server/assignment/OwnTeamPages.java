package dev.lockstep.server.assignment;

import static dev.lockstep.server.web.Audience.INSTRUCTOR;
import static dev.lockstep.server.web.Audience.MEMBER;

import dev.lockstep.server.course.Visit;
import dev.lockstep.server.web.Allowed;
import dev.lockstep.server.web.Input;
import dev.lockstep.server.web.Site;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** Letting students form teams, and their starting, joining and leaving one. */
@Controller
@Allowed(MEMBER)
@RequestMapping("/courses/{course}/assignments/{assignment}/team")
class OwnTeamPages {
  private final OwnTeams teams;

  OwnTeamPages(OwnTeams teams) {
    this.teams = teams;
  }

  @Allowed(INSTRUCTOR)
  @PostMapping("/size")
  String allow(
      @RequestAttribute Visit visit,
      @RequestAttribute Coursework work,
      @RequestParam String size,
      RedirectAttributes redirect) {
    teams.allow(
        visit,
        work,
        size.isBlank() ? null : Integer.valueOf(Input.number("The team size", size, 2, 20)));
    return Site.done(
        redirect,
        size.isBlank() ? "Only staff set teams." : "Students can form their own teams.",
        work.path("setup"));
  }

  @PostMapping("/start")
  String start(
      @RequestAttribute Visit visit,
      @RequestAttribute Coursework work,
      RedirectAttributes redirect) {
    teams.start(visit, work);
    return Site.done(
        redirect, "Your team is started. Give its code to your teammates.", work.path());
  }

  @PostMapping("/join")
  String join(
      @RequestAttribute Visit visit,
      @RequestAttribute Coursework work,
      @RequestParam String code,
      RedirectAttributes redirect) {
    teams.join(visit, work, code);
    return Site.done(
        redirect,
        "You have joined the team. This applies to submissions from now on.",
        work.path());
  }

  @PostMapping("/leave")
  String leave(
      @RequestAttribute Visit visit,
      @RequestAttribute Coursework work,
      RedirectAttributes redirect) {
    teams.leave(visit, work);
    return Site.done(redirect, "You have left the team.", work.path());
  }
}
