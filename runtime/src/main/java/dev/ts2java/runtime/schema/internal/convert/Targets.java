package dev.ts2java.runtime.schema.internal.convert;

import dev.ts2java.runtime.Nullish;
import dev.ts2java.runtime.js.JsMap;
import dev.ts2java.runtime.js.JsSet;
import dev.ts2java.runtime.json.JsonModel;
import dev.ts2java.runtime.json.internal.model.Generics;
import dev.ts2java.runtime.json.internal.model.Marks;
import dev.ts2java.runtime.json.internal.model.Models;
import dev.ts2java.runtime.json.internal.model.TypeUse;
import java.lang.reflect.AnnotatedType;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Chooses the target for a type. As with the codecs, no cache keeps a class loader alive. */
public final class Targets {
  private static final ClassValue<Target> OF_CLASS =
      new ClassValue<>() {
        @Override
        protected Target computeValue(Class<?> type) {
          return new Targets().model(TypeUse.of(type));
        }
      };

  private final Map<TypeUse, Target> known = new ConcurrentHashMap<>();

  private Targets() {}

  /** Returns the target for what a schema gives. */
  public static Target ofResult(Class<?> type) {
    JsonModel model = type.getAnnotation(JsonModel.class);
    return type == Object.class || (model != null && model.nullable())
        ? ofArgument(type)
        : new Targets().of(Generics.withDefaults(TypeUse.of(type)));
  }

  /** Returns the target for what a callback takes, which may be null. */
  public static Target ofArgument(Class<?> type) {
    return new Targets().of(admittingNull(Generics.withDefaults(TypeUse.of(type))));
  }

  /** Returns the target for a type whose annotations may be lost, so that any part may be null. */
  public static Target ofWritten(AnnotatedType type) {
    return new Targets().of(admittingNull(TypeUse.of(Object.class).resolve(type)));
  }

  private static TypeUse admittingNull(TypeUse use) {
    List<TypeUse> arguments = use.arguments().stream().map(Targets::admittingNull).toList();
    boolean holdsNothing = use.raw() == Optional.class || use.raw() == Nullish.class;
    return TypeUse.of(use.raw(), arguments, null)
        .with(
            holdsNothing || use.raw().isPrimitive()
                ? use.marks()
                : use.marks().with(Marks.Flag.NULLABLE));
  }

  Target of(TypeUse use) {
    Target target = known.get(use);
    if (target == null) {
      target = marked(use);
      known.put(use, target);
    }
    return target;
  }

  private Target marked(TypeUse use) {
    Marks marks = use.marks();
    if (marks.has(Marks.Flag.NULLABLE) || marks.has(Marks.Flag.OPTIONAL)) {
      return new NullStateTarget(
          marks.has(Marks.Flag.OPTIONAL)
              ? NullStateTarget.Holder.NULL_IF_ABSENT
              : NullStateTarget.Holder.NULLABLE,
          of(use.nonNull()));
    }
    if (marks.has(Marks.Flag.QUOTED) || marks.has(Marks.Flag.FOREIGN)) {
      return new CodecTarget(use);
    }
    Target target = unmarked(use);
    return LimitedTarget.isNeeded(marks) ? LimitedTarget.of(target, marks) : target;
  }

  private Target unmarked(TypeUse use) {
    Class<?> raw = use.raw();
    Target scalar = ScalarTarget.of(raw);
    if (scalar != null) {
      return scalar;
    }
    if (Models.isModel(raw)) {
      return raw.getTypeParameters().length == 0 ? OF_CLASS.get(raw) : model(use);
    }
    if (raw == Optional.class || raw == Nullish.class) {
      NullStateTarget.Holder holder =
          raw == Optional.class
              ? NullStateTarget.Holder.OPTIONAL
              : use.marks().has(Marks.Flag.REFUSES_NULL)
                  ? NullStateTarget.Holder.NULLISH_WITHOUT_NULL
                  : NullStateTarget.Holder.NULLISH;
      return new NullStateTarget(holder, of(use.argument(0).nonNull()));
    }
    if (raw == List.class || raw == Set.class || raw == JsSet.class) {
      return new ListTarget(of(use.argument(0)), raw);
    }
    if (raw == Map.class || raw == JsMap.class) {
      return new MapTarget(of(use.argument(0).nonNull()), of(use.argument(1)), raw == JsMap.class);
    }
    return raw == Object.class ? AnyTarget.INSTANCE : new CodecTarget(use);
  }

  private Target model(TypeUse use) {
    return new ModelTarget(use, () -> form(use));
  }

  private Target form(TypeUse use) {
    Class<?> raw = use.raw();
    JsonModel model = raw.getAnnotation(JsonModel.class);
    Class<?> implementation = Models.implementation(raw);
    if (implementation != null) {
      return of(Generics.narrow(use, implementation));
    }
    if (Models.isEnum(raw)) {
      return new EnumTarget(raw, raw.isEnum() ? null : new WrapperTarget(use, this));
    }
    if (model == null || raw.isInterface()) {
      return raw.isSealed() ? new UnionTarget(use, this) : new CodecTarget(use);
    }
    return switch (model.shape()) {
      case OBJECT -> new ObjectTarget(use, this);
      case TUPLE -> new TupleTarget(use, this);
      case VALUE, OPEN_ENUM -> new WrapperTarget(use, this);
    };
  }
}
