package dev.lockstep.compiler.jvm;

import static java.util.Objects.requireNonNull;

import dev.lockstep.compiler.assembler.ClassParser;
import dev.lockstep.compiler.assembler.Listing;
import dev.lockstep.compiler.source.Source;
import dev.lockstep.compiler.verify.Explanation;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;

/** An assembled class. Its stack traces give lines of the Jasmin text. */
public final class JvmClass {
  private final byte[] bytes;
  private final Listing listing;
  private final Source text;

  private final List<JvmClass> companions;

  private JvmClass(byte[] bytes, Listing listing, Source text, List<JvmClass> companions) {
    this.companions = companions;
    this.bytes = bytes;
    this.listing = listing;
    this.text = text;
  }

  static JvmClass of(List<ClassParser.Assembled> classes, Source text) {
    Listing main =
        classes.stream()
            .map(ClassParser.Assembled::listing)
            .filter(JvmClass::hasMain)
            .findFirst()
            .orElse(classes.get(0).listing());
    List<JvmClass> others = new ArrayList<>();
    byte[] mainBytes = new byte[0];
    for (ClassParser.Assembled each : classes) {
      if (each.listing().className().equals(main.className())) {
        mainBytes = each.bytes();
      } else {
        others.add(new JvmClass(each.bytes(), each.listing(), text, List.of()));
      }
    }
    return new JvmClass(mainBytes, main, text, List.copyOf(others));
  }

  private static boolean hasMain(Listing listing) {
    return listing.methods().stream()
        .anyMatch(
            method ->
                method.name().equals("main")
                    && method.descriptor().equals("([Ljava/lang/String;)V"));
  }

  /** This class, and then the others of its text. */
  public List<JvmClass> withCompanions() {
    List<JvmClass> all = new ArrayList<>(List.of(this));
    all.addAll(companions);
    return all;
  }

  /** The class that compiled programs call for input and output. */
  public static JvmClass runtime() {
    try (InputStream in =
        requireNonNull(VC.lang.System.class.getResourceAsStream("System.class"))) {
      var unlisted = new Listing("VC/lang/System", 0, List.of());
      return new JvmClass(in.readAllBytes(), unlisted, Source.of("", ""), List.of());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The binary name, with dots. In untrusted text it can be anything, so it is no file name. */
  public String name() {
    return listing.className().replace('/', '.');
  }

  public byte[] bytes() {
    return bytes.clone();
  }

  /** Where and why the class is wrong, given the message with which the JVM has refused it. */
  public Explanation explain(String complaint) {
    for (JvmClass other : companions) {
      if (other.isBlamedBy(complaint)) {
        return other.explain(complaint);
      }
    }
    return Explanation.of(complaint, bytes, listing, text);
  }

  /** The ways in which the two verifiers and the class loader name a class. */
  private boolean isBlamedBy(String complaint) {
    String name = listing.className();
    return complaint.contains("(class: " + name + ",")
        || complaint.contains("Location:\n    " + name + ".")
        || complaint.endsWith(" in class file " + name);
  }

  /** The line that caused a {@link VerifyError} with this message, or 0. */
  public int lineOfVerifyError(String message) {
    return explain(message).line();
  }
}
