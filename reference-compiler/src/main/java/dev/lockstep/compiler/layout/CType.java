package dev.lockstep.compiler.layout;

import java.util.ArrayList;
import java.util.List;

/** A C type, as far as its storage goes. Sizes are in bytes. */
public sealed interface CType {
  CType POINTER = new Scalar(8);

  long size();

  int alignment();

  /** A number or a pointer. Each is aligned to its own size. */
  record Scalar(int alignment) implements CType {
    @Override
    public long size() {
      return alignment;
    }
  }

  /** The length is 0 for an array that has none, which may end a struct. */
  record Array(CType element, long length, long size, int alignment) implements CType {
    static Array of(CType element, long length) {
      return new Array(
          element, length, Math.multiplyExact(element.size(), length), element.alignment());
    }
  }

  /** A struct or a union. The name is empty if it has none. */
  record Aggregate(String keyword, String name, List<Field> fields, long size, int alignment)
      implements CType {
    /**
     * Each member of a struct goes at the next multiple of its alignment, and each of a union at 0.
     * The whole is as aligned as its strictest member. Its size is rounded up to that, so that
     * every element of an array of it is aligned too.
     */
    static Aggregate of(String keyword, String name, List<Member> members) {
      List<Field> fields = new ArrayList<>();
      long end = 0;
      int alignment = 1;
      for (Member member : members) {
        CType type = member.type();
        long offset = keyword.equals("union") ? 0 : roundUp(end, type.alignment());
        if (member.name().isEmpty() && type instanceof Aggregate inner) {
          inner
              .fields()
              .forEach(
                  field ->
                      fields.add(new Field(field.name(), field.type(), offset + field.offset())));
        } else {
          fields.add(new Field(member.name(), type, offset));
        }
        end = Math.max(end, Math.addExact(offset, type.size()));
        alignment = Math.max(alignment, type.alignment());
      }
      return new Aggregate(keyword, name, List.copyOf(fields), roundUp(end, alignment), alignment);
    }

    private static long roundUp(long offset, int alignment) {
      return Math.addExact(offset, alignment - 1L) / alignment * alignment;
    }
  }

  /** Void, a function, or a struct that is not defined yet. Only a pointer to it has a size. */
  record Incomplete(String description) implements CType {
    @Override
    public long size() {
      return 0;
    }

    @Override
    public int alignment() {
      return 1;
    }
  }

  /** Something declared. A struct's member with no name adds its fields to that struct. */
  record Member(String name, CType type) {}

  record Field(String name, CType type, long offset) {}
}
