package dev.lockstep.supervisor;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** What /proc says of the sandbox's processes; see proc(5). */
final class Processes {
  private static final int MILLIS_PER_TICK = 10;

  /** What some processes use. The time includes that of children they have waited for. */
  record Usage(long cpuMillis, int tasks) {}

  private Processes() {}

  /** Every process, zombies included, except for the supervisor and one other. */
  static List<Integer> allBut(int spared) {
    List<Integer> pids = new ArrayList<>();
    for (String name : list("/proc")) {
      if (Character.isDigit(name.charAt(0))) {
        int pid = Integer.parseInt(name);
        if (pid != 1 && pid != spared) {
          pids.add(pid);
        }
      }
    }
    return pids;
  }

  static Usage usage(List<Integer> pids) {
    long ticks = 0;
    int tasks = 0;
    for (int pid : pids) {
      String stat = read("/proc/" + pid + "/stat");
      // The name in brackets may hold anything, so fields are counted from its end: 3 is first.
      String[] fields = stat.substring(stat.lastIndexOf(')') + 1).trim().split(" ", -1);
      if (fields.length > 20 - 3) {
        for (int field = 14; field <= 17; field++) {
          ticks += Long.parseLong(fields[field - 3]);
        }
        tasks += Integer.parseInt(fields[20 - 3]);
      }
    }
    return new Usage(ticks * MILLIS_PER_TICK, tasks);
  }

  /** The memory that the processes hold. Pages of files on disk do not count. */
  static long residentKb(List<Integer> pids) {
    long residentKb = 0;
    for (int pid : pids) {
      residentKb += residentKb(pid);
    }
    return residentKb;
  }

  /** The same, but pages that forked processes share count once. This is exact but slow. */
  static long shareKb(List<Integer> pids) {
    long shareKb = 0;
    for (int pid : pids) {
      String rollup = read("/proc/" + pid + "/smaps_rollup");
      shareKb +=
          rollup.contains("\nPss_Anon:")
              ? field(rollup, "Pss_Anon") + field(rollup, "Pss_Shmem") + field(rollup, "SwapPss")
              : residentKb(pid);
    }
    return shareKb;
  }

  /** By getrusage(2), whose fifth word it is, because gVisor's /proc gives no peak. */
  static long supervisorPeakKb() {
    long[] usage = new long[18];
    Libc.getrusage(0, usage);
    return usage[4];
  }

  private static long residentKb(int pid) {
    String status = read("/proc/" + pid + "/status");
    if (!status.contains("\nVmRSS:")) {
      // The first thread has ended, and only the others still show the memory.
      for (String thread : list("/proc/" + pid + "/task")) {
        status = read("/proc/" + pid + "/task/" + thread + "/status");
        if (status.contains("\nVmRSS:")) {
          break;
        }
      }
    }
    return field(status, "VmRSS") - field(status, "RssFile") + field(status, "VmSwap");
  }

  private static long field(String text, String name) {
    int at = text.indexOf("\n" + name + ":");
    return at < 0
        ? 0
        : Long.parseLong(text.substring(at + name.length() + 2, text.indexOf("kB", at)).trim());
  }

  private static String[] list(String folder) {
    String[] names = new File(folder).list();
    return names == null ? new String[0] : names;
  }

  /** Empty for a process that has gone. */
  private static String read(String path) {
    try (var in = new FileInputStream(path)) {
      return new String(in.readNBytes(1 << 13), StandardCharsets.ISO_8859_1);
    } catch (IOException e) {
      return "";
    }
  }
}
