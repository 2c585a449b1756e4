package dev.lockstep.compiler.typed;

import VC.lang.Floats;
import dev.lockstep.compiler.run.Console;
import java.util.List;

/** The functions that no program has to declare. TINY's {@code read} and {@code write} use two. */
public enum Builtin implements Callee {
  INPUT("input", Type.INT, Type.VOID),
  OUTPUT("output", Type.VOID, Type.INT),
  GET_INT("getInt", Type.INT, Type.VOID),
  GET_FLOAT("getFloat", Type.FLOAT, Type.VOID),
  PUT_INT("putInt", Type.VOID, Type.INT),
  PUT_INT_LN("putIntLn", Type.VOID, Type.INT),
  PUT_FLOAT("putFloat", Type.VOID, Type.FLOAT),
  PUT_FLOAT_LN("putFloatLn", Type.VOID, Type.FLOAT),
  PUT_BOOL("putBool", Type.VOID, Type.BOOLEAN),
  PUT_BOOL_LN("putBoolLn", Type.VOID, Type.BOOLEAN),
  PUT_STRING("putString", Type.VOID, Type.STRING),
  PUT_STRING_LN("putStringLn", Type.VOID, Type.STRING),
  PUT_LN("putLn", Type.VOID, Type.VOID);

  public static final String ECHO_OPENING = "You have entered ";
  public static final String ECHO_CLOSING = ".\n";

  private final String identifier;
  private final Type result;
  private final Type parameter;

  Builtin(String identifier, Type result, Type parameter) {
    this.identifier = identifier;
    this.result = result;
    this.parameter = parameter;
  }

  @Override
  public String identifier() {
    return identifier;
  }

  @Override
  public Type result() {
    return result;
  }

  @Override
  public List<Type> parameters() {
    return parameter == Type.VOID ? List.of() : List.of(parameter);
  }

  /** What is printed before anything is read. */
  public String prompt() {
    return switch (this) {
      case GET_INT -> "Enter an integer: ";
      case GET_FLOAT -> "Enter a float: ";
      default -> "";
    };
  }

  /** What is printed after the argument. */
  public String ending() {
    return this == OUTPUT || identifier.endsWith("Ln") ? "\n" : "";
  }

  /** Does the work. The argument, if there is one, is {@code word} or {@code text} by its type. */
  public int call(Console console, int word, String text) {
    if (result != Type.VOID) {
      return read(console);
    }
    console.print(
        switch (parameter) {
          case INT -> word + ending();
          case FLOAT -> Floats.format(Float.intBitsToFloat(word)) + ending();
          case BOOLEAN -> (word != 0) + ending();
          default -> text + ending();
        });
    return 0;
  }

  private int read(Console console) {
    if (this == INPUT) {
      return console.readInt();
    }
    console.print(prompt());
    if (this == GET_INT) {
      int value = console.readIntLine();
      console.print(ECHO_OPENING + value + ECHO_CLOSING);
      return value;
    }
    float value = console.readFloatLine();
    console.print(ECHO_OPENING + Floats.format(value) + ECHO_CLOSING);
    return Float.floatToIntBits(value);
  }
}
