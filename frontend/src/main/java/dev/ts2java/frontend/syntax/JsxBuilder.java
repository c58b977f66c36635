package dev.ts2java.frontend.syntax;

import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.syntax.grammar.TypeScriptParser.JsxAttributeContext;
import dev.ts2java.frontend.syntax.grammar.TypeScriptParser.JsxChildContext;
import dev.ts2java.frontend.syntax.grammar.TypeScriptParser.JsxElementContext;
import dev.ts2java.frontend.syntax.grammar.TypeScriptParser.JsxNameContext;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Name;
import dev.ts2java.frontend.syntax.tree.PropertyName;
import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.Token;

/** Builds JSX. Texts and attribute strings are kept as written, with their entities. */
final class JsxBuilder {
  private final TreeBuilder tree;

  JsxBuilder(TreeBuilder tree) {
    this.tree = tree;
  }

  Expression element(JsxElementContext it) {
    tree.usesJsx = true;
    return new Expression.Jsx(
        tree.span(it),
        it.tag == null ? null : name(it.tag),
        tree.types.arguments(it.generics),
        TreeBuilder.each(it.attributes, this::attribute),
        children(it));
  }

  private Name name(JsxNameContext it) {
    Span span = tree.span(it);
    return new Name(span, span.text());
  }

  private Expression.Entry attribute(JsxAttributeContext it) {
    Span span = tree.span(it);
    if (it.spread != null) {
      return new Expression.Spread(span, tree.expressions.of(it.spread));
    }
    Name name = name(it.name);
    Expression value;
    if (it.text != null) {
      value = new Expression.Literal(tree.span(it.text, it.text), it.text.getText());
    } else if (it.value != null) {
      value = child(it.value);
    } else {
      value = new Expression.Literal(span, true);
    }
    return new Expression.Assignment(
        span, null, new PropertyName.Text(name.span(), name.text()), value);
  }

  /** Leaves out what stands for nothing: empty braces, and blank text that spans lines. */
  private List<Expression> children(JsxElementContext it) {
    List<Expression> children = new ArrayList<>();
    for (int i = 0; i < it.texts.size(); i++) {
      Token token = it.texts.get(i).stop;
      String text = token.getText();
      if (!text.isEmpty() && !(text.isBlank() && text.contains("\n"))) {
        children.add(new Expression.Literal(tree.span(token, token), text));
      }
      if (i < it.nested.size() && !isEmpty(it.nested.get(i))) {
        children.add(child(it.nested.get(i)));
      }
    }
    return List.copyOf(children);
  }

  private static boolean isEmpty(JsxChildContext it) {
    return it.element == null && it.value == null;
  }

  private Expression child(JsxChildContext it) {
    if (isEmpty(it)) {
      return new Expression.Hole(tree.span(it));
    } else if (it.element != null) {
      return element(it.element);
    }
    Expression value = tree.expressions.of(it.value);
    return it.spread == null ? value : new Expression.Spread(tree.span(it), value);
  }
}
