package dev.lockstep.harness.compare;

/** Reads one kind of output, in the same way for the reference and for a student. */
public interface OutputReader<T> {
  T read(String output) throws MalformedException;

  /** A course's own reference may print unreadable output, just as a student may. */
  static <T> T readReference(OutputReader<T> reader, Answer reference) throws UnfitTestException {
    try {
      return reader.read(reference.out());
    } catch (MalformedException e) {
      throw new UnfitTestException(
          0, e.judgement().message().replace("your output", "the reference's output"));
    }
  }
}
