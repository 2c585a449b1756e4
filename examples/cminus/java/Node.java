import java.util.List;

/** A node of the tree. Its text is a name, a number or an operator. */
record Node(Kind kind, String text, int size, List<Node> parts) {
  enum Kind {
    /** A function's parts are its parameters, and then its body. */
    FUNCTION,
    SCALAR,
    ARRAY,
    ARRAY_PARAMETER,
    BLOCK,
    IF,
    WHILE,
    RETURN,
    NUMBER,
    NAME,
    INDEX,
    CALL,
    ASSIGN,
    BINARY
  }

  Node(Kind kind, String text, Node... parts) {
    this(kind, text, 1, List.of(parts));
  }

  Node part(int index) {
    return parts.get(index);
  }

  boolean isLeaf() {
    return kind == Kind.NUMBER || kind == Kind.NAME;
  }
}
