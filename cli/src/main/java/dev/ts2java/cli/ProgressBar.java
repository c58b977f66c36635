package dev.ts2java.cli;

/** One line on a terminal that shows how much has been read. Elsewhere it shows nothing. */
final class ProgressBar implements AutoCloseable {
  private static final String ERASE_LINE = "\r\033[K";
  private static final int WIDTH = 30;
  private static final long MEGABYTE = 1_000_000;

  private final Console console;
  private long shownMegabytes;

  ProgressBar(Console console) {
    this.console = console;
  }

  /** Draws once for each megabyte, so a small input shows none. The total is -1 if not known. */
  void show(long bytes, long total) {
    if (!console.errIsTerminal() || bytes / MEGABYTE == shownMegabytes) {
      return;
    }
    shownMegabytes = bytes / MEGABYTE;
    String line = shownMegabytes + " MB";
    if (total >= bytes) {
      int filled = (int) (WIDTH * bytes / total);
      line =
          "["
              + "#".repeat(filled)
              + "-".repeat(WIDTH - filled)
              + "] "
              + 100 * bytes / total
              + "%, "
              + shownMegabytes
              + " of "
              + total / MEGABYTE
              + " MB";
    }
    console.err().print(ERASE_LINE + "Reading: " + line);
    console.err().flush();
  }

  @Override
  public void close() {
    if (shownMegabytes > 0) {
      console.err().print(ERASE_LINE);
    }
  }
}
