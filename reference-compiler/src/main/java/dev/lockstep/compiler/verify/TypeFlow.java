package dev.lockstep.compiler.verify;

import dev.lockstep.compiler.assembler.Listing;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.analysis.Analyzer;
import org.objectweb.asm.tree.analysis.AnalyzerException;
import org.objectweb.asm.tree.analysis.BasicValue;
import org.objectweb.asm.tree.analysis.Frame;
import org.objectweb.asm.tree.analysis.Interpreter;

/** Follows the types on the stack and in the locals along every path of a method, to a fault. */
final class TypeFlow extends Analyzer<BasicValue> {
  /** Values copied or compared in all. This bounds both the time and the memory. */
  private static final long MOST_WORK = 12_000_000;

  /** For ASM, a stack that grows as it needs to. */
  private static final int UNLIMITED = -1;

  private final Listing listing;
  private final Listing.Method method;
  private final MethodNode code;
  private final Type result;

  /** For each node of the code, its instruction. A label has the one that follows it. */
  private final List<Listing.Instruction> listed = new ArrayList<>();

  /** Comes after the last instruction, so a path that reaches it has run past the end. */
  private final AbstractInsnNode end = new InsnNode(Opcodes.ATHROW);

  private Listing.Instruction current;
  private Listing.@Nullable Instruction firstOverflow;
  private int depthAtOverflow;
  private int greatestDepth;
  private long work;
  private @Nullable Explanation fault;

  private TypeFlow(Listing listing, Listing.Method method, MethodNode code) {
    super(new Types());
    this.listing = listing;
    this.method = method;
    this.code = code;
    this.result = Type.getReturnType(method.descriptor());
    this.current = method.instructions().get(0);
    code.instructions.add(end);
    int index = 0;
    for (AbstractInsnNode node : code.instructions) {
      listed.add(method.instructions().get(Math.min(index, method.instructions().size() - 1)));
      index += node.getOpcode() < 0 ? 0 : 1;
    }
    code.maxStack = UNLIMITED;
    int parameters = Type.getArgumentsAndReturnSizes(method.descriptor()) >> 2;
    code.maxLocals = Math.max(parameters, StaticChecks.localsNeeded(method));
  }

  /**
   * Empty if no fault is found, or if the method is too large to follow.
   *
   * @param overflow whether the JVM's complaint is about the limit of the stack
   */
  static Optional<Explanation> explain(
      byte[] classFile, Listing listing, Listing.Method method, boolean overflow) {
    try {
      return new TypeFlow(listing, method, read(classFile, method)).find(overflow);
    } catch (RuntimeException unreadable) {
      // ASM assumes that a class is well formed. If it is not, ASM may throw any exception.
      return Optional.empty();
    }
  }

  private static MethodNode read(byte[] classFile, Listing.Method method) {
    var code = new MethodNode(method.access(), method.name(), method.descriptor(), null, null);
    var picker =
        new ClassVisitor(Opcodes.ASM9) {
          @Override
          public @Nullable MethodVisitor visitMethod(
              int access,
              String name,
              String descriptor,
              @Nullable String signature,
              String @Nullable [] exceptions) {
            boolean wanted = name.equals(method.name()) && descriptor.equals(method.descriptor());
            return wanted && code.instructions.size() == 0 ? code : null;
          }
        };
    new ClassReader(classFile).accept(picker, ClassReader.SKIP_DEBUG | ClassReader.SKIP_FRAMES);
    return code;
  }

  private Optional<Explanation> find(boolean overflow) {
    boolean finished = false;
    try {
      // ASM lists the handlers of each instruction, and notes the locals for subroutines.
      spend((long) code.instructions.size() * (code.tryCatchBlocks.size() + code.maxLocals / 4));
      analyze(listing.className(), code);
      finished = true;
    } catch (AnalyzerException stopped) {
      if (fault == null && String.valueOf(stopped.getMessage()).contains("Illegal use of")) {
        fault = new Explanation(current.line(), name() + " would split a long or a double in two");
      }
    }
    if (firstOverflow == null || (fault != null && !overflow)) {
      return Optional.ofNullable(fault);
    }
    String need = "this instruction needs " + depthAtOverflow;
    return Optional.of(
        new Explanation(
            firstOverflow.line(),
            StaticChecks.tooSmall(
                "stack", method.stack(), need, depthAtOverflow, finished ? greatestDepth : 0)));
  }

  @Override
  protected Frame<BasicValue> newFrame(int locals, int stack) {
    return new CheckedFrame(locals);
  }

  @Override
  protected Frame<BasicValue> newFrame(Frame<? extends BasicValue> other) {
    return new CheckedFrame(other.getLocals()).init(other);
  }

  private void spend(long amount) {
    work += amount;
    if (work > MOST_WORK) {
      throw new IllegalStateException("the method is too large to follow");
    }
  }

  private AnalyzerException fail(int line, String message) {
    fault = new Explanation(line, message);
    return new AnalyzerException(null, "found");
  }

  private String name() {
    return "'" + current.mnemonic() + "'";
  }

  private static String values(int count) {
    return count == 1 ? "1 value" : count + " values";
  }

  private final class CheckedFrame extends Frame<BasicValue> {
    CheckedFrame(int locals) {
      super(locals, UNLIMITED);
    }

    @Override
    public Frame<BasicValue> init(Frame<? extends BasicValue> other) {
      spend(other.getLocals() + 2L * other.getStackSize() + 1);
      return super.init(other);
    }

    @Override
    public void execute(AbstractInsnNode node, Interpreter<BasicValue> types)
        throws AnalyzerException {
      current = listed.get(code.instructions.indexOf(node));
      spend(node instanceof MethodInsnNode call ? call.desc.length() : 1);
      if (node == end) {
        throw fail(
            current.line(),
            "the method can run off its end after this instruction; every path needs "
                + Demands.returnOf(result));
      }
      var demands = new Demands(node, name(), this, result);
      Optional<String> unmet = demands.unmet();
      if (unmet.isEmpty() && listing.version() < Opcodes.V1_5) {
        unmet = demands.ofOldConstant();
      }
      if (unmet.isPresent()) {
        throw fail(current.line(), unmet.get());
      }
      int height = getStackSize();
      try {
        finishConstruction(node);
        super.execute(node, types);
      } catch (IndexOutOfBoundsException underflow) {
        String holds = height == 0 ? "is empty" : "has only " + values(height);
        throw fail(current.line(), name() + " needs more on the stack, which " + holds);
      }
      noteDepth();
    }

    /** A constructor makes every copy of its object usable. */
    private void finishConstruction(AbstractInsnNode node) {
      if (node instanceof MethodInsnNode call && call.name.equals("<init>")) {
        BasicValue object = getStack(getStackSize() - 1 - Type.getArgumentCount(call.desc));
        var made = new BasicValue(Type.getObjectType(call.owner));
        for (int i = 0; i < getStackSize(); i++) {
          setStack(i, getStack(i).equals(object) ? made : getStack(i));
        }
        for (int i = 0; i < getLocals(); i++) {
          setLocal(i, getLocal(i).equals(object) ? made : getLocal(i));
        }
      }
    }

    private void noteDepth() {
      int depth = 0;
      for (int i = 0; i < getStackSize(); i++) {
        depth += getStack(i).getSize();
      }
      greatestDepth = Math.max(greatestDepth, depth);
      if (depth > method.stack().size()
          && (firstOverflow == null || current.offset() < firstOverflow.offset())) {
        firstOverflow = current;
        depthAtOverflow = depth;
      }
    }

    /** This frame is the one at a label, and the other has just come there by another path. */
    @Override
    public boolean merge(Frame<? extends BasicValue> other, Interpreter<BasicValue> types)
        throws AnalyzerException {
      spend(getLocals() + getStackSize() + 1L);
      if (other.getStackSize() != getStackSize()) {
        throw disagreement(values(other.getStackSize()), String.valueOf(getStackSize()));
      }
      for (int i = 0; i < getStackSize(); i++) {
        if (types.merge(getStack(i), other.getStack(i)).equals(Types.MIXED)) {
          throw disagreement(
              Types.describe(other.getStack(i).getType()), Types.describe(getStack(i).getType()));
        }
      }
      return super.merge(other, types);
    }

    private AnalyzerException disagreement(String coming, String known) {
      return fail(
          listed.get(Arrays.asList(getFrames()).indexOf(this)).line(),
          "the stack must be the same on every path to this instruction, but it has %s after line %s, and %s on another path"
              .formatted(coming, current.line(), known));
    }
  }
}
