package dev.ts2java.frontend.types;

import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.syntax.tree.Binding;
import dev.ts2java.frontend.syntax.tree.Member;
import dev.ts2java.frontend.syntax.tree.Modifiers;
import dev.ts2java.frontend.syntax.tree.Modifiers.Keyword;
import dev.ts2java.frontend.syntax.tree.PropertyName;
import dev.ts2java.frontend.syntax.tree.Signature;
import dev.ts2java.frontend.types.Property.Trait;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;

/** Gathers written members into one shape, over all the declarations that merge. */
final class MemberReader {
  /** Which members are meant: those of a type, or of one of a class's two sides. */
  enum Side {
    TYPE,
    INSTANCE,
    STATIC
  }

  private final Types types;
  private final Map<String, Property> properties = new LinkedHashMap<>();
  private final Map<String, List<CallSignature>> overloads = new HashMap<>();
  private final Map<String, Lazy<Type>> setters = new HashMap<>();
  private final Map<Type, Shape.Index> indexes = new LinkedHashMap<>();
  private final List<CallSignature> calls = new ArrayList<>();
  private final List<CallSignature> constructs = new ArrayList<>();

  MemberReader(Types types) {
    this.types = types;
  }

  Shape shape() {
    // Most are empty, and a large program keeps tens of thousands of shapes.
    return new Shape(
        properties.isEmpty() ? Collections.emptyMap() : properties,
        List.copyOf(indexes.values()),
        calls.isEmpty() ? List.of() : calls,
        constructs.isEmpty() ? List.of() : constructs);
  }

  void read(List<? extends Member> members, Environment at, Side side) {
    for (Member member : members) {
      if (member.modifiers().has(Keyword.STATIC) != (side == Side.STATIC)) {
        continue;
      }
      if (member instanceof Member.Property it) {
        boolean inferred = it.type() == null && side != Side.TYPE;
        Type key = keyOf(it.name(), at);
        if (side == Side.TYPE && key instanceof Structured.Intersection) {
          // A branded key names no property, and makes an index signature for its own type.
          indexes.putIfAbsent(
              key,
              new Shape.Index(
                  key,
                  types.evaluator.evaluate(it.type(), at),
                  it.modifiers().has(Keyword.READONLY)));
        }
        add(
            key,
            traits(it.modifiers(), it.optional()),
            it.name().span(),
            it.modifiers(),
            inferred,
            () ->
                inferred
                    ? types.environments.carried(types.code.ofField(it), it, at)
                    : types.evaluator.evaluate(it.type(), at));
      } else if (member instanceof Member.Method it) {
        readMethod(it, members, at, side);
      } else if (member instanceof Member.Constructor it) {
        it.signature().parameters().forEach(parameter -> readParameterProperty(parameter, at));
      } else if (member instanceof Member.Call it) {
        (it.constructs() ? constructs : calls)
            .add(
                new CallSignature(it.signature(), at, it.modifiers().doc())
                    .with(CallSignature.Trait.ABSTRACT, it.modifiers().has(Keyword.ABSTRACT)));
      } else if (member instanceof Member.Index it) {
        Type value = types.evaluator.evaluate(it.value(), at);
        for (Type key : types.members(types.evaluator.evaluate(it.key(), at))) {
          indexes.putIfAbsent(
              key, new Shape.Index(key, value, it.modifiers().has(Keyword.READONLY)));
        }
      }
    }
  }

  private void readParameterProperty(Signature.Parameter parameter, Environment at) {
    if (!parameter.modifiers().keywords().isEmpty()
        && parameter.binding() instanceof Binding.Identifier name) {
      add(
          new Type.Literal(name.name()),
          traits(parameter.modifiers(), parameter.optional()),
          name.span(),
          parameter.modifiers(),
          parameter.type() == null,
          () -> types.signatures.typeOf(parameter, true, at));
    }
  }

  private void readMethod(
      Member.Method method, List<? extends Member> siblings, Environment at, Side side) {
    Type key = keyOf(method.name(), at);
    String name = Keys.propertyName(key);
    if (name == null) {
      return;
    }
    Set<Trait> traits = traits(method.modifiers(), method.optional());
    if (side != Side.TYPE) {
      traits.add(Trait.BEHAVIOUR);
    }
    CallSignature signature =
        new CallSignature(method.signature(), at, method.modifiers().doc())
            .with(CallSignature.Trait.BIVARIANT, true)
            .with(CallSignature.Trait.IMPLEMENTED, method.body() != null);
    Span span = method.name().span();
    if (method.role() == Member.Role.METHOD) {
      List<CallSignature> all = overloads.computeIfAbsent(name, unused -> new ArrayList<>());
      if (all.isEmpty() || method.body() == null) { // The implementation of overloads is not one.
        boolean merges =
            !all.isEmpty()
                && all.get(all.size() - 1).environment() != at
                && types.names.isSource(span.file());
        all.add(signature.with(CallSignature.Trait.MERGED, merges));
      }
      traits.add(Trait.METHOD);
      add(key, traits, span, method.modifiers(), false, typeOfOverloads(types, all));
    } else if (method.role() == Member.Role.GETTER) {
      if (siblings.stream()
          .noneMatch(
              it ->
                  it instanceof Member.Method other
                      && other.role() == Member.Role.SETTER
                      && Objects.equals(keyOf(other.name(), at), key))) {
        traits.add(Trait.READONLY);
      }
      properties.remove(name);
      add(
          key,
          traits,
          span,
          method.modifiers(),
          method.signature().result() == null,
          () -> types.signatures.open(signature).result());
    } else {
      Supplier<Type> taken =
          () ->
              Objects.requireNonNullElse(
                  types.signatures.open(signature).at(0), Type.Intrinsic.ANY);
      setters.put(name, types.lazily(span, name, taken));
      add(key, traits, span, method.modifiers(), true, taken);
    }
    Objects.requireNonNull(properties.get(name)).written = setters.get(name);
  }

  /** Static, since what waits to be evaluated would otherwise keep this reader's tables alive. */
  private static Supplier<Type> typeOfOverloads(Types types, List<CallSignature> overloads) {
    return () -> types.signatures.typeOf(overloads);
  }

  private void add(
      Type key,
      Set<Trait> traits,
      Span span,
      Modifiers modifiers,
      boolean inferred,
      Supplier<Type> type) {
    String name = Keys.propertyName(key);
    if (name != null && !properties.containsKey(name)) {
      if (inferred) {
        traits.add(Trait.INFERRED);
      }
      if (span.text().startsWith("#")) {
        traits.add(Trait.HIDDEN);
      }
      Property.Origin origin = new Property.Origin(span, modifiers.doc());
      properties.put(
          name,
          inferred
              ? Property.inferred(key, traits, origin, type)
              : new Property(key, traits, origin, types.lazily(span, name, type)));
    }
  }

  private static Set<Trait> traits(Modifiers modifiers, boolean optional) {
    Set<Trait> traits = Property.traits(optional, modifiers.has(Keyword.READONLY));
    if (modifiers.has(Keyword.PRIVATE) || modifiers.has(Keyword.PROTECTED)) {
      traits.add(Trait.HIDDEN);
    }
    if (modifiers.has(Keyword.PROTECTED)) {
      traits.add(Trait.PROTECTED);
    }
    if (modifiers.has(Keyword.ABSTRACT)) {
      traits.add(Trait.ABSTRACT);
    }
    return traits;
  }

  private Type keyOf(PropertyName name, Environment at) {
    return types.values.keyOf(name, at);
  }
}
