package dev.lockstep.server.git;

import static java.util.stream.Collectors.joining;

import dev.lockstep.server.account.Account;
import dev.lockstep.server.assignment.Coursework;
import dev.lockstep.server.assignment.SharedRepositories;
import dev.lockstep.server.assignment.Teams;
import dev.lockstep.server.course.MergeableData;
import dev.lockstep.server.course.Visit;
import dev.lockstep.server.database.Secrets;
import dev.lockstep.server.database.Sql;
import dev.lockstep.server.settings.ServiceSettings;
import dev.lockstep.server.web.Refusal;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.jgit.internal.storage.file.FileRepository;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/**
 * Which hosted repository is whose. Each belongs to one set of members permanently, so no change of
 * teams ever shows someone the work of a team that they were not in, or takes their own from them.
 */
@Component
public class RepositoryRegister implements SharedRepositories, MergeableData {
  private static final int FOLDER_LENGTH = 32;

  private final Path top;
  private final JdbcClient db;
  private final Teams teams;

  RepositoryRegister(ServiceSettings settings, JdbcClient db, Teams teams) {
    this.top = settings.inDataFolder("git");
    this.db = db;
    this.teams = teams;
    GitLimits.ignoreTheMachinesSettings();
  }

  /** A repository that someone no longer pushes to, and the usernames of its members. */
  public record Earlier(long id, List<String> members) {}

  /** The folder of the repository that someone's team pushes to. It may not exist yet. */
  Path current(Coursework work, long accountId) {
    List<Long> members = teams.teamOf(work, accountId).stream().map(Account::id).sorted().toList();
    if (folders(work, members).isEmpty()) {
      register(work, members, usualFolder(members));
    }
    // After a merge, the usual folder of these members may belong to others.
    if (folders(work, members).isEmpty()) {
      register(work, members, Secrets.random().substring(0, FOLDER_LENGTH));
    }
    List<Path> folders = folders(work, members);
    return folders.stream().filter(RepositoryRegister::hasRefs).findFirst().orElse(folders.get(0));
  }

  /** The other repositories of which someone is a member, if they hold commits. */
  public List<Earlier> earlier(Coursework work, long accountId) {
    record Row(Earlier repository, Path folder) {}
    Path current = current(work, accountId);
    return db
        .sql(
            """
            select id, folder,
              array(select username from account a where a.id = any (members) order by username) as usernames
            from hosted_repository where assignment_id = ? and ? = any (members) order by id desc
            """)
        .params(work.id(), accountId)
        .query(
            (row, unused) ->
                new Row(
                    new Earlier(row.getLong("id"), Sql.strings(row, "usernames")),
                    path(work, row.getString("folder"))))
        .list()
        .stream()
        .filter(row -> !row.folder().equals(current) && hasRefs(row.folder()))
        .map(Row::repository)
        .toList();
  }

  /** The folder of a repository with commits, for its members and for staff. */
  Path readable(Visit visit, Coursework work, long id) {
    return db.sql(
            "select folder from hosted_repository where id = ? and assignment_id = ? and (? or ? = any (members))")
        .params(id, work.id(), visit.isStaff(), visit.account().id())
        .query((row, unused) -> path(work, row.getString(1)))
        .optional()
        .filter(RepositoryRegister::hasRefs)
        .orElseThrow(() -> Refusal.notFound("repository"));
  }

  @Override
  public boolean hasCommits(Coursework work, List<Long> members) {
    return folders(work, members.stream().sorted().toList()).stream()
        .anyMatch(RepositoryRegister::hasRefs);
  }

  @Override
  public void move(Visit by, Account from, Account into) {
    db.sql(
            """
            update hosted_repository
            set members = array(select distinct unnest(array_replace(members, :from, :into)) order by 1)
            where :from = any (members) and assignment_id in (select id from assignment where course_id = :course)
            """)
        .params(Map.of("course", by.course().id(), "from", from.id(), "into", into.id()))
        .update();
  }

  /** There are several only after a merge. Then the kept account's repository comes first. */
  private List<Path> folders(Coursework work, List<Long> members) {
    return db.sql(
            "select folder from hosted_repository where assignment_id = ? and members = ? order by folder = ? desc, id")
        .params(work.id(), members.toArray(Long[]::new), usualFolder(members))
        .query((row, unused) -> path(work, row.getString(1)))
        .list();
  }

  private void register(Coursework work, List<Long> members, String folder) {
    db.sql(
            "insert into hosted_repository (assignment_id, members, folder) values (?, ?, ?) on conflict do nothing")
        .params(work.id(), members.toArray(Long[]::new), folder)
        .update();
  }

  private static String usualFolder(List<Long> members) {
    return Secrets.hash(members.stream().map(String::valueOf).collect(joining("-")))
        .substring(0, FOLDER_LENGTH);
  }

  private Path path(Coursework work, String folder) {
    return path(work.id(), folder);
  }

  Path path(long assignmentId, String folder) {
    return top.resolve(String.valueOf(assignmentId)).resolve(folder + ".git");
  }

  static boolean hasRefs(Path folder) {
    if (!Files.isDirectory(folder)) {
      return false;
    }
    try (var repository = new FileRepository(folder.toFile())) {
      return repository.getRefDatabase().hasRefs();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
