package dev.ts2java.frontend.syntax;

import static java.util.stream.Collectors.joining;

import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.syntax.tree.Binding;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Modifiers;
import dev.ts2java.frontend.syntax.tree.Name;
import dev.ts2java.frontend.syntax.tree.Node;
import dev.ts2java.frontend.syntax.tree.PropertyName;
import dev.ts2java.frontend.syntax.tree.Statement;
import dev.ts2java.frontend.syntax.tree.TypeNode;
import java.lang.reflect.RecordComponent;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Prints a tree on one line as {@code (Kind part …)}. What is absent, false or empty is left out,
 * and a part has its name before it where its place does not say what it is.
 */
final class TreePrinter {
  private TreePrinter() {}

  static String print(Object value) {
    if (value instanceof List<?> list) {
      return list.stream().map(TreePrinter::print).collect(joining(" ", "[", "]"));
    } else if (value instanceof Span doc) {
      return doc.text();
    } else if (value instanceof Modifiers modifiers) {
      return modifiers(modifiers);
    } else if (value instanceof Node node) {
      return node(node);
    }
    return value.toString();
  }

  private static String node(Node node) {
    if (node instanceof Name it) {
      return it.text();
    } else if (node instanceof Expression.Identifier it) {
      return it.name();
    } else if (node instanceof Binding.Identifier it) {
      return it.name();
    } else if (node instanceof PropertyName.Text it) {
      return it.text();
    } else if (node instanceof Expression.Literal it) {
      return literal(it.value());
    } else if (node instanceof TypeNode.Literal it) {
      return literal(it.value());
    } else if (node instanceof TypeNode.Keyword it) {
      return it.word().name();
    } else if (node instanceof Statement.Evaluate it) {
      return print(it.expression()) + ";";
    } else if (node instanceof TypeNode.Reference it && it.arguments().isEmpty()) {
      return it.name().stream().map(Name::text).collect(joining("."));
    }
    return parts(node);
  }

  private static String parts(Node node) {
    RecordComponent[] components = node.getClass().getRecordComponents();
    long lists = Arrays.stream(components).filter(part -> part.getType() == List.class).count();
    List<String> parts = new ArrayList<>(List.of(node.getClass().getSimpleName()));
    for (RecordComponent component : components) {
      String name = component.getName();
      Object value = read(node, component);
      if (value instanceof Boolean set) {
        parts.add(set ? name : "");
      } else if (name.equals("texts")) {
        parts.add(print(((List<?>) value).stream().map(TreePrinter::literal).toList()));
      } else if (component.getAnnotatedType().isAnnotationPresent(Nullable.class)) {
        parts.add(value == null ? "" : name + ":" + print(value));
      } else if (value instanceof List<?> list) {
        parts.add(list.isEmpty() ? "" : (lists > 1 ? name + ":" : "") + print(list));
      } else if (!name.equals("span")) {
        parts.add(print(value));
      }
    }
    return parts.stream().filter(part -> !part.isEmpty()).collect(joining(" ", "(", ")"));
  }

  private static Object read(Node node, RecordComponent component) {
    try {
      return component.getAccessor().invoke(node);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(e.getMessage(), e);
    }
  }

  private static String modifiers(Modifiers modifiers) {
    List<String> parts = new ArrayList<>();
    if (modifiers.doc() != null) {
      parts.add(modifiers.doc().text());
    }
    modifiers.decorators().forEach(decorator -> parts.add("@" + print(decorator)));
    modifiers.keywords().forEach(word -> parts.add("+" + word.name().toLowerCase(Locale.ROOT)));
    return String.join(" ", parts);
  }

  private static String literal(Object value) {
    if (value instanceof String text) {
      return text.chars()
          .mapToObj(c -> c < ' ' ? String.format("\\x%02x", c) : Character.toString(c))
          .collect(joining("", "\"", "\""));
    }
    return value instanceof BigInteger ? value + "n" : value.toString().replaceFirst("\\.0$", "");
  }
}
