package dev.ts2java.frontend.check;

import dev.ts2java.frontend.bind.Meaning;
import dev.ts2java.frontend.bind.Scope;
import dev.ts2java.frontend.bind.Symbol;
import dev.ts2java.frontend.diagnostics.Problem;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Name;
import dev.ts2java.frontend.types.CallSignature;
import dev.ts2java.frontend.types.Property;
import dev.ts2java.frontend.types.Type;
import dev.ts2java.frontend.types.Types;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Checks a JSX element: its tag, and each attribute that is given. One that is left out is not
 * missed.
 */
final class Markup {
  private final Checker checker;
  private final Types types;

  Markup(Checker checker) {
    this.checker = checker;
    this.types = checker.types;
  }

  Type check(Expression.Jsx node) {
    Scope scope = checker.outline(node).scopeOf(node);
    Name tag = node.tag();
    Type taken = tag == null ? null : attributesOf(tag, scope);
    for (Expression.Entry attribute : node.attributes()) {
      if (attribute instanceof Expression.Assignment it) {
        attribute(it, taken == null ? null : types.properties.read(taken, it.name().span().text()));
      } else {
        checker.check((Expression) attribute, Context.UNTYPED);
      }
    }
    node.children().forEach(child -> checker.check(child, Context.UNTYPED));
    return declared("Element", node.span(), scope);
  }

  private void attribute(Expression.Assignment attribute, @Nullable Type declared) {
    Type wanted = Objects.requireNonNullElse(declared, Type.Intrinsic.ANY);
    Type value = checker.check(attribute.value(), Context.of(wanted));
    checker.mismatches.require(
        attribute.value(), value, wanted, attribute.name().span(), Problem.NOT_ASSIGNABLE);
  }

  /** What a tag takes; null where that is generic, overloaded, or not known. */
  private @Nullable Type attributesOf(Name tag, Scope scope) {
    if (tag.text().matches("[a-z][^.]*|.*[-:].*")) {
      return types.properties.read(declared("IntrinsicElements", tag.span(), scope), tag.text());
    }
    Type component = component(tag, scope);
    List<CallSignature> calls = component == null ? List.of() : types.shapeOf(component).calls();
    Type first =
        calls.size() == 1 && !calls.get(0).isGeneric()
            ? types.signatures.open(calls.get(0)).at(0)
            : null;
    return first == null || hasDefaults(component) ? null : checker.facts.present(first);
  }

  /** A component's default values make attributes optional, by rules that its library declares. */
  private boolean hasDefaults(@Nullable Type component) {
    Property defaults =
        component == null ? null : types.shapeOf(component).properties().get("defaultProps");
    return defaults != null && !defaults.is(Property.Trait.OPTIONAL);
  }

  private @Nullable Type component(Name tag, Scope scope) {
    List<String> path = List.of(tag.text().split("\\.", -1));
    String first = path.get(0);
    Symbol symbol = types.names.lookUp(first, Meaning.VALUE, scope);
    if (symbol == null) {
      Span place =
          new Span(tag.span().file(), tag.span().start(), tag.span().start() + first.length());
      return first.equals("this")
          ? null
          : types.gaps.unknownName(List.of(new Name(place, first)), Meaning.VALUE, scope);
    }
    Type type = types.values.typeOf(symbol);
    for (String name : path.subList(1, path.size())) {
      type = type == null ? null : types.properties.read(type, name);
    }
    return type;
  }

  /** A type of the namespace {@code JSX}, React's or the global one; any where there is none. */
  private Type declared(String name, Span place, Scope scope) {
    return Stream.of(List.of("React", "JSX", name), List.of("JSX", name))
        .map(
            path ->
                types.names.lookUp(
                    path.stream().map(it -> new Name(place, it)).toList(), Meaning.TYPE, scope))
        .filter(it -> it != null && it != Symbol.UNTYPED)
        .findFirst()
        .map(it -> types.references.apply(it, List.of()))
        .orElse(Type.Intrinsic.ANY);
  }
}
