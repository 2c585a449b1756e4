package dev.lockstep.compiler.tm;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.compiler.run.Console;
import dev.lockstep.compiler.run.Execution;
import dev.lockstep.compiler.run.Fault;
import dev.lockstep.compiler.run.Limits;
import dev.lockstep.compiler.run.Loaded;
import dev.lockstep.compiler.tm.TmLoader.InstructionSet;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TmTest {
  private static final Limits SMALL = new Limits(10_000, 1024, 1000);

  private static TmProgram load(String text) {
    return TmLoader.load(text, InstructionSet.EXTENDED).orElseThrow();
  }

  private static Execution run(String text, String input) {
    return load(text).run(input, SMALL);
  }

  @Test
  void aRunSeesNothingThatAnEarlierRunStored() {
    String readThenStore =
        "0: LD 1,0(6)\n1: OUT 1,0,0\n2: LD 0,0(1)\n3: OUT 0,0,0\n4: ST 1,0(1)\n5: ST 7,0(6)";

    assertThat(run(readThenStore, "").output()).isEqualTo("1023\n0\n");
    assertThat(run(readThenStore, "").output()).isEqualTo("1023\n0\n");
    assertThat(load(readThenStore).run("", SMALL.withMemoryWords(64)).output())
        .isEqualTo("63\n0\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0: LDC 0,7(0)\n1: OUT 0,0,0",
        "1: OUT 0,0,0\n000: LDC 0,9(0)\n0: LDC 0,7(0) the later line wins\n",
        "  * comment\r\n\r\n0 :\tldc\t0 , 7 , 0\r\n1:out 0,0,0\r\n\032",
        "\ufeff0: LDC 0,1+2--4(0\r2-1: OUT 0,0,0\r2: HALTED 0,0,0",
        "* a lone\rCR\n0: LDC 0,7(0) - note\n1: OUT 0,0,0\t- note"
      })
  void loadsEveryCustomaryLayout(String text) {
    Execution run = run(text, "");
    assertThat(run).isEqualTo(new Execution("7\n", Optional.empty(), 3));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          LDC 0,1(0)          | 1  | expected a location, as a number
          -1: HALT 0,0,0      | 1  | location -1 is outside 0 to 4194303
          0 HALT 0,0,0        | 3  | expected ':' after the location
          0: LDC0,1(0)        | 4  | unknown opcode 'LDC0'
          0: HALT             | 8  | expected a register, as a number
          0: LDC 0,5          | 11 | expected '(' after the displacement of the form r,d(s)
          0: LD 0,(0)         | 9  | expected a displacement, as a number
          0: ADD 0,1(2)       | 11 | expected ',' after the second operand of the form r,s,t
          0: ADD 0,1,8        | 12 | register 8 is outside 0 to 7
          0: OUT 0,0,0 - note | 16 | expected a register, as a number
          0: PUTC 0,0,0       | 4  | PUTC is not one of the 17 standard opcodes
          """)
  void refusesWithLineAndColumn(String line, int column, String message) {
    assertThat(TmLoader.load("* first\n" + line, InstructionSet.STANDARD))
        .isEqualTo(new Loaded.Refused<>(2, column, message));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1: LD 1,1024(0)              | BAD_ADDRESS
          1: ST 1,-1(0)                | BAD_ADDRESS
          1: LDC 7,1024(0)             | BAD_ADDRESS
          1: LDC 7,-1(0)               | BAD_ADDRESS
          1: DIV 1,1,0                 | DIVISION_BY_ZERO
          1: IN 1,0,0                  | BAD_INPUT
          1: LDA 7,-1(7)               | STEP_LIMIT
          1: OUT 0,0,0;2: LDA 7,-2(7)  | OUTPUT_LIMIT
          """)
  void faultsNameTheirLine(String lines, Fault.Kind kind) {
    Fault fault = run("0: LD 1,1023(0)\n*\n" + lines.replace(';', '\n'), "").fault().orElseThrow();
    assertThat(fault.kind()).isEqualTo(kind);
    assertThat(fault.line()).isEqualTo(3);
  }

  @Test
  void wordZeroHoldsTheTopAddressAndDivisionWraps() {
    String text =
        "0: LD 0,0(0)\n1: OUT 0,0,0\n2: IN 1,0,0\n3: IN 2,0,0\n4: DIV 0,1,2\n5: OUT 0,0,0";
    assertThat(run(text, "-2147483648 -1").output()).isEqualTo("1023\n-2147483648\n");
  }

  @Test
  void theFastLoopAgreesWithSingleSteps() {
    Random random = new Random(1);
    Opcode[] opcodes = Opcode.values();
    Limits limits = new Limits(300, 32, 1000);
    for (int trial = 0; trial < 1000; trial++) {
      StringBuilder text = new StringBuilder();
      for (int location = 0; location < 30; location++) {
        Opcode opcode = opcodes[1 + random.nextInt(Opcode.JNE.ordinal())];
        int middle = opcode.takesAddress() ? random.nextInt(14) - 2 : random.nextInt(8);
        text.append(
            "%d: %s %d,%d,%d\n"
                .formatted(location, opcode, random.nextInt(8), middle, random.nextInt(8)));
      }
      TmProgram program = load(text.toString());
      String input = "3 -1 4 1 5 9 2 6";
      assertThat(program.run(input, limits))
          .as(text.toString())
          .isEqualTo(program.traced(line -> {}).run(input, limits));
    }
  }

  @Test
  void theDebuggerHoldsLoudensDialogue() {
    TmProgram program =
        load("0: IN 0,0,0\n1: ST 0,5(1)\n2: OUT 0,0,0\n3: HALT 1,2,3\n4: LD 0,-1(1)");
    String typed = "p\ns\nfive\n5\nt\ngo\nt\nr\nd 5 2\ni 1\ni\ns x\nz\n\ng\nc\nd 5\n";
    ByteArrayOutputStream shown = new ByteArrayOutputStream();
    Console console =
        new Console(new ByteArrayInputStream(typed.getBytes(UTF_8)), shown, Limits.DEFAULT);
    Debugger.converse(program, console, SMALL);
    console.flush();
    assertThat(shown.toString(UTF_8).replace("Enter command: ", "> ").replaceAll(" +\n", "\n"))
        .isEqualTo(
            """
            TM  simulation (enter h for help)...
            > Printing instruction count now on.
            > Enter value for IN instruction: Illegal value
            Enter value for IN instruction: OK
            > Tracing now on.
            >     1:     ST  0,  5(1)
                2:    OUT  0,0,0
            OUT instruction prints: 5
                3:   HALT  1,2,3
            HALT: 1,2,3
            Number of instructions executed = 3
            Halted
            > Tracing now off.
            > 0:    5    1:    0    2:    0    3:    0
            4:    0    5:    0    6:    0    7:    4
            >     5:     5
                6:     0
            >     1:     ST  0,  5(1)
            >     2:    OUT  0,0,0
            > Step count?
            > Command z unknown.
            > > Number of instructions executed = 1
            Data Memory Fault
            > >     5:     0
            > Simulation done.
            """);
  }
}
