import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A tree to TM code. Values come out in r0, with r1 as a second operand. r5 stays 0, and r6 is the
 * frame, which holds downwards the return address, the parameters, the locals and the temporaries.
 */
final class TinyMachine {
  private static final Map<String, String> ARITHMETIC =
      Map.of("+", "ADD", "-", "SUB", "*", "MUL", "/", "DIV");
  private static final Map<String, String> JUMP_IF_FALSE =
      Map.of("<", "JGE", "<=", "JGT", ">", "JLE", ">=", "JLT", "==", "JNE", "!=", "JEQ");

  /** The place is an operand such as {@code -2(6)}: for an array, that of element 0. */
  private record Variable(String place, boolean isArray) {}

  /** The HALT at this location is also where a negative subscript jumps to. */
  private static final int STOP = 3;

  private final List<String> code =
      new ArrayList<>(List.of("LD 6,0(0)", "LDC 0,3(0)", "LDA 7", "HALT 0,0,0"));
  private final Map<String, Integer> entries = new HashMap<>();
  private Map<String, Variable> visible = new HashMap<>();
  private int globalWords = 1;

  /** The words of the frame that are in use; 0 outside functions. */
  private int frameWords;

  static String of(Node program) {
    var generator = new TinyMachine();
    generator.statement(program);
    generator.patch(2, generator.entries.get("main"));
    var text = new StringBuilder();
    for (int location = 0; location < generator.code.size(); location++) {
      text.append(location).append(": ").append(generator.code.get(location)).append('\n');
    }
    return text.toString();
  }

  private void statement(Node node) {
    switch (node.kind()) {
      case SCALAR, ARRAY, ARRAY_PARAMETER -> declare(node);
      case FUNCTION -> {
        entries.put(node.text(), emit("ST 0,0(6)"));
        scope(node, 1);
        emit("LD 7,0(6)");
      }
      case BLOCK -> scope(node, 0);
      case IF -> {
        int toElse = jumpUnless(node.part(0));
        statement(node.part(1));
        boolean hasElse = node.part(2).kind() != Node.Kind.BLOCK || !node.part(2).parts().isEmpty();
        int toEnd = hasElse ? emit("LDA 7") : toElse;
        if (hasElse) {
          patch(toElse, code.size());
          statement(node.part(2));
        }
        patch(toEnd, code.size());
      }
      case WHILE -> {
        int test = code.size();
        int toEnd = jumpUnless(node.part(0));
        statement(node.part(1));
        patch(emit("LDA 7"), test);
        patch(toEnd, code.size());
      }
      case RETURN -> {
        node.parts().forEach(this::value);
        emit("LD 7,0(6)");
      }
      default -> value(node);
    }
  }

  private void scope(Node node, int reservedWords) {
    Map<String, Variable> outer = visible;
    int outerWords = frameWords;
    visible = new HashMap<>(outer);
    frameWords += reservedWords;
    node.parts().forEach(this::statement);
    visible = outer;
    frameWords = outerWords;
  }

  private void declare(Node node) {
    String place;
    if (frameWords == 0) {
      place = globalWords + "(5)";
      globalWords += node.size();
    } else {
      frameWords += node.size();
      place = (1 - frameWords) + "(6)";
    }
    visible.put(node.text(), new Variable(place, node.kind() == Node.Kind.ARRAY));
  }

  private void value(Node node) {
    switch (node.kind()) {
      case NUMBER, NAME -> leaf(node, 0);
      case INDEX -> {
        address(node);
        emit("LD 0,0(0)");
      }
      case CALL -> call(node);
      case ASSIGN -> assign(node.part(0), node.part(1));
      default -> {
        if (ARITHMETIC.containsKey(node.text())) {
          combine(ARITHMETIC.get(node.text()), node.part(0), node.part(1));
        } else {
          int toFalse = jumpUnless(node);
          emit("LDC 0,1(0)");
          emit("LDA 7,1(7)");
          patch(toFalse, emit("LDC 0,0(0)"));
        }
      }
    }
  }

  private void leaf(Node node, int register) {
    if (node.kind() == Node.Kind.NUMBER) {
      emit("LDC " + register + "," + node.text() + "(0)");
    } else {
      Variable variable = visible.get(node.text());
      emit((variable.isArray() ? "LDA " : "LD ") + register + "," + variable.place());
    }
  }

  private void combine(String opcode, Node left, Node right) {
    value(left);
    if (right.kind() == Node.Kind.NUMBER && opcode.matches("ADD|SUB")) {
      emit("LDA 0," + (opcode.equals("SUB") ? "-" : "") + right.text() + "(0)");
    } else if (right.isLeaf()) {
      leaf(right, 1);
      emit(opcode + " 0,0,1");
    } else {
      valueKeepingOldInR1(right);
      emit(opcode + " 0,1,0");
    }
  }

  private void valueKeepingOldInR1(Node node) {
    emit("ST 0," + -frameWords++ + "(6)");
    value(node);
    emit("LD 1," + -(--frameWords) + "(6)");
  }

  private void address(Node element) {
    value(element.part(0));
    patch(emit("JLT 0"), STOP);
    leaf(new Node(Node.Kind.NAME, element.text()), 1);
    emit("ADD 0,0,1");
  }

  private void assign(Node target, Node source) {
    if (target.isLeaf()) {
      value(source);
      emit("ST 0," + visible.get(target.text()).place());
    } else {
      address(target);
      valueKeepingOldInR1(source);
      emit("ST 0,0(1)");
    }
  }

  private void call(Node call) {
    if (!entries.containsKey(call.text())) {
      call.parts().forEach(this::value);
      emit(call.text().equals("input") ? "IN 0,0,0" : "OUT 0,0,0");
      return;
    }
    int frame = frameWords++;
    for (Node argument : call.parts()) {
      value(argument);
      emit("ST 0," + -frameWords++ + "(6)");
    }
    frameWords = frame;
    emit("LDA 6," + -frame + "(6)");
    emit("LDA 0,1(7)");
    patch(emit("LDA 7"), entries.get(call.text()));
    emit("LDA 6," + frame + "(6)");
  }

  /** Returns the location of a jump that still lacks its target. */
  private int jumpUnless(Node condition) {
    if (condition.kind() == Node.Kind.BINARY && JUMP_IF_FALSE.containsKey(condition.text())) {
      combine("SUB", condition.part(0), condition.part(1));
      return emit(JUMP_IF_FALSE.get(condition.text()) + " 0");
    }
    value(condition);
    return emit("JEQ 0");
  }

  private void patch(int jump, int target) {
    code.set(jump, code.get(jump) + "," + target + "(5)");
  }

  private int emit(String instruction) {
    code.add(instruction);
    return code.size() - 1;
  }
}
