package dev.ts2java.translator.plan;

import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the user has chosen about the generated classes.
 *
 * @param nullableOptionals whether {@code @Nullable T} stands in place of {@code Optional<T>}
 * @param sourceRoot the folder whose subfolders the packages mirror; null for one package
 * @param renames new Java names, by the names that the user has written
 * @param release the oldest Java that has to compile the output
 * @param blocking whether a function that gives a promise returns the promise's value instead
 */
public record ModelOptions(
    String packageName,
    boolean nullableOptionals,
    @Nullable Path sourceRoot,
    Map<String, String> renames,
    boolean getters,
    boolean validation,
    Annotations annotations,
    Undeclared undeclared,
    boolean lenient,
    int release,
    boolean blocking) {
  /** What becomes of a property in JSON that its type does not declare. */
  public enum Undeclared {
    IGNORE,
    KEEP,
    REFUSE
  }

  /** Which annotations say how a class looks as JSON. */
  public enum Annotations {
    FOR_JACKSON,
    /** Only the runtime's own. */
    FOR_CODE,
    NONE
  }

  /** Whether the classes carry what the runtime reads. */
  public boolean json() {
    return annotations != Annotations.NONE;
  }

  public boolean jackson() {
    return annotations == Annotations.FOR_JACKSON;
  }
}
