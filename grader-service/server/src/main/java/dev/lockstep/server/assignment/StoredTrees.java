package dev.lockstep.server.assignment;

import dev.lockstep.harness.files.Archives;
import dev.lockstep.harness.files.FileTree;
import dev.lockstep.harness.files.RefusedException;
import dev.lockstep.server.database.Secrets;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** Folders of assignments and submissions, stored once each under the hash of their content. */
@Repository
public class StoredTrees {
  private final JdbcClient db;

  StoredTrees(JdbcClient db) {
    this.db = db;
  }

  /** Stores a folder, and gives the hash by which to load it. */
  public String store(FileTree files) {
    byte[] packed = files.pack();
    String hash = Secrets.hash(packed);
    db.sql("insert into file_tree values (?, ?, ?) on conflict do nothing")
        .params(hash, files.paths().toArray(String[]::new), packed)
        .update();
    return hash;
  }

  /** A stored folder as a zip. */
  public byte[] zip(String hash) {
    return db.sql("select content from file_tree where hash = ?")
        .param(hash)
        .query((row, unused) -> row.getBytes(1))
        .single();
  }

  /** A stored folder. */
  public FileTree load(String hash) {
    try {
      return Archives.unpackStored(zip(hash));
    } catch (RefusedException e) {
      throw new IllegalStateException("The stored files " + hash + " are damaged", e);
    }
  }
}
