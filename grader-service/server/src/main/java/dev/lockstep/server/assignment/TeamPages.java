package dev.lockstep.server.assignment;

import static dev.lockstep.server.web.Audience.INSTRUCTOR;
import static java.util.stream.Collectors.toMap;

import dev.lockstep.server.course.AuditLog;
import dev.lockstep.server.course.Member;
import dev.lockstep.server.course.Members;
import dev.lockstep.server.course.Visit;
import dev.lockstep.server.database.Secrets;
import dev.lockstep.server.web.Allowed;
import dev.lockstep.server.web.Refusal;
import dev.lockstep.server.web.Site;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.springframework.stereotype.Controller;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** Setting an assignment's teams, with a warning if that would change anyone's git repository. */
@Controller
@Allowed(INSTRUCTOR)
@RequestMapping("/courses/{course}/assignments/{assignment}/teams")
class TeamPages {
  private final Teams teams;
  private final Members members;
  private final SharedRepositories repositories;
  private final AuditLog audit;

  TeamPages(Teams teams, Members members, SharedRepositories repositories, AuditLog audit) {
    this.teams = teams;
    this.members = members;
    this.repositories = repositories;
    this.audit = audit;
  }

  /** A student who leaves a repository that holds commits, and their teams by username. */
  record Move(String username, List<String> before, List<String> after, boolean hasCommits) {}

  /** Saves at once if no repository with commits is left behind. */
  @PostMapping("/check")
  @Transactional
  String check(
      @RequestAttribute Visit visit,
      @RequestAttribute Coursework work,
      @RequestParam String lines,
      @RequestParam(defaultValue = "") String shown,
      Model model,
      RedirectAttributes redirect) {
    List<Move> moves = moves(work, teams.parse(work, lines));
    if (moves.isEmpty()) {
      return save(visit, work, lines, shown, redirect);
    }
    model
        .addAttribute("moves", moves)
        .addAttribute("lines", lines)
        .addAttribute("teamsShown", shown);
    return "assignment/teams";
  }

  @PostMapping
  @Transactional
  String save(
      @RequestAttribute Visit visit,
      @RequestAttribute Coursework work,
      @RequestParam String lines,
      @RequestParam(defaultValue = "") String shown,
      RedirectAttributes redirect) {
    teams.lock(work);
    if (!shown.isEmpty() && !shown.equals(Secrets.hash(teams.lines(work)))) {
      throw Refusal.conflict(
          "The teams have changed since you opened Setup. Copy your lines, and reload the page.");
    }
    teams.replace(work, teams.parse(work, lines));
    audit.record(
        visit, "set the teams", work.name() + ": " + teams.lines(work).replace("\n", "; "));
    return Site.done(
        redirect,
        "The teams are saved. They apply to submissions from now on.",
        work.path("setup"));
  }

  private List<Move> moves(Coursework work, List<Teams.Team> planned) {
    Map<String, List<String>> present = byMember(teams.of(work));
    Map<String, List<String>> next = byMember(planned);
    List<Member> everyone = members.all(work.course());
    Map<String, Long> ids = everyone.stream().collect(toMap(Member::username, Member::id));
    Predicate<List<String>> hasCommits =
        team -> repositories.hasCommits(work, team.stream().map(ids::get).toList());
    List<Move> moves = new ArrayList<>();
    for (Member member : everyone) {
      List<String> alone = List.of(member.username());
      List<String> before = present.getOrDefault(member.username(), alone);
      List<String> after = next.getOrDefault(member.username(), alone);
      if (!Set.copyOf(before).equals(Set.copyOf(after)) && hasCommits.test(before)) {
        moves.add(new Move(member.username(), before, after, hasCommits.test(after)));
      }
    }
    return moves;
  }

  private static Map<String, List<String>> byMember(List<Teams.Team> teams) {
    Map<String, List<String>> byMember = new HashMap<>();
    teams.forEach(team -> team.usernames().forEach(name -> byMember.put(name, team.usernames())));
    return byMember;
  }
}
