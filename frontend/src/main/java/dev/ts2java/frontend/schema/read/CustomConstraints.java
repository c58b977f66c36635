package dev.ts2java.frontend.schema.read;

import dev.ts2java.frontend.bind.Symbol;
import dev.ts2java.frontend.schema.Decorator;
import dev.ts2java.frontend.schema.Frame;
import dev.ts2java.frontend.schema.Value;
import dev.ts2java.frontend.syntax.tree.Declaration;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Member;
import dev.ts2java.frontend.syntax.tree.PropertyName;
import dev.ts2java.frontend.syntax.tree.Routine;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Reads a constraint of the author's own, from an object of functions or from a class. */
final class CustomConstraints {
  private final ConstantEvaluator evaluator;
  private final Call call;

  /** The parts of its definition, such as {@code name} and {@code validate}. */
  private final Map<String, Value> parts = new HashMap<>();

  CustomConstraints(ConstantEvaluator evaluator, Call call) {
    this.evaluator = evaluator;
    this.call = call;
  }

  Decorator.Check read() {
    if (call.name.equals("Validate")) {
      boolean hasConstraints = call.get(1) instanceof Value.Items;
      parts.put("validator", call.get(0));
      parts.put("constraints", hasConstraints ? call.get(1) : new Value.Items(List.of()));
      parts.put("options", call.get(hasConstraints ? 2 : 1));
    } else {
      parts.put("options", call.get(1));
      parts.putAll(call.options(0));
    }
    addValidator(part("validator"));
    if (DecoratorReader.isOn(call, parts, "async")) {
      throw call.asynchronous();
    }
    List<Value> arguments = new ArrayList<>();
    arguments.add(
        new Value.Constant(
            call.text(parts.getOrDefault("name", new Value.Constant("customValidation")))));
    arguments.add(DecoratorChecks.function(call, part("validate")));
    for (Value constraint :
        call.items(parts.getOrDefault("constraints", new Value.Items(List.of())))) {
      if (!constraint.isData()) {
        throw call.notKnown(constraint, "a constant");
      }
      arguments.add(constraint);
    }
    Map<String, Value> options = DecoratorChecks.shared(call, part("options"));
    if (parts.containsKey("defaultMessage") && !options.containsKey("message")) {
      options.put("message", DecoratorChecks.function(call, part("defaultMessage")));
    }
    return new Decorator.Check(
        call.span(), Decorator.Group.CONSTRAINT, "validate", arguments, options);
  }

  private Value part(String name) {
    return parts.getOrDefault(name, Value.Nothing.UNDEFINED);
  }

  private void addValidator(Value validator) {
    Symbol symbol =
        validator instanceof Value.Unknown it ? evaluator.uses.symbolOf(it.expression()) : null;
    Declaration.ClassDeclaration node =
        symbol == null ? null : DecoratedClassReader.sourceOf(symbol, evaluator);
    if (symbol == null || node == null) {
      parts.putAll(DecoratorReader.optionsOf(call, validator));
      return;
    }
    parts.put("name", new Value.Constant(symbol.name()));
    for (Expression decorator : node.modifiers().decorators()) {
      if (decorator instanceof Expression.Call it
          && !it.arguments().isEmpty()
          && evaluator.evaluate(it.callee(), new Frame(null)) instanceof Value.Export export
          && export.path().equals("ValidatorConstraint")) {
        parts.putAll(
            DecoratorReader.optionsOf(
                call, evaluator.evaluate(it.arguments().get(0), new Frame(null))));
      }
    }
    for (Member member : node.members()) {
      if (member instanceof Member.Method it
          && it.body() != null
          && it.name() instanceof PropertyName.Text name
          && name.text().matches("validate|defaultMessage")) {
        parts.put(
            name.text(),
            new Value.Closure(Objects.requireNonNull(Routine.of(it)), new Frame(null), null));
      }
    }
  }
}
