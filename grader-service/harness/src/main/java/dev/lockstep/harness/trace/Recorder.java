package dev.lockstep.harness.trace;

import dev.lockstep.compiler.run.Heap;
import dev.lockstep.compiler.run.Watcher;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Keeps, for each place, the event that wrote it last. An old event loses its links, so what is
 * kept is bounded by the number of places that are in use.
 */
final class Recorder implements Watcher {
  /** How many of the latest events keep their links. */
  private static final int LINKED = 1 << 17;

  private static final int REGISTERS = 8;
  private static final int PAGE = 256;
  private static final int MOST_PAGES = 4096;

  /** A call can make a large array in one step, so this work has a limit of its own. */
  private static final long MOST_FORGETTING = 200_000_000;

  private final @Nullable Event[] latest = new Event[LINKED];
  private @Nullable Event[] @Nullable [] pages;
  private int pagesInUse;
  private long forgotten;
  private int definedWords;
  private int count;
  private @Nullable Event previous;
  private @Nullable Event lastPrint;

  Recorder(int memoryWords) {
    pages = new Event[(memoryWords + REGISTERS) / PAGE + 1][];
  }

  @Nullable Event lastPrint() {
    return lastPrint;
  }

  @Override
  public void startsDefined(int words) {
    definedWords = words;
  }

  @Override
  public void forget(int from, int to) {
    forgotten += to - from;
    for (int at = from + REGISTERS; at < to + REGISTERS && follows(); at += PAGE - at % PAGE) {
      @Nullable Event[] page = pageAt(at / PAGE);
      if (page != null) {
        Arrays.fill(page, at % PAGE, Math.min(PAGE, at % PAGE + to + REGISTERS - at), null);
      }
    }
  }

  @Override
  public void step(
      int line, Action action, Floats floats, int target, int value, int first, int second) {
    var event = new Event(count++, line, action, floats, value);
    if (action == Action.PRINT) {
      lastPrint = event;
    }
    if (!follows()) {
      return;
    }
    link(event, first, second);
    if (action == Action.LOAD || action == Action.STORE) {
      event.address = action == Action.LOAD ? first : target;
    }
    Event old = latest[event.order % LINKED];
    if (old != null) {
      old.first = null;
      old.second = null;
    }
    latest[event.order % LINKED] = event;
    previous = event;
    if (target != NOWHERE) {
      pageFor(target)[(target + REGISTERS) % PAGE] = event;
    }
  }

  /** Past a limit, values are no longer followed, and only the printing instruction is known. */
  private boolean follows() {
    return pagesInUse <= MOST_PAGES && forgotten <= MOST_FORGETTING;
  }

  private void link(Event event, int first, int second) {
    event.first = read(event, first);
    Event other = read(event, second);
    // How an address was made is mostly noise about frames, so only its unset reads count.
    event.second = event.action.copies() ? null : other;
    if (first == NOWHERE
        && second == NOWHERE
        && previous != null
        && previous.action == Action.DECIDE) {
      // A comparison becomes a value by a jump to one constant or another.
      event.first = previous;
      event.unset = event.unset == null ? previous.unset : event.unset;
    }
  }

  private @Nullable Event read(Event reader, int place) {
    if (place == NOWHERE) {
      return null;
    }
    @Nullable Event[] page = pageAt((place + REGISTERS) / PAGE);
    Event writer = page == null ? null : page[(place + REGISTERS) % PAGE];
    if (writer == null && place >= definedWords && place < Heap.BASE) {
      reader.unset = new Event.Unset(reader.line, place);
    } else if (writer != null && reader.unset == null) {
      reader.unset = writer.unset;
    }
    return writer;
  }

  private @Nullable Event @Nullable [] pageAt(int index) {
    return index < pages.length ? pages[index] : null;
  }

  private @Nullable Event[] pageFor(int place) {
    int index = (place + REGISTERS) / PAGE;
    if (index >= pages.length) {
      // The heap of three-address code lies above the memory.
      pages = Arrays.copyOf(pages, index + MOST_PAGES);
    }
    @Nullable Event[] page = pages[index];
    if (page == null) {
      page = new Event[PAGE];
      pages[index] = page;
      pagesInUse++;
    }
    return page;
  }
}
