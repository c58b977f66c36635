package dev.ts2java.frontend.types;

import dev.ts2java.frontend.bind.Meaning;
import dev.ts2java.frontend.bind.Symbol;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.syntax.tree.Declaration;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Name;
import dev.ts2java.frontend.types.Type.Intrinsic;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Computes the members of enums, whose initializers are constant expressions. */
public final class Enums {
  /** One member; it has no value where that is only known at run time. */
  public record Constant(String name, @Nullable Object value, Span span, @Nullable Span doc) {}

  private final Types types;
  private final Map<Symbol, Map<String, Constant>> known = new HashMap<>();

  private final Map<List<Object>, Type> literals = new HashMap<>();

  Enums(Types types) {
    this.types = types;
  }

  /** The members of all of an enum's declarations, in order. */
  public Collection<Constant> constantsOf(Symbol symbol) {
    return byName(symbol).values();
  }

  /** The union of an enum's members; one whose value is not known is any number. */
  Type typeOf(Symbol symbol) {
    List<Type> members =
        constantsOf(symbol).stream().map(constant -> typeOf(symbol, constant)).toList();
    return members.isEmpty() ? Intrinsic.NUMBER : types.unions.of(members);
  }

  @Nullable Type member(Symbol symbol, String name) {
    Constant constant = byName(symbol).get(name);
    return constant == null ? null : typeOf(symbol, constant);
  }

  /**
   * tsc's rule: an enum fits another of its name that has all its members, with the same values.
   */
  boolean areTwins(Type.EnumLiteral source, Type.EnumLiteral target) {
    if (!source.value().equals(target.value())
        || !source.owner().name().equals(target.owner().name())) {
      return false;
    }
    Map<String, Constant> wanted = byName(target.owner());
    return constantsOf(source.owner()).stream()
        .allMatch(
            it -> {
              Constant twin = wanted.get(it.name());
              return twin != null && Objects.equals(twin.value(), it.value());
            });
  }

  /** Members with one value are one type, which has the name of the first. */
  private Type typeOf(Symbol symbol, Constant constant) {
    Object value = constant.value();
    if (value == null) {
      return Intrinsic.NUMBER;
    }
    return literals.computeIfAbsent(
        List.of(symbol, value),
        key ->
            new Type.EnumLiteral(
                symbol,
                constantsOf(symbol).stream()
                    .filter(it -> value.equals(it.value()))
                    .findFirst()
                    .orElse(constant)
                    .name(),
                value));
  }

  private Map<String, Constant> byName(Symbol symbol) {
    Map<String, Constant> constants = known.get(symbol);
    if (constants == null) {
      constants = new LinkedHashMap<>();
      known.put(symbol, constants); // Later members read earlier ones.
      for (Symbol.Declared<Declaration.EnumDeclaration> declared :
          symbol.declarations(Declaration.EnumDeclaration.class)) {
        read(declared.node(), types.environments.in(declared.scope()), constants);
      }
    }
    return constants;
  }

  private void read(
      Declaration.EnumDeclaration node, Environment at, Map<String, Constant> constants) {
    Object previous = -1.0;
    for (Declaration.EnumMember member : node.members()) {
      Type key = types.values.keyOf(member.name(), at);
      String name = Objects.requireNonNullElse(Keys.propertyName(key), member.name().span().text());
      Expression initializer = member.initializer();
      Object value =
          initializer != null
              ? ConstantFolder.fold(initializer, reference -> valueOf(reference, at, constants))
              : previous instanceof Double number ? (Object) (number + 1) : null;
      boolean usable =
          value instanceof String || (value instanceof Double number && Double.isFinite(number));
      constants.put(
          name,
          new Constant(
              name,
              usable ? Evaluator.literal(Objects.requireNonNull(value)).value() : null,
              member.span(),
              member.doc()));
      previous = value;
    }
  }

  /** An earlier member, a member of another enum, or a constant. */
  private @Nullable Object valueOf(
      List<Name> reference, Environment at, Map<String, Constant> earlier) {
    Constant sibling = reference.size() == 1 ? earlier.get(reference.get(0).text()) : null;
    if (sibling != null) {
      return sibling.value();
    }
    Symbol owner =
        reference.size() < 2
            ? null
            : types.names.lookUp(
                reference.subList(0, reference.size() - 1), Meaning.NAMESPACE, at.scope());
    if (owner != null && owner.is(Declaration.EnumDeclaration.class)) {
      Constant constant = byName(owner).get(reference.get(reference.size() - 1).text());
      return constant == null ? null : constant.value();
    }
    Symbol symbol = types.names.lookUp(reference, Meaning.VALUE, at.scope());
    return symbol == null ? null : types.values.constantValue(symbol);
  }
}
