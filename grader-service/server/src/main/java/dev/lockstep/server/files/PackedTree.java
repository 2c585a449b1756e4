package dev.lockstep.server.files;

import dev.lockstep.harness.files.FileTree;
import dev.lockstep.server.database.Secrets;
import java.util.List;

/** A folder as it is stored: a zip, under its SHA-256. */
public final class PackedTree {
  final String hash;
  final List<String> paths;
  final byte[] zip;

  /** Packs a folder. */
  public PackedTree(FileTree files) {
    zip = files.pack();
    hash = Secrets.hash(zip);
    paths = files.paths();
  }
}
