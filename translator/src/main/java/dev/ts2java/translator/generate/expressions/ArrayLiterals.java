package dev.ts2java.translator.generate.expressions;

import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.runtime.js.JsArrays;
import dev.ts2java.translator.generate.context.Alternative;
import dev.ts2java.translator.generate.context.Frame;
import dev.ts2java.translator.generate.context.SideEffects;
import dev.ts2java.translator.java.Effect;
import dev.ts2java.translator.java.Java;
import dev.ts2java.translator.java.Value;
import dev.ts2java.translator.plan.Form;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.JavaType.Library;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes array literals, and what can be spread into one. */
public final class ArrayLiterals extends ExpressionPart {

  public ArrayLiterals(Frame frame) {
    super(frame);
  }

  public Value array(Expr.ArrayOf node, @Nullable JavaType wanted) {
    JavaType type = plan.of(node.type());
    if (wanted != null) {
      List<JavaType> fitting =
          Stream.concat(
                  Stream.of(wanted.content()),
                  shapes.membersOf(wanted.content()).stream().map(Alternative::content))
              .filter(it -> it.base() == Library.LIST || plan.formOf(it) instanceof Form.Tuple)
              .toList();
      type =
          fitting.size() == 1
              ? fitting.get(0)
              : wanted.content().base() == Library.ITERABLE
                  ? JavaType.of(Library.LIST, wanted.content().arguments().get(0))
                  : type;
    }
    if (wanted != null && wanted.content().base() == Library.OBJECT && wrapsVariable(type)) {
      // Whoever takes the items for values of that variable could not unwrap them.
      type = Value.ANY;
    }
    return plan.formOf(type) instanceof Form.Tuple it
        ? tuple(node.elements(), type, it)
        : list(
            node.elements(),
            type.base() == Library.LIST ? type : JavaType.of(Library.LIST, Value.ANY),
            jdk().isConstant(node.span()));
  }

  private boolean wrapsVariable(JavaType list) {
    return list.base() == Library.LIST
        && shapes.membersOf(list.arguments().get(0).content()).stream()
            .anyMatch(it -> it.content().base() instanceof JavaType.Variable);
  }

  public Value tuple(List<Expr> elements, JavaType type, Form.Tuple tuple) {
    if (spreadsBesideRest(elements, tuple)) {
      return coercions().to(list(elements, JavaType.of(Library.LIST, Value.ANY)), type);
    }
    List<Value> items = new ArrayList<>();
    int position = 0;
    for (Form.Accessor item : tuple.items()) {
      JavaType slot = shapes.typeOf(item, type);
      int after = tuple.items().size() - items.size() - 1;
      if (item.role() == Form.Role.REST && after == 0) {
        items.add(
            list(elements.subList(Math.min(position, elements.size()), elements.size()), slot));
      } else if (item.role() == Form.Role.REST) {
        int end = elements.size() - after;
        items.add(list(elements.subList(position, end), slot));
        position = end;
      } else {
        items.add(
            position < elements.size()
                ? expressions().to(elements.get(position), slot)
                : states().nothing(slot, false));
        position++;
      }
    }
    return Java.create(type, items).fresh();
  }

  /** Whether it shows only at run time which elements belong to the rest. */
  private static boolean spreadsBesideRest(List<Expr> elements, Form.Tuple tuple) {
    int rest = tuple.items().stream().map(Form.Accessor::role).toList().indexOf(Form.Role.REST);
    int end = Math.max(0, elements.size() - (tuple.items().size() - rest - 1));
    return rest >= 0
        && Stream.concat(elements.stream().limit(rest), elements.stream().skip(end))
            .anyMatch(Expr.Spread.class::isInstance);
  }

  /** A new list that may be changed. */
  public Value list(List<Expr> elements, JavaType type) {
    return list(elements, type, false);
  }

  /** A list that is only read, and at once. It may be one that is spread. */
  public Value toRead(List<Expr> elements, JavaType type) {
    return elements.size() == 1 && elements.get(0) instanceof Expr.Spread it
        ? spread(it.operand(), type)
        : list(elements, type, true);
  }

  /** A new list. Runs of single elements stand between the lists that are spread. */
  public Value list(List<Expr> elements, JavaType type, boolean constant) {
    JavaType item = type.arguments().get(0);
    if (!elements.isEmpty() && elements.stream().noneMatch(Expr.Spread.class::isInstance)) {
      List<Value> items = elements.stream().map(it -> expressions().to(it, item)).toList();
      return constant ? containers().toRead(items, type) : containers().listOf(items, type);
    }
    List<Value> parts = new ArrayList<>();
    List<Value> run = new ArrayList<>();
    for (int i = 0; i < elements.size(); i++) {
      if (elements.get(i) instanceof Expr.Spread it) {
        close(run, type, parts);
        Value items = spread(it.operand(), type);
        parts.add(
            elements.stream().skip(i + 1L).anyMatch(SideEffects::in)
                ? containers().copy(items)
                : items);
      } else {
        run.add(expressions().to(elements.get(i), item));
      }
    }
    close(run, type, parts);
    if (parts.size() > 1) {
      return Java.callStatic(Effect.READS, type, JsArrays.class, "concat", parts)
          .withTypes(shapes.explicit(item))
          .fresh();
    }
    return parts.isEmpty()
        ? containers().instance(type, ArrayList.class, List.of()).fresh()
        : containers().copy(parts.get(0));
  }

  private void close(List<Value> run, JavaType type, List<Value> parts) {
    if (!run.isEmpty()) {
      parts.add(containers().toRead(run, type));
      run.clear();
    }
  }

  /** The items of a value, as a list of a type. It may be the source itself. */
  public Value spread(Expr source, JavaType type) {
    return iterables()
        .itemsAs(
            expressions().at(source, () -> states().unwrapped(expressions().of(source, type))),
            type);
  }
}
