package dev.ts2java.runtime.json.internal.codec;

import dev.ts2java.runtime.Nullish;
import dev.ts2java.runtime.json.JsonModel;
import dev.ts2java.runtime.json.internal.io.Input;
import dev.ts2java.runtime.json.internal.model.Binary;
import dev.ts2java.runtime.json.internal.model.Generics;
import dev.ts2java.runtime.json.internal.model.Marks;
import dev.ts2java.runtime.json.internal.model.Marks.Flag;
import dev.ts2java.runtime.json.internal.model.Models;
import dev.ts2java.runtime.json.internal.model.Timed;
import dev.ts2java.runtime.json.internal.model.TypeUse;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the codec for a type, and remembers it.
 *
 * <p>No cache may keep a class loader alive. So a generated class holds the codec for its raw form,
 * and any other codec is held by the instance of this class that asked for it, which belongs to
 * such a class or to a mapper.
 */
final class Codecs {
  private final CodecFamily family;
  private final Map<TypeUse, Codec> known = new ConcurrentHashMap<>();
  private final Map<Class<?>, Codec> libraryTypes = new ConcurrentHashMap<>();

  Codecs(CodecFamily family) {
    this.family = family;
  }

  Codec of(TypeUse use) {
    Codec codec = known.get(use);
    if (codec != null) {
      return codec;
    }
    // Not computeIfAbsent: choosing a codec asks for those of the type's arguments.
    Codec created = marked(use);
    Codec raced = known.putIfAbsent(use, created);
    return raced == null ? created : raced;
  }

  /** Returns the codec of a generated class whose type arguments, if it has any, are unknown. */
  Codec ofModel(Class<?> model) {
    return family.codecOf(model);
  }

  /** Returns the codec of a raw class of the JDK or of this library. */
  Codec ofLibrary(Class<?> type) {
    return libraryTypes.computeIfAbsent(type, raw -> of(TypeUse.of(raw)));
  }

  private Codec marked(TypeUse use) {
    Marks marks = use.marks();
    if (marks.has(Flag.NULLABLE) || marks.has(Flag.OPTIONAL)) {
      return new NullStateCodec(
          NullStateCodec.Holder.BARE,
          of(use.nonNull()),
          marks.has(Flag.NULLABLE),
          marks.has(Flag.OPTIONAL));
    }
    if (marks.has(Flag.OPAQUE)) {
      return new NoJsonCodec(use.raw());
    }
    if (marks.has(Flag.QUOTED)) {
      return TextCodec.ofQuoted(use.raw());
    }
    if (marks.has(Flag.FOREIGN)) {
      return new ForeignCodec(use.raw(), of(TypeUse.UNBOUND));
    }
    Codec codec = unmarked(use);
    String pattern = marks.pattern();
    if (!marks.literals().isEmpty()) {
      return LimitedCodec.toLiterals(codec, marks.literals());
    }
    return pattern == null ? codec : LimitedCodec.toPattern(codec, pattern);
  }

  private Codec unmarked(TypeUse use) {
    Class<?> raw = use.raw();
    Codec scalar = ScalarCodec.of(raw);
    if (scalar != null) {
      return scalar;
    }
    if (Binary.class.isAssignableFrom(raw)) {
      return new BinaryCodec(raw);
    }
    if (Timed.class.isAssignableFrom(raw)) {
      return new TimedCodec(raw);
    }
    if (Models.isModel(raw)) {
      return raw.getTypeParameters().length == 0 ? family.codecOf(raw) : model(use);
    }
    if (raw == Optional.class) {
      return new NullStateCodec(
          NullStateCodec.Holder.OPTIONAL, of(use.argument(0).nonNull()), false, true);
    }
    if (raw == Nullish.class) {
      return new NullStateCodec(
          NullStateCodec.Holder.NULLISH,
          of(use.argument(0).nonNull()),
          !use.marks().has(Flag.REFUSES_NULL),
          true);
    }
    if (raw == List.class || raw == Set.class) {
      return new ArrayCodec(of(use.argument(0)), raw == Set.class, use.marks().minItems());
    }
    if (raw == Map.class) {
      Codec key = of(use.argument(0));
      Codec value = of(use.argument(1));
      MapKeys names = MapKeys.of(use.argument(0), key);
      return names == null ? new PairsCodec(key, value) : new MapCodec(names, value);
    }
    if (raw == Object.class) {
      return new AnyCodec(this, use.marks().has(Flag.NON_PRIMITIVE));
    }
    Object origin = use.origin();
    return origin == null ? other(raw) : new ForeignCodec(origin, of(TypeUse.UNBOUND));
  }

  /** Any class of the JDK that has values is there because the user has mapped a type to it. */
  private Codec other(Class<?> raw) {
    if (!(raw.getName().startsWith("java.") || TextCodec.reads(raw))
        || NoJsonCodec.isFunction(raw)
        || raw == Void.class
        || raw.getTypeParameters().length > 0) {
      return new NoJsonCodec(raw);
    }
    Codec known = raw == BigDecimal.class ? new DecimalCodec() : TextCodec.of(raw);
    return known == null ? new ForeignCodec(raw, of(TypeUse.UNBOUND)) : known;
  }

  Codec model(TypeUse use) {
    Codec plain = plainModel(use);
    Function<Input, @Nullable Object> parser = family.parserOf(use.raw());
    return parser == null ? plain : new ParsedCodec(plain, parser, use.raw());
  }

  private Codec plainModel(TypeUse use) {
    Class<?> raw = use.raw();
    JsonModel model = raw.getAnnotation(JsonModel.class);
    if (raw.isEnum()) {
      return new EnumCodec(raw);
    }
    Class<?> implementation = Models.implementation(raw);
    if (implementation != null) {
      return new InterfaceCodec(use, Generics.narrow(use, implementation), this);
    }
    if (model == null || raw.isInterface()) {
      return raw.isSealed() ? new UnionCodec(use, this) : new NoJsonCodec(raw);
    }
    return switch (model.shape()) {
      case OBJECT -> new ObjectCodec(use, raw, this);
      case TUPLE -> new TupleCodec(use, this);
      case VALUE -> new ValueCodec(use, this);
      case OPEN_ENUM -> new EnumCodec(raw);
    };
  }
}
