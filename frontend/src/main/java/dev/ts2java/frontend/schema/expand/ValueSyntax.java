package dev.ts2java.frontend.schema.expand;

import dev.ts2java.frontend.bind.Meaning;
import dev.ts2java.frontend.bind.Symbol;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.schema.Schema;
import dev.ts2java.frontend.schema.SchemaRefusal;
import dev.ts2java.frontend.schema.Value;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.PropertyName;
import java.util.ArrayList;
import java.util.List;

/** Writes a value that has been evaluated as an expression again. */
final class ValueSyntax {
  private final Expansion expansion;

  ValueSyntax(Expansion expansion) {
    this.expansion = expansion;
  }

  Expression expressionOf(Value value, Span span, Hint hint) {
    if (value instanceof Value.Constant it) {
      Value.EnumMember member = it.member();
      return member == null
          ? new Expression.Literal(span, it.value())
          : Syntax.access(span, nameOf(member.enumeration(), span), member.name());
    } else if (value instanceof Value.Regex it) {
      return new Expression.Regex(span, it.pattern(), it.flags());
    } else if (value instanceof Value.Items it) {
      return new Expression.ArrayLiteral(
          span, it.items().stream().map(item -> expressionOf(item, span, hint.item())).toList());
    } else if (value instanceof Value.Entries it) {
      return object(it, span, hint);
    } else if (value instanceof Schema it) {
      return Syntax.name(span, expansion.constants.keyOf(it, hint));
    } else if (value instanceof Value.Closure it) {
      return Syntax.name(span, expansion.callbacks.ofCaptured(it, hint));
    } else if (value instanceof Value.Module it) {
      return nameOf(it.symbol(), span);
    } else if (value instanceof Value.Unknown it) {
      return unknown(it, span, hint);
    } else if (value == Value.Nothing.NULL) {
      return new Expression.Null(span);
    } else if (value != Value.Nothing.UNDEFINED) {
      expansion.refuse(
          new SchemaRefusal(
              span,
              "A rule of a schema library as a value",
              "Apply it to a schema, and use that."));
    }
    return new Expression.Prefix(span, "void", new Expression.Literal(span, 0.0));
  }

  private Expression object(Value.Entries object, Span span, Hint hint) {
    List<Expression.Entry> entries = new ArrayList<>();
    object
        .entries()
        .forEach(
            (key, entry) ->
                entries.add(
                    new Expression.Assignment(
                        span,
                        null,
                        new PropertyName.Text(span, key),
                        expressionOf(entry.value().get(), span, hint.then(key)))));
    return new Expression.ObjectLiteral(span, entries);
  }

  /** A variable of a module is named, and anything else is computed where it was written. */
  private Expression unknown(Value.Unknown value, Span span, Hint hint) {
    Symbol symbol = expansion.evaluator.uses().symbolOf(value.expression());
    return symbol != null && !expansion.units.declaring(symbol, Meaning.VALUE).isEmpty()
        ? nameOf(symbol, span)
        : Syntax.call(
            span, Syntax.name(span, expansion.callbacks.ofValue(value, "", hint)), List.of());
  }

  private Expression nameOf(Symbol symbol, Span span) {
    expansion.needs.use(symbol, Meaning.VALUE);
    return Syntax.name(span, expansion.additions.keyOf(symbol));
  }
}
