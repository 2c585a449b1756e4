package dev.lockstep.harness.compare;

/** Reads one kind of output, the reference's as it does a student's. */
public interface OutputReader<T> {
  T read(String output) throws MalformedException;

  /** A course's own reference is no more sure to print what can be read than a student is. */
  static <T> T readReference(OutputReader<T> reader, Answer reference) throws UnfitTestException {
    try {
      return reader.read(reference.out());
    } catch (MalformedException e) {
      throw new UnfitTestException(
          0, e.judgement().message().replace("your output", "the reference's output"));
    }
  }
}
