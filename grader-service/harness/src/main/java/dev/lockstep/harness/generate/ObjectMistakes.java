package dev.lockstep.harness.generate;

/** MiniJava's {@link Mistakes}. The classes in them have names that no draft uses. */
final class ObjectMistakes {
  static final String LEXICAL =
      """
      #
      >
      /
      %
      &
      |
      "
      \u00e9
      .../* never closed
      """;

  static final String SYNTAX =
      """
      if (true) System.out.println(1);
      System.out.println(-1);
      System.out.println(1 == 1);
      System.out.println(new int[2][1]);
      System.out.println();
      return 1;
      this.f();
      ;
      int u = 1;
      for = 1;
      ...}
      ...class U { public int f() { } }
      ...class U { int f() { return 1; } }
      ...class U { public int f() { return 1; } int u; }
      ...class U { public int f(int u,) { return 1; } }
      ...class U { public int f() { int u; u = 1; int w; return u; } }
      ...class U extends Main, Main { }
      """;

  static final String SEMANTIC =
      """
      unknown = 1;
      System.out.println(unknown);
      System.out.println(new Unknown().f());
      System.out.println(new Main().f());
      System.out.println(new int[1].size);
      System.out.println((1).length);
      System.out.println((1)[0]);
      System.out.println((new int[1])[true]);
      System.out.println(new int[true].length);
      System.out.println(1 + true);
      System.out.println(new int[1]);
      System.out.println(2147483648);
      System.out.println(09);
      if (1) { } else { }
      if (!1) { } else { }
      if (1 && true) { } else { }
      if (1 < 2 < 3) { } else { }
      while (false) { }
      while (1 < 2) { }
      args = 1;
      void main( => void start(
      ...class Main { }
      ...class U extends Unknown { }
      ...class U extends U { }
      ...class U { Unknown u; }
      ...class U { int u; boolean u; }
      ...class U { public int f() { return 1; } public int f() { return 2; } }
      ...class U { public int f(int u, int u) { return 1; } }
      ...class U { public int f(int u) { int u; return 1; } }
      ...class U { public int f() { return true; } }
      ...class U { public int toString() { return 1; } }
      ...class U { public int f() { int u; return u; } }
      ...class U { public int f(boolean c) { int u; if (c) u = 1; else { } return u; } }
      ...class U { public int f(boolean c) { int u; while (c) u = 1; return u; } }
      ...class U { public int f() { int[] u; u[0] = 1; return 1; } }
      ...class U { public int f(int u) { return this.f(); } }
      ...class U { public int f(int u) { return this.f(u, u); } }
      ...class U { public int f(int u) { return this.f(this); } }
      ...class U { public int f(int u) { u = false; return u; } }
      ...class U { public int f() { return w; } } class W extends U { int w; }
      ...class U { public W f() { return this; } } class W extends U { }
      ...class U { W w; public int f() { w = this; return 1; } } class W extends U { }
      ...class U { public int f(U u) { return u.g(); } } class W extends U { public int g() { return 1; } }
      ...class U { public int f() { return 1; } } class W extends U { public boolean f() { return true; } }
      ...class U { public int f() { return 1; } } class W extends U { public int f(int w) { return 1; } }
      """;

  private ObjectMistakes() {}
}
