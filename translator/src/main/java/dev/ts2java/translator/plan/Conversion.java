package dev.ts2java.translator.plan;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** How a value of one Java type becomes the same value of a wider TypeScript type. */
public sealed interface Conversion {
  /** Java takes it as it is. */
  Conversion SAME = new Same();

  /** See {@link #SAME}. */
  record Same() implements Conversion {}

  /** A cast that cannot fail. */
  record Cast(JavaType target) implements Conversion {}

  /** Calls a method without arguments, and converts its result. */
  record Call(String method, boolean deprecated, Conversion then) implements Conversion {}

  /** Calls the default method of one of the interfaces. */
  record Inherited(JavaType parent, String method) implements Conversion {}

  /** Looks a converted value up in an enum. */
  record ToEnum(int target, Conversion value) implements Conversion {}

  /** Makes a record, or an interface's implementation, with each argument from the source. */
  record Construct(JavaType target, List<Conversion> arguments) implements Conversion {}

  /** Converts a union by its member; the last case takes whatever the others leave. */
  record Match(List<Case> cases) implements Conversion {}

  /** One member of a union, and how it is converted. */
  record Case(JavaType member, Conversion conversion) {}

  /** Converts each element of a list. */
  record EachItem(JavaType targetItem, Conversion item) implements Conversion {}

  /** Changes how nothing is shown; {@code content} is null where the values need no change. */
  record Restate(JavaType.NullState from, JavaType target, @Nullable Conversion content)
      implements Conversion {}

  /** Ignores the source, which has no value, and gives the target's absence or null. */
  record Nothing(JavaType.NullState target, boolean absent) implements Conversion {}
}
