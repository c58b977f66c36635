package dev.ts2java.frontend.source;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;

/**
 * On Unix, Java reads and writes file names in the charset of the locale that it was started under.
 * The launchers choose UTF-8; a build tool under the C locale does not.
 */
public final class FileNames {
  private static final String CHARSET = System.getProperty("sun.jnu.encoding", "UTF-8");

  private FileNames() {}

  /**
   * The path of an option.
   *
   * @throws IllegalArgumentException if no file can have that name
   */
  public static Path pathOf(String written) {
    if (!isPossible(written)) {
      throw new IllegalArgumentException(
          "'" + written + "' has a character that file names cannot have here. " + remedy(written));
    }
    return Path.of(written);
  }

  /** Whether a file could have this name, but for the locale. */
  public static boolean isBeyondLocale(String written) {
    return !isPossible(written) && isPossible(written.replaceAll("\\P{ASCII}", "_"));
  }

  /** Whether the name that Java has read for a listed file is not the file's own. */
  static boolean isGarbled(Path path) {
    String name = path.toString();
    return name.indexOf('\uFFFD') >= 0 && !(isPossible(name) && Path.of(name).equals(path));
  }

  /** What to do about a name that is impossible or garbled. */
  public static String remedy(String name) {
    if (!CHARSET.equals("UTF-8") && isBeyondLocale(name)) {
      return "Run Java under a UTF-8 locale, such as LC_ALL=C.UTF-8.";
    }
    return name.indexOf('\uFFFD') < 0 ? "Leave it out." : "Rename the file in UTF-8.";
  }

  private static boolean isPossible(String written) {
    try {
      Path unused = Path.of(written);
      return true;
    } catch (InvalidPathException impossible) {
      return false;
    }
  }
}
