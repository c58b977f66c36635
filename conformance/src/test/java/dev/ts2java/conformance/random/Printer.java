package dev.ts2java.conformance.random;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.node.TextNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** Writes declarations as TypeScript. */
final class Printer {
  private Printer() {}

  static String print(Declaration it) {
    int dot = it.name().lastIndexOf('.');
    String head = it.name().substring(dot + 1) + parameters(it.parameters());
    String text =
        it.comment()
            + switch (it.kind()) {
              case ALIAS -> "export type " + head + " = " + print(it.body()) + ";";
              case ENUM -> "export enum " + head + constants((Type.Union) it.body());
              case INTERFACE ->
                  "export interface " + head + heritageAndBody((Type.Intersection) it.body());
            };
    return dot < 0 ? text : "export namespace " + it.name().substring(0, dot) + " { " + text + " }";
  }

  private static String parameters(List<Declaration.Parameter> parameters) {
    return parameters.isEmpty()
        ? ""
        : parameters.stream()
            .map(it -> it.name() + (it.fallback() == null ? "" : " = " + print(it.fallback())))
            .collect(joining(", ", "<", ">"));
  }

  private static String constants(Type.Union values) {
    return IntStream.range(0, values.members().size())
        .mapToObj(i -> Words.CONSTANTS.get(i) + " = " + print(values.members().get(i)))
        .collect(joining(", ", " { ", " }"));
  }

  private static String heritageAndBody(Type.Intersection body) {
    int last = body.members().size() - 1;
    return (last == 0 ? "" : " extends " + list(body.members().subList(0, last), ", "))
        + " "
        + print(body.members().get(last));
  }

  private static String print(Type type) {
    if (type instanceof Type.Keyword it) {
      return it.name().toLowerCase(Locale.ROOT);
    } else if (type instanceof Type.Literal it) {
      return it.value().toString();
    } else if (type instanceof Type.Array it) {
      return print(it.element()) + "[]";
    } else if (type instanceof Type.Dictionary it) {
      return "{ [key: string]: " + print(it.value()) + " }";
    } else if (type instanceof Type.Tuple it) {
      return tuple(it);
    } else if (type instanceof Type.Struct it) {
      return struct(it);
    } else if (type instanceof Type.Union it) {
      return "(" + list(it.members(), " | ") + ")";
    } else if (type instanceof Type.Intersection it) {
      return "(" + list(it.members(), " & ") + ")";
    } else if (type instanceof Type.Partial it) {
      return "Partial<" + print(it.of()) + ">";
    } else if (type instanceof Type.Reference it) {
      return it.name() + (it.arguments().isEmpty() ? "" : "<" + list(it.arguments(), ", ") + ">");
    }
    return type instanceof Type.Forward it ? it.name() : ((Type.Variable) type).name();
  }

  private static String tuple(Type.Tuple tuple) {
    List<String> items = new ArrayList<>();
    for (Type item : tuple.items()) {
      items.add(print(item) + (items.size() < tuple.required() ? "" : "?"));
    }
    if (tuple.rest() != null) {
      items.add("..." + print(tuple.rest()) + "[]");
    }
    return "[" + String.join(", ", items) + "]";
  }

  private static String struct(Type.Struct struct) {
    StringBuilder text = new StringBuilder("{ ");
    for (Type.Property it : struct.properties()) {
      text.append(it.comment()).append(TextNode.valueOf(it.name()));
      text.append(it.optional() ? "?: " : ": ").append(print(it.type())).append("; ");
    }
    if (struct.others() != null) {
      text.append("[key: string]: ").append(print(struct.others())).append(' ');
    }
    return text.append('}').toString();
  }

  private static String list(List<Type> types, String separator) {
    return types.stream().map(Printer::print).collect(joining(separator));
  }
}
