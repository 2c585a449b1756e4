package dev.lockstep.harness.files;

import dev.lockstep.harness.text.Printable;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.archivers.zip.ZipMethod;
import org.apache.commons.io.input.BoundedInputStream;

/** Reads zip, tar and tar.gz files, told apart by their content, and folders. */
public final class Archives {
  public static final int MAX_ARCHIVE_BYTES = 20 << 20;

  /** Commons Compress says that it can read these methods, then fails to link their libraries. */
  private static final Set<Integer> NEED_OTHER_LIBRARIES =
      Set.of(ZipMethod.ZSTD.getCode(), ZipMethod.ZSTD_DEPRECATED.getCode(), ZipMethod.XZ.getCode());

  /** Bounds the work done on entries that are then dropped, such as a stray {@code .git}. */
  private static final long MAX_TAR_BYTES = 2L * TreeBuilder.MAX_BYTES;

  private static final int MAX_LINK_BYTES = 4_096;
  private static final int TAR_BLOCK = 512;
  private static final String USE = " Send a zip, tar or tar.gz file.";
  private static final Map<String, String> OTHER_FORMATS =
      Map.of("Rar!", "RAR", "7z\u00bc\u00af", "7-Zip", "BZh", "bzip2", "\u00fd7zXZ", "xz");

  private Archives() {}

  /** Reads a folder, or an archive on disk. */
  public static FileTree read(Path path) throws RefusedException {
    return read(path, new TreeBuilder());
  }

  /** Reads a kit's folder, whose answers may take it over the limits of an upload. */
  public static FileTree readKit(Path folder) throws RefusedException {
    return read(folder, TreeBuilder.forOwnFiles());
  }

  private static FileTree read(Path path, TreeBuilder ofFolder) throws RefusedException {
    try {
      if (Files.isDirectory(path)) {
        return Folders.read(path, ofFolder);
      }
      try (InputStream in = Files.newInputStream(path)) {
        return unpack(in.readNBytes(MAX_ARCHIVE_BYTES + 1));
      }
    } catch (NoSuchFileException e) {
      throw new RefusedException("There is no file or folder " + e.getFile() + ".");
    } catch (AccessDeniedException e) {
      throw new RefusedException("There is no permission to read " + e.getFile() + ".");
    } catch (IOException e) {
      throw new RefusedException("Cannot read " + path + ": " + e.getMessage());
    }
  }

  /** Whether the bytes begin as an archive that {@link #unpack} reads. */
  public static boolean isArchive(byte[] bytes) {
    return isZip(bytes) || isGzip(bytes) || isTar(bytes);
  }

  /** Unpacks an upload in memory. */
  public static FileTree unpack(byte[] archive) throws RefusedException {
    if (archive.length > MAX_ARCHIVE_BYTES) {
      throw new RefusedException(
          "The archive is larger than the limit of "
              + (MAX_ARCHIVE_BYTES >> 20)
              + " MB. "
              + SizeAdvice.ADVICE);
    }
    return unpackInto(new TreeBuilder(), archive);
  }

  /** Unpacks the result of {@link FileTree#pack}, which may be over the limits of an upload. */
  public static FileTree unpackStored(byte[] archive) throws RefusedException {
    return unpackInto(TreeBuilder.forOwnFiles(), archive);
  }

  private static FileTree unpackInto(TreeBuilder tree, byte[] archive) throws RefusedException {
    try {
      if (isZip(archive)) {
        readZip(archive, tree);
      } else if (isGzip(archive)) {
        readTar(new GZIPInputStream(new ByteArrayInputStream(archive)), tree);
      } else if (isTar(archive)) {
        readTar(new ByteArrayInputStream(archive), tree);
      } else {
        throw new RefusedException(whatItIs(archive) + USE);
      }
    } catch (IOException | RuntimeException e) {
      // Commons Compress reports some kinds of damage with unchecked exceptions.
      throw new RefusedException("The archive is damaged or incomplete. Make it again.");
    }
    return tree.build();
  }

  private static void readZip(byte[] archive, TreeBuilder tree)
      throws IOException, RefusedException {
    try (ZipFile zip = ZipFile.builder().setByteArray(archive).get()) {
      List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
      Charset names =
          NameEncoding.of(
              entries.stream()
                  .filter(Archives::isUnmarked)
                  .map(ZipArchiveEntry::getRawName)
                  .toList(),
              Charset.forName("IBM437"));
      for (ZipArchiveEntry entry : entries) {
        String name = isUnmarked(entry) ? new String(entry.getRawName(), names) : entry.getName();
        if (name.endsWith("/") || name.endsWith("\\")) {
          TreeBuilder.checked(name);
        } else {
          readZipEntry(zip, entry, name, tree);
        }
      }
    }
  }

  private static boolean isUnmarked(ZipArchiveEntry entry) {
    return entry.getNameSource() == ZipArchiveEntry.NameSource.NAME;
  }

  private static void readZipEntry(
      ZipFile zip, ZipArchiveEntry entry, String name, TreeBuilder tree)
      throws IOException, RefusedException {
    if (entry.getGeneralPurposeBit().usesEncryption()) {
      throw new RefusedException("The zip is protected by a password. Make it without a password.");
    }
    if (!zip.canReadEntryData(entry) || NEED_OTHER_LIBRARIES.contains(entry.getMethod())) {
      throw new RefusedException("The zip uses an unusual compression method. Use plain deflate.");
    }
    try (var content = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
      if (entry.isUnixSymlink()) {
        tree.addLink(name, new String(content.readNBytes(MAX_LINK_BYTES), StandardCharsets.UTF_8));
        return;
      }
      tree.addFile(name, content, (entry.getUnixMode() & 0100) != 0);
      long checksum = content.getChecksum().getValue();
      // A dropped file is never read, so its checksum stays zero.
      if (checksum != 0 && checksum != entry.getCrc()) {
        throw new IOException("wrong checksum");
      }
    }
  }

  private static void readTar(InputStream raw, TreeBuilder tree)
      throws IOException, RefusedException {
    var bounded = BoundedInputStream.builder().setInputStream(raw).setMaxCount(MAX_TAR_BYTES).get();
    var buffered = new BufferedInputStream(bounded);
    buffered.mark(TAR_BLOCK);
    if (!isTar(buffered.readNBytes(TAR_BLOCK))) {
      throw new RefusedException(
          "The file is compressed, but does not contain a tar archive." + USE);
    }
    buffered.reset();
    try (var tar = new TarArchiveInputStream(buffered, StandardCharsets.ISO_8859_1.name())) {
      var names = new TarNames();
      for (TarArchiveEntry entry; (entry = tar.getNextEntry()) != null; ) {
        String name = names.decode(entry.getName());
        if (entry.isSymbolicLink()) {
          tree.addLink(name, names.decode(entry.getLinkName()));
        } else if (entry.isLink()) {
          tree.addHardLink(name, names.decode(entry.getLinkName()));
        } else if (entry.isCharacterDevice() || entry.isBlockDevice() || entry.isFIFO()) {
          throw new RefusedException(Printable.quote(name) + " is a device or a pipe, not a file.");
        } else if (entry.isDirectory()) {
          TreeBuilder.checked(name);
        } else {
          tree.addFile(name, tar, (entry.getMode() & 0100) != 0);
        }
      }
    } catch (IOException e) {
      if (bounded.getCount() < MAX_TAR_BYTES) {
        throw e;
      }
    }
    if (bounded.getCount() >= MAX_TAR_BYTES) {
      throw new RefusedException(
          "The archive unpacks to more than the limit of "
              + (TreeBuilder.MAX_BYTES >> 20)
              + " MB. "
              + SizeAdvice.ADVICE);
    }
  }

  /** A tar file is read as a stream, so the first name that is not UTF-8 decides for the rest. */
  private static final class TarNames {
    private Charset charset = StandardCharsets.UTF_8;

    /** Old headers hold bytes, read here as Latin-1; extended ones arrive already decoded. */
    String decode(String name) {
      if (!StandardCharsets.ISO_8859_1.newEncoder().canEncode(name)) {
        return name;
      }
      byte[] bytes = name.getBytes(StandardCharsets.ISO_8859_1);
      Optional<String> unicode = NameEncoding.decode(bytes, StandardCharsets.UTF_8);
      if (unicode.isEmpty() && charset.equals(StandardCharsets.UTF_8)) {
        charset = NameEncoding.of(List.of(bytes), StandardCharsets.ISO_8859_1);
      }
      return unicode.or(() -> NameEncoding.decode(bytes, charset)).orElse(name);
    }
  }

  private static String whatItIs(byte[] bytes) {
    if (bytes.length == 0) {
      return "The file is empty.";
    }
    return OTHER_FORMATS.entrySet().stream()
        .filter(format -> startsWith(bytes, format.getKey()))
        .map(format -> "Archives in the " + format.getValue() + " format are not supported.")
        .findAny()
        .orElse("The file is not an archive.");
  }

  private static boolean isZip(byte[] bytes) {
    return startsWith(bytes, "PK\3\4") || startsWith(bytes, "PK\5\6");
  }

  private static boolean isGzip(byte[] bytes) {
    return startsWith(bytes, "\u001f\u008b");
  }

  private static boolean isTar(byte[] bytes) {
    return TarArchiveInputStream.matches(bytes, bytes.length);
  }

  private static boolean startsWith(byte[] bytes, String magic) {
    int length = Math.min(bytes.length, magic.length());
    return new String(bytes, 0, length, StandardCharsets.ISO_8859_1).equals(magic);
  }
}
