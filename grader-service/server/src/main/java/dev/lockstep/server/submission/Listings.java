package dev.lockstep.server.submission;

import dev.lockstep.server.files.HeapTurn;
import dev.lockstep.server.files.StoredTrees;
import dev.lockstep.server.web.Slice;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Opens a submission's files for a page. */
@Service
public class Listings {
  private final StoredTrees trees;

  Listings(StoredTrees trees) {
    this.trees = trees;
  }

  /** The list of files, and the text of the one at a path, or else of a first one. */
  public Listing of(Receipt receipt, @Nullable String path) {
    HeapTurn turn = HeapTurn.take();
    try (turn) {
      return Listing.of(trees.load(receipt.files()), path);
    }
  }

  Slice<Changes.File> changes(Receipt before, Receipt after) {
    HeapTurn turn = HeapTurn.take();
    try (turn) {
      return Changes.between(trees.load(before.files()), trees.load(after.files()));
    }
  }
}
