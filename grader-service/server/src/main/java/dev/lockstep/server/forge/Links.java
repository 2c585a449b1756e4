package dev.lockstep.server.forge;

import dev.lockstep.server.account.Account;
import dev.lockstep.server.assignment.Coursework;
import dev.lockstep.server.assignment.Teams;
import dev.lockstep.server.course.MergeableData;
import dev.lockstep.server.course.Visit;
import dev.lockstep.server.database.Secrets;
import dev.lockstep.server.database.Sql;
import java.time.Duration;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** The linked repositories. A team has one at a time. */
@Service
class Links implements MergeableData {
  private static final String SELECT =
      "select l.*, username from repository_link l join account a on a.id = account_id ";

  private final JdbcClient db;
  private final Teams teams;
  private final AllowedHosts hosts;
  private final Vault vault;

  Links(JdbcClient db, Teams teams, AllowedHosts hosts, Vault vault) {
    this.db = db;
    this.teams = teams;
    this.hosts = hosts;
    this.vault = vault;
  }

  Link get(long id) {
    return db.sql(SELECT + "where l.id = ?").param(id).query(Link.class).single();
  }

  Optional<Link> byHook(String hook) {
    return db.sql(SELECT + "where hook = ?").param(hook).query(Link.class).optional();
  }

  Optional<Link> of(Coursework work, long accountId) {
    handOver(work.id());
    return db.sql(
            SELECT
                + "where assignment_id = ? and account_id = any (?) and active order by l.id limit 1")
        .params(work.id(), team(work, accountId))
        .query(Link.class)
        .optional();
  }

  /**
   * Links a repository in place of the team's last. The hook's address and secret stay the same.
   * The token never does, so a token that staff gave cannot be used for another repository.
   */
  @Transactional
  Link save(Coursework work, long accountId, LinkForm form) {
    String url = hosts.repository(form.url());
    Forge forge = form.validForge();
    Optional<Link> earlier = of(work, accountId);
    remove(work, accountId);
    long id = earlier.map(Link::id).orElseGet(() -> insert(work, accountId, forge));
    db.sql(
            """
            update repository_link
            set changed_at = case when (url, subfolder) = (:url, :folder)
                and (branch = :branch or follows_default and :followsDefault) then changed_at else now() end,
                active = true, account_id = :owner, forge = :forge, url = :url,
              branch = case when url = :url and follows_default and :followsDefault then branch else :branch end,
              subfolder = :folder, token = :token, secret = :secret,
                seen_head = null, looked_at = null,
              follows_default = :followsDefault, trouble = '', moved_api = null,
                members = array[:members]::bigint[],
                team = (select team from team_member
                        where assignment_id = :work and account_id = :owner)
            where id = :id
            """)
        .param("id", id)
        .param("work", work.id())
        .param("owner", accountId)
        .param("forge", forge.name())
        .param("url", url)
        .param("branch", form.validBranch())
        .param("followsDefault", form.branch().isBlank())
        .param("folder", form.validSubfolder())
        .param("members", List.of(team(work, accountId)))
        .param("token", form.validToken().map(vault::seal).orElse(null))
        .param(
            "secret",
            earlier
                .map(Link::secret)
                .filter(old -> vault.open(old).isPresent())
                .orElseGet(() -> vault.seal(newSecret())))
        .update();
    return get(id);
  }

  private long insert(Coursework work, long accountId, Forge forge) {
    return db.sql(
            """
            insert into repository_link
              (assignment_id, account_id, forge, url, branch, subfolder, hook, secret, members)
            values (?, ?, ?, '', '', '', ?, '', '{}') returning id
            """)
        .params(work.id(), accountId, forge.name(), Secrets.random())
        .query(Long.class)
        .single();
  }

  /**
   * Keeps each link with its team when the student who made it leaves the course or the team. A
   * team whose name has gone to other people gets nothing.
   */
  void handOver(long assignmentId) {
    db.sql(
            """
            with heirs as (
              select l.id, min(mate.account_id) as heir
              from repository_link l join assignment a on a.id = l.assignment_id
              join enrolment owner on (owner.course_id, owner.account_id) = (a.course_id, l.account_id)
              left join team_member own on (own.assignment_id, own.account_id) = (a.id, l.account_id)
              join team_member mate on mate.assignment_id = a.id
                and ((not owner.active and mate.team = own.team)
                     or (mate.team = l.team and own.team is distinct from l.team
                         and mate.account_id = any (l.members)))
              join enrolment e on (e.course_id, e.account_id) = (a.course_id, mate.account_id)
              where a.id = ? and l.active and e.active group by l.id)
            update repository_link l set account_id = heir from heirs where heirs.id = l.id
            """)
        .param(assignmentId)
        .update();
  }

  /** Unlinks a team's repository, and forgets its token. */
  void remove(Coursework work, long accountId) {
    handOver(work.id());
    db.sql(
            "update repository_link set active = false, token = null where assignment_id = ? and account_id = any (?)")
        .params(work.id(), team(work, accountId))
        .update();
  }

  /** Records what a check found, and gives the link as it then is. */
  Link saw(Link link, Branches branches) {
    String branch = branches.gradedBy(link);
    db.sql(
            """
            update repository_link set branch = ?, seen_head = ?, trouble = ?, looked_at = now()
            where id = ? and url = ? and follows_default = ? and (follows_default or branch = ?)
            """)
        .params(
            branch,
            branches.head(branch),
            branches.trouble(branch),
            link.id(),
            link.url(),
            link.followsDefault(),
            branch)
        .update();
    return get(link.id());
  }

  void couldNotRead(Link link, String trouble) {
    db.sql("update repository_link set trouble = ? where id = ?")
        .params(Sql.storable(trouble), link.id())
        .update();
  }

  /** Records that the hook works, and the branch that it has shown to be the default. */
  void heard(Link link, PushEvent push) {
    db.sql("update repository_link set hook_seen_at = now() where id = ?")
        .param(link.id())
        .update();
    if (push.ignored().isEmpty()) {
      // The first commit also shows that there is such a branch, so no other can take its place.
      db.sql(
              """
              update repository_link set branch = ?, seen_head = coalesce(nullif(seen_head, ''), ?),
                trouble = case when seen_head = '' then '' else trouble end
              where id = ? and follows_default
              """)
          .params(push.branch(), push.after(), link.id())
          .update();
    }
  }

  void moved(Link link, String api) {
    db.sql("update repository_link set moved_api = ? where id = ? and url = ?")
        .params(api, link.id(), link.url())
        .update();
  }

  /** An assignment's links that found no commit at the last check. */
  List<Link> troubled(Coursework work) {
    return db.sql(SELECT + "where assignment_id = ? and active and trouble <> '' order by username")
        .param(work.id())
        .query(Link.class)
        .list();
  }

  /** An assignment's links at which the periodic check has found a push since the last webhook. */
  List<Link> withSilentHooks(Coursework work) {
    return db.sql(
            SELECT
                + """
            where assignment_id = ? and active and exists (
              select from delivery where link_id = l.id and by_look
                and arrived_at > coalesce(hook_seen_at, '-infinity'))
            order by username
            """)
        .param(work.id())
        .query(Link.class)
        .list();
  }

  /**
   * Returns the links that are due for a check, and marks them as checked. Checks end a month after
   * closing.
   */
  List<Long> dueForALook(Duration every) {
    return db.sql(
            """
            update repository_link l set looked_at = now() from assignment a
            where a.id = l.assignment_id and active and opens_at <= now()
              and coalesce(looked_at, '-infinity') < now() - make_interval(secs => ?)
              and coalesce(closes_at, due_at, 'infinity') > now() - interval '30 days'
              and a.course_id in (select id from course where archived_at is null)
            returning l.id
            """)
        .param(every.toSeconds())
        .query((row, unused) -> row.getLong(1))
        .list();
  }

  @Override
  public void move(Visit by, Account from, Account into) {
    db.sql(
            """
            update repository_link set members = array_replace(members, :from, :into),
              account_id = case account_id when :from then :into else account_id end
            where assignment_id in (select id from assignment where course_id = :course)
              and (account_id = :from or :from = any (members))
            """)
        .params(Map.of("course", by.course().id(), "from", from.id(), "into", into.id()))
        .update();
  }

  private Long[] team(Coursework work, long accountId) {
    return teams.teamOf(work, accountId).stream().map(Account::id).toArray(Long[]::new);
  }

  private static String newSecret() {
    return Forge.SECRET_PREFIX
        + Base64.getEncoder()
            .encodeToString(HexFormat.of().parseHex(Secrets.hash(Secrets.random())));
  }
}
