package dev.lockstep.compiler.codegen;

import static dev.lockstep.compiler.codegen.Assembly.FRAME_POINTER;
import static dev.lockstep.compiler.codegen.Assembly.PC;

import dev.lockstep.compiler.flow.Step;
import dev.lockstep.compiler.ir.Operand;
import dev.lockstep.compiler.ir.Procedure;
import dev.lockstep.compiler.ir.TacModule;
import dev.lockstep.compiler.source.Source;
import dev.lockstep.compiler.tm.NamedFault;
import dev.lockstep.compiler.tm.Opcode;
import dev.lockstep.compiler.typed.BinaryOp;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * Turns operations into instructions, now that registers and the frame's size are known.
 *
 * <p>A call saves the live registers, moves r6 down past its own frame, puts the return address in
 * r0 and jumps. The callee leaves its result in r0.
 */
final class Emitter {

  private static final int LINK = 0;

  private final TacModule module;

  private final int globalWords;
  private final boolean mainIsCalled;
  private final Assembly out = new Assembly();
  private final int firstEntry;
  private final int negativeSubscript = out.newLabels(1);
  private final int[] saveOffsets = new int[Allocation.REGISTERS];
  private boolean checksSubscripts;
  private final Map<NamedFault, Integer> faultLabels = new EnumMap<>(NamedFault.class);
  private final int startUp = out.newLabels(1);
  final List<MemoryMap.FrameMap> frames = new ArrayList<>();

  /** Null in a program without objects. */
  private final @Nullable StaticData data;

  // About the procedure being emitted:
  private Allocation allocation = new Allocation(0, 0);
  private int frameSize;
  private int firstLabel;
  private int index;
  private boolean returnHalts;
  private Iterator<List<Integer>> roots = Collections.emptyIterator();
  private OptionalInt shape = OptionalInt.empty();

  Emitter(TacModule module, int globalWords, @Nullable StaticData data) {
    this.module = module;
    this.data = data;
    this.globalWords = globalWords;
    this.mainIsCalled = module.callsMain();
    this.firstEntry = out.newLabels(module.procedures().size());
  }

  void prelude(int[] globalAddresses) {
    for (Operand.Slot global : module.globals()) {
      out.comment("address " + globalAddresses[global.number()] + ": " + global.name());
    }
    out.comment("the stack starts at the top of memory, whose address is in word 0");
    out.add(Opcode.LD, FRAME_POINTER, 0, 0);
    if (data != null) {
      out.comment("the code at the end stores the static data, and then comes back");
      out.addJump(Opcode.LDA, PC, startUp);
    }
    if (mainIsCalled) {
      jumpAndLink(module.main());
      out.add(Opcode.HALT, 0, 0, 0);
    }
  }

  /** The source is only quoted in the comments. */
  void procedure(int number, Routine routine, Source source) {
    allocation = RegisterAllocator.allocate(routine);
    roots = routine.roots.iterator();
    shape = OptionalInt.empty();
    firstLabel = out.newLabels(routine.labelCount());
    returnHalts = number == module.main() && !mainIsCalled;
    reserveSaveArea(routine);
    if (roots.hasNext()) {
      routine.frame.allocate(1, "the address of this frame's shape");
    }
    frameSize = routine.frame.size();
    String name = routine.procedure.name();
    List<String> registers = registerUse(routine.procedure);
    frames.add(
        new MemoryMap.FrameMap(name, out.location(), frameSize, routine.frame.parts, registers));
    out.comment("");
    out.comment(
        "procedure "
            + name
            + (registers.isEmpty() ? "" : ", with " + String.join(", ", registers)));
    out.place(firstEntry + number);
    if (!returnHalts) {
      out.add(Opcode.ST, LINK, Frame.RETURN_ADDRESS, FRAME_POINTER);
    }
    if (globalWords > 0 || routine.procedure.slots().stream().anyMatch(Operand.Slot::isArray)) {
      out.comment("fault if the frame does not fit above the globals");
      out.add(Opcode.LD, 0, -frameSize - globalWords, FRAME_POINTER);
    }
    int line = Selector.ENTRY;
    for (index = 0; index < routine.code.size(); index++) {
      Operation operation = routine.code.get(index);
      if (operation.line() != line && !(operation instanceof Operation.Label)) {
        line = operation.line();
        out.comment("line " + line + ": " + quotation(source, line));
      }
      operation.emit(this);
    }
  }

  /** Stores the static data, if the memory has room for it and for a first frame. */
  void startUp(List<StaticData.Word> words, int stackLimit) {
    out.comment("");
    out.comment("the static data");
    out.place(startUp);
    out.add(Opcode.LDA, 0, -stackLimit, FRAME_POINTER);
    out.addJump(Opcode.JLT, 0, labelOf(NamedFault.OUT_OF_MEMORY));
    for (StaticData.Word word : words) {
      if (!word.remark().isEmpty()) {
        out.comment("address " + word.address() + ": " + word.remark());
      }
      if (word.isProcedure()) {
        out.addJump(Opcode.LDA, 0, firstEntry + word.value()); // Into r0, so it does not jump.
      } else {
        out.add(Opcode.LDC, 0, word.value(), 0);
      }
      memory(Opcode.ST, Step.NONE, word.address(), Operation.ABSOLUTE);
    }
    out.addJump(Opcode.LDA, PC, firstEntry + module.main());
  }

  String finish() {
    faultLabels.forEach(
        (fault, label) -> {
          out.comment("");
          out.comment(fault.message());
          out.place(label);
          memory(Opcode.LD, Step.NONE, fault.address(), Operation.ABSOLUTE);
        });
    if (checksSubscripts) {
      out.comment("");
      out.comment("a negative subscript ends here, by loading from address -1");
      out.place(negativeSubscript);
      memory(Opcode.LD, Step.NONE, -1, Operation.ABSOLUTE);
    }
    return out.text();
  }

  private void reserveSaveArea(Routine routine) {
    int saved = 0;
    for (int i = 0; i < routine.code.size(); i++) {
      saved |= routine.code.get(i) instanceof Operation.Call ? allocation.liveAcrossCall(i) : 0;
    }
    for (int register = 0; register < saveOffsets.length; register++) {
      saveOffsets[register] =
          (saved & (1 << register)) == 0
              ? 0
              : routine.frame.allocate(1, "r" + register + ", saved around calls");
    }
  }

  private List<String> registerUse(Procedure procedure) {
    List<String> use = new ArrayList<>();
    for (Operand.Slot slot : procedure.slots()) {
      int register = allocation.registerOf[slot.number()];
      if (register != Step.NONE && !slot.name().isEmpty()) {
        use.add(slot.name() + " in r" + register);
      }
    }
    return use;
  }

  private static String quotation(Source source, int line) {
    int start = source.lineStart(line);
    return source.text().substring(start, Math.min(source.lineEnd(line), start + 200)).strip();
  }

  void registers(Opcode opcode, int r, int s, int t) {
    out.add(opcode, real(r), real(s), real(t));
  }

  void memory(Opcode opcode, int register, int displacement, int base) {
    int r = real(register);
    if (base == Operation.NEXT_FRAME) {
      out.add(opcode, r, displacement - frameSize, FRAME_POINTER);
    } else if (base == Operation.ABSOLUTE && opcode == Opcode.LDA) {
      out.add(Opcode.LDC, r, displacement, 0);
    } else if (base == Operation.ABSOLUTE) {
      out.add(opcode, r, displacement - (out.location() + 1), PC);
    } else if (opcode == Opcode.LDA && displacement == 0) {
      move(r, real(base));
    } else {
      out.add(opcode, r, displacement, real(base));
    }
  }

  void checkSubscript(int subscript) {
    checksSubscripts = true;
    out.addJump(Opcode.JLT, real(subscript), negativeSubscript);
  }

  void faultIf(Operation.FaultIf check) {
    out.addJump(jumpFor(check.relation()), real(check.value()), labelOf(check.fault()));
  }

  private int labelOf(NamedFault fault) {
    return faultLabels.computeIfAbsent(fault, first -> out.newLabels(1));
  }

  void label(int label) {
    out.place(firstLabel + label);
  }

  void jump(int label) {
    out.addJump(Opcode.LDA, PC, firstLabel + label);
  }

  void test(Operation.Test test) {
    out.addJump(jumpFor(test.relation()), real(test.value()), firstLabel + test.jumpsTo());
  }

  /**
   * Subtraction gives the order only if it cannot overflow, so different signs are handled first.
   */
  void compare(Operation.Compare compare) {
    int left = real(compare.left());
    int right = real(compare.right());
    int taken = firstLabel + compare.jumpsTo();
    int end = out.newLabels(1);
    boolean takenIfLess = compare.relation().apply(0, 1) != 0;
    out.add(Opcode.JGE, left, 2, PC);
    out.add(Opcode.JLT, right, 2, PC); // Both are negative: subtract.
    out.addJump(Opcode.LDA, PC, takenIfLess ? taken : end);
    out.addJump(Opcode.JLT, right, takenIfLess ? end : taken);
    out.add(Opcode.SUB, real(compare.written()), left, right);
    out.addJump(jumpFor(compare.relation()), real(compare.written()), taken);
    out.place(end);
  }

  void call(Operation.Call call) {
    transferLive(Opcode.ST);
    if (data != null && roots.hasNext()) {
      shape = OptionalInt.of(data.shape(frameSize, roots.next()));
    }
    if (shape.isPresent()) {
      out.add(Opcode.LDC, 0, shape.getAsInt(), 0);
      out.add(Opcode.ST, 0, 1 - frameSize, FRAME_POINTER);
    }
    out.add(Opcode.LDA, FRAME_POINTER, -frameSize, FRAME_POINTER);
    jumpAndLink(call.procedure());
    out.add(Opcode.LDA, FRAME_POINTER, frameSize, FRAME_POINTER);
    if (call.written() != Step.NONE) {
      move(real(call.written()), Allocation.RESULT);
    }
    transferLive(Opcode.LD);
  }

  void leave(int value) {
    if (returnHalts) {
      out.add(Opcode.HALT, 0, 0, 0);
      return;
    }
    if (value != Step.NONE) {
      move(Allocation.RESULT, real(value));
    }
    out.add(Opcode.LD, PC, Frame.RETURN_ADDRESS, FRAME_POINTER);
  }

  private void transferLive(Opcode opcode) {
    for (int live = allocation.liveAcrossCall(index); live != 0; live &= live - 1) {
      int register = Integer.numberOfTrailingZeros(live);
      out.add(opcode, register, saveOffsets[register], FRAME_POINTER);
    }
  }

  private void jumpAndLink(int procedure) {
    out.add(Opcode.LDA, LINK, 1, PC);
    if (procedure == Operation.Call.THROUGH_POINTER) {
      out.add(Opcode.LD, PC, Frame.RETURN_ADDRESS, FRAME_POINTER);
    } else {
      out.addJump(Opcode.LDA, PC, firstEntry + procedure);
    }
  }

  private void move(int to, int from) {
    if (to != from) {
      out.add(Opcode.LDA, to, 0, from);
    }
  }

  /** An operand that the instruction does not use is written as r0. */
  private int real(int virtual) {
    return virtual >= 0
        ? allocation.registerOf[virtual]
        : virtual == Operation.FRAME ? FRAME_POINTER : 0;
  }

  private static Opcode jumpFor(BinaryOp relation) {
    return switch (relation) {
      case LESS -> Opcode.JLT;
      case AT_MOST -> Opcode.JLE;
      case GREATER -> Opcode.JGT;
      case AT_LEAST -> Opcode.JGE;
      case EQUAL -> Opcode.JEQ;
      case UNEQUAL -> Opcode.JNE;
      default -> throw new IllegalArgumentException(relation + " is no integer comparison");
    };
  }
}
