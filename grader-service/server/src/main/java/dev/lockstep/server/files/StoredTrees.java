package dev.lockstep.server.files;

import dev.lockstep.harness.files.Archives;
import dev.lockstep.harness.files.FileTree;
import dev.lockstep.harness.files.RefusedException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.AbstractList;
import java.util.Collections;
import java.util.List;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.core.support.SqlBinaryValue;
import org.springframework.stereotype.Repository;

/** Folders of assignments and submissions, stored once each under the hash of their content. */
@Repository
public class StoredTrees {
  private static final int CHUNK_BYTES = 1 << 18;

  private final JdbcClient db;

  StoredTrees(JdbcClient db) {
    this.db = db;
  }

  /** Stores a folder, and gives the hash by which to load it. */
  public String store(FileTree files) {
    return store(new PackedTree(files));
  }

  /** The same for one that is already packed. */
  public String store(PackedTree tree) {
    db.sql("insert into file_tree (hash, paths, content) values (?, ?, ?) on conflict do nothing")
        .params(
            tree.hash,
            tree.paths.toArray(String[]::new),
            new SqlBinaryValue(new ByteArrayInputStream(tree.zip), tree.zip.length))
        .update();
    return tree.hash;
  }

  /** A stored folder as a zip. It is read piece by piece, so a slow download holds little. */
  public InputStream zip(String hash) {
    int length =
        db.sql("select length(content) from file_tree where hash = ?")
            .param(hash)
            .query(Integer.class)
            .single();
    List<InputStream> chunks =
        new AbstractList<>() {
          @Override
          public int size() {
            return (length + CHUNK_BYTES - 1) / CHUNK_BYTES;
          }

          @Override
          public InputStream get(int index) {
            return new ByteArrayInputStream(chunk(hash, index * CHUNK_BYTES));
          }
        };
    return new SequenceInputStream(Collections.enumeration(chunks));
  }

  /** Adds a stored folder to a zip, still compressed, so that it costs no heap and little time. */
  public void copyInto(ZipArchiveOutputStream out, String folder, String hash) throws IOException {
    // The execute bits are in the directory at the zip's end, so it cannot be read as a stream.
    Path copy = Files.createTempFile("lockstep", ".zip");
    try {
      try (OutputStream file = Files.newOutputStream(copy)) {
        zip(hash).transferTo(file);
      }
      try (ZipFile stored = ZipFile.builder().setPath(copy).get()) {
        for (ZipArchiveEntry entry : Collections.list(stored.getEntries())) {
          var moved = new ZipArchiveEntry(folder + "/" + entry.getName());
          moved.setMethod(entry.getMethod());
          moved.setCrc(entry.getCrc());
          moved.setSize(entry.getSize());
          moved.setCompressedSize(entry.getCompressedSize());
          moved.setUnixMode(entry.getUnixMode());
          out.addRawArchiveEntry(moved, stored.getRawInputStream(entry));
        }
      }
    } finally {
      Files.deleteIfExists(copy);
    }
  }

  private byte[] chunk(String hash, int offset) {
    return db.sql("select substring(content from ? for ?) from file_tree where hash = ?")
        .params(offset + 1, CHUNK_BYTES, hash)
        .query((row, unused) -> row.getBytes(1))
        .single();
  }

  /** A stored folder. */
  public FileTree load(String hash) {
    HeapTurn turn = HeapTurn.take();
    try (turn) {
      return Archives.unpackStored(zip(hash).readAllBytes());
    } catch (IOException | RefusedException e) {
      throw new IllegalStateException("The stored files " + hash + " are damaged", e);
    }
  }
}
