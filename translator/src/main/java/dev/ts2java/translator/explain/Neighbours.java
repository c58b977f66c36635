package dev.ts2java.translator.explain;

import dev.ts2java.frontend.ir.Survey.State;
import dev.ts2java.translator.plan.Form;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.JavaType.Library;
import dev.ts2java.translator.plan.JavaType.NullState;
import dev.ts2java.translator.plan.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The nearest declarations in Kotlin and C#. Both have one kind of nothing, and no wrapper for it.
 */
final class Neighbours {
  private record Names(String kotlin, String csharp) {}

  private static final Set<String> KOTLIN_WORDS =
      Set.of("as", "fun", "in", "is", "object", "typealias", "typeof", "val", "var", "when");

  /** Those that Java does not reserve too. */
  private static final Set<String> CSHARP_WORDS =
      Set.of(
          "as base bool checked decimal delegate event explicit extern fixed foreach implicit in internal is lock namespace object operator out override params readonly ref sbyte sealed sizeof stackalloc string struct typeof uint ulong unchecked unsafe ushort using virtual"
              .split(" ", -1));

  private final JavaText java;

  Neighbours(JavaText java) {
    this.java = java;
  }

  String kotlin(Slot slot, Slot.Target target) {
    String name =
        KOTLIN_WORDS.contains(nameOf(slot, target))
            ? "`" + nameOf(slot, target) + "`"
            : nameOf(slot, target);
    JavaType planned = plannedFor(slot, target);
    String type = planned == null ? "Unit" : kotlin(planned);
    String fallback = slot.meaning().has(State.ABSENT) && type.endsWith("?") ? " = null" : "";
    return switch (target.holding()) {
      case PARAMETER -> name + ": " + type + fallback;
      case RESULT -> "fun " + name + "(...): " + type;
      case ACCESSOR, FIELD ->
          (slot.rule() == Rule.LATE_FIELD ? "lateinit var " : target.mutable() ? "var " : "val ")
              + name
              + ": "
              + type
              + fallback;
    };
  }

  String csharp(Slot slot, Slot.Target target) {
    String name = nameOf(slot, target);
    String capital =
        name.isEmpty() ? name : Character.toUpperCase(name.charAt(0)) + name.substring(1);
    String plain = CSHARP_WORDS.contains(name) ? "@" + name : name;
    JavaType planned = plannedFor(slot, target);
    String type = planned == null ? "void" : csharp(planned);
    boolean absent = slot.meaning().has(State.ABSENT);
    boolean constructed =
        target.owner().form() instanceof Form.Data it
            && (it.kind() == Form.Kind.CLASS || it.kind() == Form.Kind.SERVICE);
    return switch (target.holding()) {
      case PARAMETER -> type + " " + plain + (absent && type.endsWith("?") ? " = null" : "");
      case RESULT -> type + " " + capital + "(...)";
      case FIELD -> type + " " + plain + (slot.rule() == Rule.LATE_FIELD ? " = default!;" : ";");
      case ACCESSOR ->
          (absent || constructed ? "" : "required ")
              + type
              + " "
              + capital
              + (target.mutable()
                  ? " { get; set; }"
                  : constructed ? " { get; }" : " { get; init; }");
    };
  }

  /** Java renames a parameter that has a default, and these need not. */
  private static String nameOf(Slot slot, Slot.Target target) {
    String own = slot.symbol().substring(slot.symbol().lastIndexOf('.') + 1);
    return target.holding() == Slot.Holding.PARAMETER && own.matches("\\p{L}.*")
        ? Spelling.inCode(own)
        : target.name();
  }

  /** A field that is only null until it is assigned has a type without null there. */
  private static @Nullable JavaType plannedFor(Slot slot, Slot.Target target) {
    JavaType type = target.type();
    return type != null && slot.rule() == Rule.LATE_FIELD ? type.content() : type;
  }

  private String kotlin(JavaType type) {
    JavaType content = type.content();
    if (type.state() != NullState.PLAIN) {
      String value = kotlin(content);
      return isFunction(content) ? "(" + value + ")?" : value.endsWith("?") ? value : value + "?";
    } else if (givesNothing(type)) {
      return "Deferred<Unit>";
    }
    List<String> arguments = new ArrayList<>(type.arguments().stream().map(this::kotlin).toList());
    if (isFunction(type)) {
      String result =
          givesLast(type)
              ? arguments.remove(arguments.size() - 1)
              : tests(type) ? "Boolean" : "Unit";
      return "(" + String.join(", ", arguments) + ") -> " + result;
    }
    return applied(namesOf(type).kotlin(), arguments);
  }

  private String csharp(JavaType type) {
    if (type.state() != NullState.PLAIN) {
      String value = csharp(type.content());
      return value.endsWith("?") ? value : value + "?";
    } else if (givesNothing(type)) {
      return "Task";
    }
    List<String> arguments = new ArrayList<>(type.arguments().stream().map(this::csharp).toList());
    if (tests(type)) {
      arguments.add("bool");
    }
    return applied(
        !isFunction(type)
            ? namesOf(type).csharp()
            : givesLast(type) || tests(type) ? "Func" : "Action",
        arguments);
  }

  private static String applied(String name, List<String> arguments) {
    return arguments.isEmpty() ? name : name + "<" + String.join(", ", arguments) + ">";
  }

  private static boolean givesNothing(JavaType type) {
    return type.base() == Library.FUTURE
        && type.arguments().get(0).content().base() == Library.VOID;
  }

  private static boolean isFunction(JavaType type) {
    return givesLast(type)
        || tests(type)
        || type.base() == Library.RUNNABLE
        || type.base() == Library.CONSUMER
        || type.base() == Library.BI_CONSUMER;
  }

  private static boolean givesLast(JavaType type) {
    return type.base() == Library.SUPPLIER
        || type.base() == Library.FUNCTION
        || type.base() == Library.BI_FUNCTION;
  }

  private static boolean tests(JavaType type) {
    return type.base() == Library.PREDICATE || type.base() == Library.BI_PREDICATE;
  }

  private Names namesOf(JavaType type) {
    String own = java.name(type);
    return !(type.unboxed().base() instanceof Library library)
        ? new Names(own, own)
        : switch (library) {
          case BOOLEAN -> new Names("Boolean", "bool");
          case INT -> new Names("Int", "int");
          case LONG -> new Names("Long", "long");
          case DOUBLE -> new Names("Double", "double");
          case STRING -> new Names("String", "string");
          case OBJECT -> new Names("Any", "object");
          case VOID -> new Names("Nothing", "object");
          case THROWN -> new Names("Nothing", "void");
          case ERROR -> new Names("Exception", "Exception");
          case INSTANT, MUTABLE_DATE -> new Names("Instant", "DateTimeOffset");
          case REG_EXP -> new Names("Regex", "Regex");
          case REG_EXP_MATCH -> new Names("MatchResult", "Match");
          case BYTES -> new Names("ByteArray", "byte[]");
          case INT16_ARRAY -> new Names("ShortArray", "short[]");
          case UINT16_ARRAY -> new Names("UShortArray", "ushort[]");
          case INT32_ARRAY -> new Names("IntArray", "int[]");
          case UINT32_ARRAY -> new Names("UIntArray", "uint[]");
          case FLOAT32_ARRAY -> new Names("FloatArray", "float[]");
          case FLOAT64_ARRAY -> new Names("DoubleArray", "double[]");
          case SET -> new Names("Set", "HashSet");
          case MAP -> new Names("Map", "Dictionary");
          case ENTRY -> new Names("Map.Entry", "KeyValuePair");
          case FUTURE -> new Names("Deferred", "Task");
          case ITERABLE -> new Names("Iterable", "IEnumerable");
          case ITERATOR -> new Names("Iterator", "IEnumerator");
          case ASYNC_ITERATOR -> new Names("Flow", "IAsyncEnumerable");
          default -> new Names(own, own);
        };
  }
}
