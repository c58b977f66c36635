package dev.ts2java.frontend.ir.print;

import dev.ts2java.frontend.ir.BuiltIn;
import dev.ts2java.frontend.ir.DataType;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.TypeUse;
import java.util.List;
import java.util.stream.Collectors;

/** Prints expressions. Every operator inside another has parentheses. */
final class ExprPrinter {
  private final IrPrinter statements;
  private final DataTypePrinter types;

  ExprPrinter(IrPrinter statements, DataTypePrinter types) {
    this.statements = statements;
    this.types = types;
  }

  String of(Expr node) {
    return showsType(node)
        ? "<" + types.of(node.valueType()) + ">(" + bare(node) + ")"
        : bare(node);
  }

  String all(List<Expr> nodes) {
    return nodes.stream().map(this::of).collect(Collectors.joining(", "));
  }

  /** The type of any other node can be read off it. */
  private static boolean showsType(Expr node) {
    return !node.valueType().equals(TypeUse.ANY)
        && node.valueType().type() != DataType.Scalar.OPAQUE
        && (node instanceof Expr.Property
            || node instanceof Expr.Index
            || node instanceof Expr.Call
            || node instanceof Expr.Binary
            || node instanceof Expr.Conditional);
  }

  private String operand(Expr node) {
    boolean loose =
        node instanceof Expr.Binary
            || node instanceof Expr.Assign
            || node instanceof Expr.Conditional
            || node instanceof Expr.Default
            || node instanceof Expr.Let
            || node instanceof Expr.Lambda
            || node instanceof Expr.Cast
            || node instanceof Expr.Is
            || node instanceof Expr.Unary;
    return loose && !showsType(node) ? "(" + of(node) + ")" : of(node);
  }

  private String bare(Expr node) {
    if (node instanceof Expr.OnOne it) {
      return around(it, operand(it.operand()));
    } else if (node instanceof Expr.Property it) {
      return operand(it.owner()) + "." + it.name();
    } else if (node instanceof Expr.Index it) {
      return operand(it.owner()) + "[" + of(it.key()) + (it.tested() ? "?]" : "]");
    } else if (node instanceof Expr.Call it) {
      return types.applied(operand(it.callee()), it.typeArguments())
          + "("
          + all(it.arguments())
          + ")";
    } else if (node instanceof Expr.New it) {
      return "new " + types.of(it.type()) + "(" + all(it.arguments()) + ")";
    } else if (node instanceof Expr.Binary it) {
      return operand(it.left()) + " " + it.operator() + " " + operand(it.right());
    } else if (node instanceof Expr.Assign it) {
      return of(it.target()) + " " + it.operator() + "= " + of(it.value());
    } else if (node instanceof Expr.Conditional it) {
      return operand(it.condition())
          + " ? "
          + operand(it.whenTrue())
          + " : "
          + operand(it.whenFalse());
    } else if (node instanceof Expr.Default it) {
      return operand(it.value()) + " default " + operand(it.fallback());
    } else if (node instanceof Expr.Let it) {
      return "let "
          + statements.nameOf(it.variable())
          + " = "
          + operand(it.value())
          + " in "
          + of(it.body());
    } else if (node instanceof Expr.Template it) {
      return "text(" + all(it.parts()) + ")";
    } else if (node instanceof Expr.ArrayOf it) {
      return "[" + all(it.elements()) + "]";
    } else if (node instanceof Expr.ObjectOf it) {
      return it.entries().stream().map(this::entry).collect(Collectors.joining(", ", "{", "}"));
    }
    return node instanceof Expr.Lambda it ? statements.function(it.function()) : leaf(node);
  }

  private String entry(Expr.Entry entry) {
    Expr key = entry.key();
    return (key != null
            ? "[" + of(key) + "]: "
            : entry.name() != null ? entry.name() + ": " : "...")
        + of(entry.value());
  }

  private String around(Expr.OnOne node, String operand) {
    if (node instanceof Expr.Unary it) {
      return it.operator() + (it.operator().length() > 1 ? " " : "") + operand;
    } else if (node instanceof Expr.Increment it) {
      return it.prefix() ? it.operator() + operand : operand + it.operator();
    } else if (node instanceof Expr.Narrowed it) {
      return it.members().stream()
          .map(types::of)
          .collect(Collectors.joining(" | ", "narrowed<", ">(" + operand + ")"));
    } else if (node instanceof Expr.Without it) {
      return "without" + it.keys() + "(" + operand + ")";
    } else if (node instanceof Expr.Is it) {
      return operand + " instanceof " + types.of(it.type());
    } else if (node instanceof Expr.Cast it) {
      return operand + " as " + types.of(it.type());
    } else if (node instanceof Expr.Chain) {
      return "chain(" + operand + ")";
    }
    return node instanceof Expr.Spread
        ? "..." + operand
        : operand + (node instanceof Expr.Probe ? "?" : "!");
  }

  private String leaf(Expr node) {
    if (node instanceof Expr.Constant it) {
      return DataTypePrinter.literal(it.value());
    } else if (node instanceof Expr.Nothing it) {
      return it.isNull() ? "null" : "undefined";
    } else if (node instanceof Expr.Read it) {
      return statements.nameOf(it.variable());
    } else if (node instanceof Expr.Self it) {
      return it.of() == Expr.Self.Of.BASE ? "super" : "this";
    } else if (node instanceof Expr.BuiltIn it) {
      return it.which() == BuiltIn.UNKNOWN ? "UNKNOWN<" + it.name() + ">" : it.which().name();
    } else if (node instanceof Expr.Named it) {
      return it.name();
    } else if (node instanceof Expr.Foreign it) {
      return it.declared().name();
    } else if (node instanceof Expr.ClassName it) {
      return types.nameOf(it.definition());
    }
    return node instanceof Expr.SchemaName it
        ? "schema#" + it.schema()
        : "module#" + ((Expr.ModuleName) node).position();
  }
}
