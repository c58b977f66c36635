package dev.ts2java.translator.generate.conversions;

import dev.ts2java.runtime.js.NullableItems;
import dev.ts2java.translator.generate.context.Frame;
import dev.ts2java.translator.java.Effect;
import dev.ts2java.translator.java.Java;
import dev.ts2java.translator.java.JavaExpr;
import dev.ts2java.translator.java.Value;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.JavaType.Library;
import java.util.ArrayList;
import java.util.List;

/**
 * Keeps {@code List<@Nullable Optional<T>>} out of the code, since the Nullness Checker refuses it.
 * A generic {@code (T | null)[]} has that type where its {@code T} admits undefined. Code holds
 * such a list or map with {@code Nullish} items, and views it at the edge of the generic code.
 */
final class NullableOptionals extends ConversionPart {
  NullableOptionals(Frame frame) {
    super(frame);
  }

  /** The type that code holds in the place of one; itself for any other. */
  static JavaType held(JavaType type) {
    if (type.base() != Library.LIST && type.base() != Library.MAP) {
      return type;
    }
    List<JavaType> arguments = new ArrayList<>(type.arguments());
    JavaType item = arguments.remove(arguments.size() - 1);
    if (item.base() != Library.OPTIONAL || !item.has(JavaType.Flag.NULLABLE)) {
      return type;
    }
    arguments.add(JavaType.of(Library.NULLISH, item.arguments().get(0)));
    return new JavaType(type.base(), List.copyOf(arguments), type.marks());
  }

  static boolean areIn(JavaType type) {
    return !held(type).equals(type);
  }

  Value fromGeneric(Value value) {
    return view(
        value.is(Library.LIST) ? "fromList" : "fromMap", supplierOf(value), held(value.type()));
  }

  Value toGeneric(Value value, JavaType target) {
    return view("toGeneric", coercions().plain(value, held(target)), target);
  }

  /** The Checker also refuses such a value as an argument, but not a reference to its accessor. */
  private static Value supplierOf(Value value) {
    JavaExpr.Member property = (JavaExpr.Member) value.code();
    return Value.of(Value.ANY, new JavaExpr.MethodRef(property.owner(), property.name()));
  }

  /** Whether it is read from a property, which {@link #fromGeneric} can do for the Checker too. */
  static boolean isProperty(Value value) {
    return value.state() == JavaType.NullState.PLAIN
        && value.code() instanceof JavaExpr.Member it
        && it.isAccessor()
        && areIn(value.type());
  }

  private Value view(String name, Value value, JavaType target) {
    List<JavaType> types = new ArrayList<>(held(target).arguments());
    JavaType nullish = types.remove(types.size() - 1);
    JavaType content = nullish.arguments().get(0);
    JavaType optional = JavaType.of(Library.OPTIONAL, content);
    return Java.create(
            Java.type(NullableItems.class, content, optional),
            lambdas().of("it", nullish, it -> it.call(Effect.OPAQUE, optional, "toOptional")),
            containers().change(optional, nullish))
        .call(Effect.OPAQUE, target, name, value)
        .withTypes(types);
  }
}
