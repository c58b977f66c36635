package dev.ts2java.frontend.ir.print;

import dev.ts2java.frontend.ir.DataType;
import dev.ts2java.frontend.ir.DataTypes;
import dev.ts2java.frontend.ir.Model;
import dev.ts2java.frontend.ir.TypeUse;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Prints the types of a model, each definition by its name. */
final class DataTypePrinter {
  private final Model model;

  DataTypePrinter(Model model) {
    this.model = model;
  }

  String nameOf(int definition) {
    return model.definitions().get(definition).place().name();
  }

  String of(TypeUse use) {
    if (use.equals(TypeUse.ANY)) {
      return "any";
    }
    return of(use.type())
        + (use.nullable() ? " | null" : "")
        + (use.optional() ? " | undefined" : "");
  }

  String of(DataType type) {
    if (type instanceof DataType.Scalar it) {
      return word(it);
    } else if (type instanceof DataType.Literal it) {
      return literal(it.value());
    } else if (type instanceof DataType.Variable it) {
      return it.name();
    } else if (type instanceof DataType.External it) {
      return it.name();
    } else if (type instanceof DataType.EnumSubset it) {
      return nameOf(it.definition()) + it.values();
    } else if (type instanceof DataType.Defined it) {
      return applied(nameOf(it.definition()), it.arguments());
    } else if (type instanceof DataType.ListOf it) {
      return applied("Array", List.of(it.element()));
    } else if (type instanceof DataType.SetOf it) {
      return applied("Set", List.of(it.element()));
    } else if (type instanceof DataType.MapOf it) {
      return applied("Map", List.of(it.key(), it.value()));
    } else if (type instanceof DataType.Dictionary it) {
      return applied("Record", List.of(TypeUse.of(it.key()), it.value()));
    } else if (type instanceof DataType.Entry || type instanceof DataType.Consumer) {
      return applied(type.getClass().getSimpleName(), DataTypes.partsOf(type));
    } else if (type instanceof DataType.PromiseOf it) {
      return applied("Promise", List.of(it.value()));
    } else if (type instanceof DataType.Sequence it) {
      return applied(word(it.kind()), List.of(it.item()));
    } else if (type instanceof DataType.Parsing it) {
      return applied(word(it.kind()), List.of(it.output()));
    }
    return type.toString();
  }

  String applied(String name, List<TypeUse> arguments) {
    return arguments.isEmpty()
        ? name
        : arguments.stream().map(this::of).collect(Collectors.joining(", ", name + "<", ">"));
  }

  static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  static String literal(Object value) {
    if (value instanceof String text) {
      return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n") + '"';
    }
    return value.toString().replaceFirst("\\.0$", "");
  }
}
