package dev.lockstep.harness.similar;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.zip.ZipInputStream;

/**
 * The string literals in a class file, or in the class files of a jar. They stay the same when
 * packages and classes are renamed. ASM is not used, because a damaged class can make it ask for 2
 * GB.
 */
final class CompiledStrings {
  private static final int CLASS = 0xCAFEBABE;
  private static final int ZIP = 0x504B0304;
  private static final int UTF8 = 1;
  private static final int STRING = 8;

  /** By its tag, the bytes of a constant that is neither of those two (JVM specification, 4.4). */
  private static final int[] SIZES = {
    0, 0, 0, 4, 4, 8, 8, 2, 2, 4, 4, 4, 4, 0, 0, 3, 2, 4, 4, 2, 2
  };

  private int bytesLeft;

  /** It unpacks no more than this from all the jars that it is given. */
  CompiledStrings(int mostBytes) {
    this.bytesLeft = mostBytes;
  }

  /** Of a damaged file it gives what came before the damage, and of any other file nothing. */
  void read(byte[] file, Consumer<String> literals) {
    if (!startsWith(file, ZIP)) {
      readClass(file, literals);
      return;
    }
    try (var jar = new ZipInputStream(new ByteArrayInputStream(file))) {
      while (bytesLeft > 0 && jar.getNextEntry() != null) {
        readClass(unpack(jar), literals);
      }
    } catch (IOException | IllegalArgumentException damaged) {
      // Java could not load the rest either.
    }
  }

  /** Each piece counts at once, for a damaged entry may fail only at its end. */
  private byte[] unpack(ZipInputStream entry) throws IOException {
    var whole = new ByteArrayOutputStream();
    byte[] piece = new byte[1 << 13];
    for (int count; bytesLeft > 0 && (count = entry.read(piece)) >= 0; bytesLeft -= count) {
      whole.write(piece, 0, count);
    }
    return whole.toByteArray();
  }

  private static void readClass(byte[] file, Consumer<String> literals) {
    if (!startsWith(file, CLASS)) {
      return;
    }
    try (var in = new DataInputStream(new ByteArrayInputStream(file))) {
      in.skipNBytes(8);
      int count = in.readUnsignedShort();
      Map<Integer, String> texts = new HashMap<>();
      List<Integer> strings = new ArrayList<>();
      for (int index = 1; index < count; index++) {
        int tag = in.readUnsignedByte();
        if (tag == UTF8) {
          texts.put(index, in.readUTF());
        } else if (tag == STRING) {
          strings.add(in.readUnsignedShort());
        } else if (tag < SIZES.length && SIZES[tag] > 0) {
          in.skipNBytes(SIZES[tag]);
          // A long or a double takes two places.
          index += SIZES[tag] / Long.BYTES;
        } else {
          return;
        }
      }
      strings.stream().filter(texts::containsKey).map(texts::get).forEach(literals);
    } catch (IOException damaged) {
      // Java could not load it either.
    }
  }

  private static boolean startsWith(byte[] file, int magic) {
    return file.length >= Integer.BYTES && ByteBuffer.wrap(file).getInt() == magic;
  }
}
