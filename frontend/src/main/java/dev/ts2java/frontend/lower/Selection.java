package dev.ts2java.frontend.lower;

import java.util.List;
import java.util.Map;

/**
 * What the user has chosen about lowering.
 *
 * @param roots the names of the types to start from, in which {@code *} is any text; empty for all
 * @param externals for the name of a type or the path of a property, what takes its place
 * @param inheritsLimits whether a property takes tags such as {@code @maxLength} from its alias
 * @param schemas whether the rules of schemas are read
 */
public record Selection(
    List<String> roots,
    Map<String, String> externals,
    boolean inheritsLimits,
    Schemas schemas,
    LoweringListener listener) {
  public static final Selection ALL =
      new Selection(List.of(), Map.of(), false, Schemas.UNSET, LoweringListener.NONE);

  /** The states of the option {@code schemas}. */
  public enum Schemas {
    ON,
    OFF,
    /** Not given, so the inputs decide, and a warning names the rules that are not read. */
    UNSET
  }
}
