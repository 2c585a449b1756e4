package dev.lockstep.compiler.verify;

import dev.lockstep.compiler.assembler.Listing;
import dev.lockstep.compiler.source.Source;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What is wrong with a class, at a line of its text. The line is 0 if no single line is wrong. */
public record Explanation(int line, String message) {
  private static final int LONGEST_COMPLAINT = 4_000;

  /** The verifier of classes before version 50. */
  private static final Pattern BY_INFERENCE =
      Pattern.compile("method: (\\S++) signature: (\\S+)\\) (.*)");

  /** The verifier of later classes, which checks their {@code .stack} blocks. */
  private static final Pattern BY_FRAMES =
      Pattern.compile("Location:\\s++\\S*\\.([^\\s.(]++)(\\S++) @(\\d{1,5}):");

  /** The complaint is the message of the error that the JVM threw. It need not be trusted. */
  public static Explanation of(String complaint, byte[] classFile, Listing listing, Source text) {
    String full = complaint.substring(0, Math.min(complaint.length(), LONGEST_COMPLAINT));
    String headline = full.strip().lines().findFirst().orElse("");
    Matcher inferred = BY_INFERENCE.matcher(headline);
    Matcher checked = BY_FRAMES.matcher(full);
    boolean old = inferred.find();
    Optional<Listing.Method> blamed =
        old
            ? named(inferred, listing)
            : checked.find() ? named(checked, listing) : Optional.empty();
    if (blamed.isEmpty() || headline.contains("Illegal exception table")) {
      return new FormatErrors(listing, text).explain(headline);
    }
    Listing.Method method = blamed.get();
    String reason = old ? inferred.group(3) : headline;
    boolean overflow = reason.contains("Stack size too large") || reason.contains("stack overflow");
    return StaticChecks.of(method)
        .or(() -> TypeFlow.explain(classFile, listing, method, overflow))
        .orElseGet(
            () ->
                new Explanation(
                    old ? method.line() : lineAt(method, Integer.parseInt(checked.group(3))),
                    inPlainWords(reason, method)));
  }

  private static Optional<Listing.Method> named(Matcher blame, Listing listing) {
    return listing.methods().stream()
        .filter(m -> m.name().equals(blame.group(1)) && m.descriptor().equals(blame.group(2)))
        .findFirst();
  }

  private static int lineAt(Listing.Method method, int offset) {
    return method.instructions().stream()
        .filter(instruction -> instruction.offset() == offset)
        .map(Listing.Instruction::line)
        .findFirst()
        .orElse(method.line());
  }

  private static String inPlainWords(String reason, Listing.Method method) {
    if (reason.contains("stackmap frame") || reason.contains("stack map frame")) {
      return "from '.bytecode 51.0' on, the JVM needs a right '.stack' block wherever a jump leads"
          + " and after each 'goto' or return; leave out '.bytecode', and it needs none";
    }
    if (reason.contains("must call super()")) {
      return "a constructor must start with 'aload_0' and"
          + " 'invokespecial java/lang/Object/<init>()V'";
    }
    return "in " + method.name() + ": " + reason;
  }
}
