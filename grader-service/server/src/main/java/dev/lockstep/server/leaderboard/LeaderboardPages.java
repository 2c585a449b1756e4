package dev.lockstep.server.leaderboard;

import static dev.lockstep.server.web.Audience.INSTRUCTOR;
import static dev.lockstep.server.web.Audience.MEMBER;

import dev.lockstep.server.assignment.Coursework;
import dev.lockstep.server.course.AuditLog;
import dev.lockstep.server.course.Visit;
import dev.lockstep.server.web.Allowed;
import dev.lockstep.server.web.Refusal;
import dev.lockstep.server.web.Site;
import dev.lockstep.server.web.Slice;
import java.util.List;
import org.springframework.stereotype.Controller;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** The leaderboard, and its switch. */
@Controller
@RequestMapping("/courses/{course}/assignments/{assignment}/leaderboard")
class LeaderboardPages {
  private static final int PLACES_ON_A_PAGE = 100;

  private final Leaderboards leaderboards;
  private final AuditLog audit;

  LeaderboardPages(Leaderboards leaderboards, AuditLog audit) {
    this.leaderboards = leaderboards;
    this.audit = audit;
  }

  @GetMapping
  @Allowed(MEMBER)
  String show(
      @RequestAttribute Visit visit,
      @RequestAttribute Coursework work,
      @RequestParam(defaultValue = "1") int page,
      Model model) {
    if (!leaderboards.isShown(visit, work)) {
      throw Refusal.notFound("leaderboard");
    }
    List<Leaderboards.Place> places = leaderboards.places(work);
    model
        .addAttribute("on", leaderboards.isOn(work))
        .addAttribute("places", Slice.of(places, page, PLACES_ON_A_PAGE))
        .addAttribute(
            "own",
            places.stream()
                .filter(place -> place.belongsTo(visit.account().id()))
                .findAny()
                .orElse(null));
    return "leaderboard/leaderboard";
  }

  @PostMapping
  @Allowed(INSTRUCTOR)
  @Transactional
  String turn(
      @RequestAttribute Visit visit,
      @RequestAttribute Coursework work,
      @RequestParam boolean on,
      RedirectAttributes redirect) {
    if (!on) {
      leaderboards.turnOff(work);
    } else if (leaderboards.isPossible(work)) {
      leaderboards.turnOn(work);
    } else {
      throw Refusal.conflict("A leaderboard needs a visible group that scores efficiency.");
    }
    String state = on ? "on" : "off";
    audit.record(visit, "turned a leaderboard " + state, work.name());
    return Site.done(
        redirect,
        "The leaderboard is " + state + ".",
        leaderboards.isShown(visit, work) ? work.path("leaderboard") : work.path("dashboard"));
  }
}
