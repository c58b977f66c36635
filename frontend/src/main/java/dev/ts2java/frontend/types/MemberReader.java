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
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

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
  private final Map<Type, Shape.Index> indexes = new LinkedHashMap<>();
  private final List<CallSignature> calls = new ArrayList<>();
  private final List<CallSignature> constructs = new ArrayList<>();

  MemberReader(Types types) {
    this.types = types;
  }

  Shape shape() {
    return new Shape(properties, List.copyOf(indexes.values()), calls, constructs);
  }

  void read(List<? extends Member> members, Environment at, Side side) {
    for (Member member : members) {
      if (member.modifiers().has(Keyword.STATIC) != (side == Side.STATIC)) {
        continue;
      }
      if (member instanceof Member.Property it) {
        boolean constant = it.modifiers().has(Keyword.READONLY);
        add(
            keyOf(it.name(), at),
            traits(it.modifiers(), it.optional()),
            it.name().span(),
            it.modifiers(),
            () -> types.values.declaredType(it.type(), it.initializer(), constant, at));
      } else if (member instanceof Member.Method it) {
        readMethod(it, members, at, side);
      } else if (member instanceof Member.Constructor it) {
        it.signature().parameters().forEach(parameter -> readParameterProperty(parameter, at));
      } else if (member instanceof Member.Call it) {
        (it.constructs() ? constructs : calls)
            .add(
                new CallSignature(
                    it.signature(),
                    at,
                    it.modifiers().doc(),
                    null,
                    null,
                    it.modifiers().has(Keyword.ABSTRACT)));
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
          () -> types.values.declaredType(parameter.type(), parameter.initializer(), false, at));
    }
  }

  private void readMethod(
      Member.Method method, List<? extends Member> siblings, Environment at, Side side) {
    Type key = keyOf(method.name(), at);
    String name = key == null ? null : Keys.propertyName(key);
    if (name == null) {
      return;
    }
    Set<Trait> traits = traits(method.modifiers(), method.optional());
    if (side != Side.TYPE) {
      traits.add(Trait.BEHAVIOUR);
    }
    CallSignature signature =
        new CallSignature(method.signature(), at, method.modifiers().doc(), method.body());
    Span span = method.name().span();
    if (method.role() == Member.Role.METHOD) {
      List<CallSignature> all = overloads.computeIfAbsent(name, unused -> new ArrayList<>());
      if (all.isEmpty() || method.body() == null) { // The implementation of overloads is not one.
        all.add(signature);
      }
      traits.add(Trait.METHOD);
      add(key, traits, span, method.modifiers(), () -> types.signatures.typeOf(all));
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
      add(key, traits, span, method.modifiers(), () -> types.signatures.open(signature).result());
    } else {
      add(
          key,
          traits,
          span,
          method.modifiers(),
          () -> types.tuples.itemOf(types.signatures.open(signature).parameters()));
    }
  }

  private void add(
      @Nullable Type key, Set<Trait> traits, Span span, Modifiers modifiers, Supplier<Type> type) {
    String name = key == null ? null : Keys.propertyName(key);
    if (key != null && name != null && !properties.containsKey(name)) {
      properties.put(
          name,
          new Property(
              key,
              traits,
              new Property.Origin(span, modifiers.doc()),
              types.lazily(span, name, type)));
    }
  }

  private static Set<Trait> traits(Modifiers modifiers, boolean optional) {
    Set<Trait> traits = Property.traits(optional, modifiers.has(Keyword.READONLY));
    if (modifiers.has(Keyword.PRIVATE) || modifiers.has(Keyword.PROTECTED)) {
      traits.add(Trait.HIDDEN);
    }
    return traits;
  }

  private @Nullable Type keyOf(PropertyName name, Environment at) {
    return types.values.keyOf(name, at);
  }
}
