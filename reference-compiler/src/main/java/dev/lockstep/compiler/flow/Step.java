package dev.lockstep.compiler.flow;

/** An instruction as flow analysis sees it. Variables and labels are numbered from 0. */
public interface Step {
  /** Means no variable or no label. Analyses skip every negative number. */
  int NONE = -1;

  /** The variable written, after the reads. */
  int written();

  /** How many variables it can read. */
  int readCount();

  /**
   * One of the variables read, or {@link #NONE}. A list of them would have to be allocated at each
   * step.
   */
  int read(int index);

  /** The label that this step is. */
  default int placesLabel() {
    return NONE;
  }

  /** The label to which this step may jump. */
  default int jumpsTo() {
    return NONE;
  }

  /** Whether the next step may follow. */
  default boolean fallsThrough() {
    return true;
  }
}
