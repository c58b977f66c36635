package dev.ts2java.translator;

import java.util.List;

/** Which changes between two models count as failures. */
public final class FailOn {
  private static final String UNDECIDED = "undecided";
  private static final String NONE = "none";
  private static final List<String> BREAKS = List.of("old-readers", "old-writers", "java");

  /** The words that {@link #parse} takes. */
  public static final List<String> WORDS =
      List.of("old-readers", "old-writers", "java", UNDECIDED, NONE);

  private final List<String> words;

  private FailOn(List<String> words) {
    this.words = words;
  }

  /**
   * Reads any of {@link #WORDS}. Without any, each break is a failure.
   *
   * @param setting where the user has written them, such as {@code --fail-on}, for a complaint
   * @throws IllegalArgumentException if a word is unknown, or {@code none} is not alone
   */
  public static FailOn parse(String setting, List<String> written) {
    List<String> words = written.isEmpty() ? BREAKS : written.stream().map(String::strip).toList();
    for (String word : words) {
      if (!WORDS.contains(word)) {
        throw new IllegalArgumentException(
            setting
                + " takes old-readers, old-writers, java, undecided or none, not '"
                + word
                + "'.");
      }
    }
    if (words.contains(NONE) && words.size() > 1) {
      throw new IllegalArgumentException(setting + " takes 'none' only by itself.");
    }
    return new FailOn(words);
  }

  /** Whether this change is a failure. */
  public boolean matches(Change change) {
    return change.breaks().stream().anyMatch(it -> words.contains(it.toString()))
        || (words.contains(UNDECIDED) && !change.undecided().isEmpty());
  }
}
