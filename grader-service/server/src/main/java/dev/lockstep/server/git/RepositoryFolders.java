package dev.lockstep.server.git;

import dev.lockstep.server.account.Account;
import dev.lockstep.server.assignment.Coursework;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionSynchronization;
import org.springframework.transaction.support.TransactionSynchronizationManager;
import org.springframework.util.FileSystemUtils;

/** Hosted repositories as folders on the disk, for exporting and deleting them. */
@Component
public class RepositoryFolders {
  private static final Logger LOG = LoggerFactory.getLogger(RepositoryFolders.class);

  private final JdbcClient db;
  private final RepositoryRegister register;

  RepositoryFolders(JdbcClient db, RepositoryRegister register) {
    this.db = db;
    this.register = register;
  }

  /** A repository with commits, and the accounts of its members. */
  public record Folder(long id, List<Long> members, Path path) {}

  /** Those of which an account is a member. */
  public List<Folder> of(Account account) {
    return where("? = any (members)", account.id());
  }

  /** Those of an assignment. */
  public List<Folder> of(Coursework work) {
    return where("assignment_id = ?", work.id());
  }

  /** Deletes folders once the caller's transaction has committed, since that cannot be undone. */
  public void deleteAfterCommit(List<Folder> folders) {
    TransactionSynchronizationManager.registerSynchronization(
        new TransactionSynchronization() {
          @Override
          public void afterCommit() {
            folders.forEach(RepositoryFolders::delete);
          }
        });
  }

  private static void delete(Folder folder) {
    try {
      FileSystemUtils.deleteRecursively(folder.path());
    } catch (IOException e) {
      LOG.error("Delete {} by hand: Lockstep could not", folder.path(), e);
    }
  }

  private List<Folder> where(String condition, long id) {
    return db
        .sql("select * from hosted_repository where " + condition)
        .param(id)
        .query(
            (row, unused) ->
                new Folder(
                    row.getLong("id"),
                    List.of((Long[]) row.getArray("members").getArray()),
                    register.path(row.getLong("assignment_id"), row.getString("folder"))))
        .list()
        .stream()
        .filter(folder -> RepositoryRegister.hasRefs(folder.path()))
        .toList();
  }
}
