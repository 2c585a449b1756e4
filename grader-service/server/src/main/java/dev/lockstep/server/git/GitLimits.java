package dev.lockstep.server.git;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.util.concurrent.TimeUnit;
import org.eclipse.jgit.lib.Config;
import org.eclipse.jgit.lib.ObjectInserter;
import org.eclipse.jgit.storage.file.FileBasedConfig;
import org.eclipse.jgit.transport.PackParser;
import org.eclipse.jgit.util.FS;
import org.eclipse.jgit.util.SystemReader;
import org.jspecify.annotations.Nullable;

/** What keeps JGit within bounds, whatever it is sent and however the machine is set up. */
public final class GitLimits {
  /** The most that one push or fetch may bring. */
  public static final int MAX_PACK_BYTES = 20 << 20;

  static final int MAX_OBJECT_BYTES = 10 << 20;
  private static final int MAX_OBJECTS = 200_000;
  private static final int PACK_HEADER_BYTES = 12;

  private GitLimits() {}

  /** Keeps the machine's git settings, such as rewritten addresses and hooks, out of JGit. */
  public static void ignoreTheMachinesSettings() {
    SystemReader.setInstance(
        new SystemReader.Delegate(SystemReader.getInstance()) {
          @Override
          public FileBasedConfig openUserConfig(@Nullable Config parent, FS fs) {
            return new NoSettings(parent, fs);
          }

          @Override
          public FileBasedConfig openSystemConfig(@Nullable Config parent, FS fs) {
            return new NoSettings(parent, fs);
          }

          @Override
          public FileBasedConfig openJGitConfig(@Nullable Config parent, FS fs) {
            return new NoSettings(parent, fs);
          }
        });
  }

  private static final class NoSettings extends FileBasedConfig {
    NoSettings(@Nullable Config parent, FS fs) {
      super(parent, null, fs);
    }

    /** Told how coarse file times can be, JGit does not spend seconds on measuring it. */
    @Override
    public long getTimeUnit(
        String section, String subsection, String name, long otherwise, TimeUnit unit) {
      return section.equals("filesystem")
          ? unit.convert(FS.FileStoreAttributes.FALLBACK_TIMESTAMP_RESOLUTION)
          : otherwise;
    }

    @Override
    public void load() {}

    @Override
    public void save() {}

    @Override
    public boolean isOutdated() {
      return false;
    }
  }

  /** An inserter whose pack parser refuses what would not fit in memory. */
  public static ObjectInserter bounded(ObjectInserter inserter) {
    return new ObjectInserter.Filter() {
      @Override
      protected ObjectInserter delegate() {
        return inserter;
      }

      @Override
      public PackParser newPackParser(InputStream pack) throws IOException {
        PackParser parser = inserter.newPackParser(withFewObjects(pack));
        parser.setMaxObjectSizeLimit(MAX_OBJECT_BYTES);
        return parser;
      }
    };
  }

  /** JGit makes room for as many objects as the header claims, before it reads any. */
  private static InputStream withFewObjects(InputStream pack) throws IOException {
    byte[] header = pack.readNBytes(PACK_HEADER_BYTES);
    if (header.length == PACK_HEADER_BYTES
        && Integer.toUnsignedLong(ByteBuffer.wrap(header).getInt(8)) > MAX_OBJECTS) {
      throw new IOException("there are more than " + MAX_OBJECTS + " objects");
    }
    return new BufferedInputStream(new SequenceInputStream(new ByteArrayInputStream(header), pack));
  }
}
