package dev.lockstep.harness.sandbox;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.codec.digest.DigestUtils;

/** What dpkg knows of the host's packages, which are bubblewrap's only tools. */
final class HostPackages {
  private static final Path DATABASE = Path.of("/var/lib/dpkg/status");
  private static final Pattern SETTINGS_FILE =
      Pattern.compile("(?m)^ (/etc/\\S+) (\\p{XDigit}{32})$");

  private final Map<String, String> entries = new HashMap<>();

  private HostPackages(String database) {
    for (String entry : database.split("\n\n", -1)) {
      if (field(entry, "Status").endsWith(" installed")) {
        entries.put(field(entry, "Package"), entry);
        namesIn(field(entry, "Provides")).forEach(name -> entries.putIfAbsent(name, entry));
      }
    }
  }

  /**
   * The files in /etc that some packages need. Only those that are as Debian shipped them are
   * listed, since an edited one may hold a password. A host without dpkg is assumed to have the
   * packages.
   *
   * @throws SandboxException if the host lacks one of the packages
   */
  static List<String> settingsOf(List<String> packages) throws SandboxException {
    if (packages.isEmpty() || !Files.isReadable(DATABASE)) {
      return List.of();
    }
    try {
      var host = new HostPackages(Files.readString(DATABASE, ISO_8859_1));
      String missing =
          packages.stream().filter(name -> !host.entries.containsKey(name)).collect(joining(" "));
      if (!missing.isEmpty()) {
        throw new SandboxException(
            "The assignment needs packages that are not installed on this machine, "
                + "and bubblewrap uses this machine's"
                + " tools. Install them with: sudo apt-get install "
                + missing);
      }
      return host.uneditedSettings(packages);
    } catch (IOException e) {
      throw new SandboxException("The list of installed packages cannot be read: " + e, e);
    }
  }

  private List<String> uneditedSettings(List<String> packages) throws IOException {
    Set<String> files = new TreeSet<>();
    Set<String> seen = new HashSet<>(packages);
    for (Deque<String> pending = new ArrayDeque<>(packages); !pending.isEmpty(); ) {
      String entry = entries.getOrDefault(pending.pop(), "");
      namesIn(field(entry, "Depends")).filter(seen::add).forEach(pending::add);
      for (Matcher file = SETTINGS_FILE.matcher(entry); file.find(); ) {
        Path path = Path.of(file.group(1));
        if (Files.isRegularFile(path)
            && Files.getPosixFilePermissions(path).contains(PosixFilePermission.OTHERS_READ)
            && DigestUtils.md5Hex(Files.readAllBytes(path)).equals(file.group(2))) {
          files.add(file.group(1));
        }
      }
    }
    return List.copyOf(files);
  }

  private static String field(String entry, String name) {
    String label = name + ": ";
    return entry
        .lines()
        .filter(line -> line.startsWith(label))
        .findFirst()
        .orElse(label)
        .substring(label.length());
  }

  /** Of a list such as {@code libc6 (>= 2.34), gcc | clang}. */
  private static Stream<String> namesIn(String list) {
    return Stream.of(list.split("[,|]", -1))
        .map(item -> item.strip().split("[ :]", 2)[0])
        .filter(name -> !name.isEmpty());
  }
}
