package dev.ts2java.translator.emit;

import dev.ts2java.translator.emit.layout.Lines;
import dev.ts2java.translator.emit.layout.Text;
import dev.ts2java.translator.java.Java;
import dev.ts2java.translator.java.JavaExpr;
import dev.ts2java.translator.java.JavaStmt;
import dev.ts2java.translator.java.Local;
import dev.ts2java.translator.java.Value;
import dev.ts2java.translator.plan.JavaType;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Prints the expressions of the Java tree. */
final class ExpressionPrinter {
  private final Scope scope;

  /** Whether a string may take several lines. */
  private final boolean hasTextBlocks;

  ExpressionPrinter(Scope scope) {
    this(scope, true);
  }

  private ExpressionPrinter(Scope scope, boolean hasTextBlocks) {
    this.scope = scope;
    this.hasTextBlocks = hasTextBlocks;
  }

  /** An element of an annotation, on one line however long. */
  static String unbroken(Scope scope, Value value) {
    return Lines.unbroken(new ExpressionPrinter(scope, false).print(value));
  }

  Text print(Value value) {
    JavaExpr code = value.code();
    if (code instanceof JavaExpr.Read it) {
      return new Text.Word(it.local().name());
    } else if (code instanceof JavaExpr.Literal it) {
      return hasTextBlocks && it.value() instanceof String text && Literals.suitsTextBlock(text)
          ? textBlock(text)
          : new Text.Word(literal(it));
    } else if (code instanceof JavaExpr.Call || code instanceof JavaExpr.Member) {
      return chain(value);
    } else if (code instanceof JavaExpr.Binary it) {
      return binary(it);
    } else if (code instanceof JavaExpr.Place it) {
      return new Text.Word(Literals.quote(it.text()));
    } else if (code instanceof JavaExpr.This it) {
      JavaType outer = it.outer();
      return new Text.Word(
          (outer == null ? "" : scope.text(Java.raw(outer)) + ".")
              + (it.isSuper() ? "super" : "this"));
    } else if (code instanceof JavaExpr.ClassRef it) {
      return new Text.Word(scope.text(it.type()));
    } else if (code instanceof JavaExpr.New it) {
      return Text.of(
          "new ",
          it.inference() == JavaExpr.Inference.HERE
              ? scope.text(Java.raw(it.type())) + "<>"
              : scope.text(it.type()),
          arguments(it.arguments()));
    } else if (code instanceof JavaExpr.Lambda it) {
      return lambda(it);
    } else if (code instanceof JavaExpr.Conditional it) {
      return conditional(it);
    } else if (code instanceof JavaExpr.Assign it) {
      return Text.of(print(it.target()), " " + it.operator() + "=", hanging(it.value()));
    } else if (code instanceof JavaExpr.Unary it) {
      // Two signs in a row would be a decrement.
      return Text.of(
          it.operator(),
          operand(it.operand(), it.operator().equals("-") ? Precedence.PRIMARY : Precedence.UNARY));
    }
    return rare(code);
  }

  private Text rare(JavaExpr code) {
    if (code instanceof JavaExpr.Cast it) {
      boolean signed =
          !it.type().isPrimitive()
              && Precedence.of(it.operand().code()) == Precedence.UNARY
              && it.operand().isNumber();
      return Text.of(
          "(" + scope.text(it.type()) + ") ",
          it.operand().code() instanceof JavaExpr.Lambda
              ? print(it.operand())
              : operand(it.operand(), signed ? Precedence.PRIMARY : Precedence.UNARY));
    } else if (code instanceof JavaExpr.InstanceOf it) {
      Local binding = it.binding();
      return Text.indented(
          operand(it.operand(), Precedence.SUM),
          Text.LINE,
          "instanceof " + scope.text(it.type()) + (binding == null ? "" : " " + binding.name()));
    } else if (code instanceof JavaExpr.Increment it) {
      return it.prefix()
          ? Text.of(it.operator(), print(it.target()))
          : Text.of(print(it.target()), it.operator());
    } else if (code instanceof JavaExpr.ClassLiteral it) {
      return Text.of(scope.text(it.type()), ".class");
    } else if (code instanceof JavaExpr.MethodRef it) {
      return Text.of(operand(it.receiver(), Precedence.PRIMARY), "::", it.name());
    } else if (code instanceof JavaExpr.ArrayOf it) {
      JavaType component = it.component();
      return Text.indented(
          component == null ? "{" : "new " + scope.text(component) + "[] {",
          Text.commas(it.items().stream().map(this::print).toList(), Text.FILL),
          "}");
    } else if (code instanceof JavaExpr.ConstructorCall it) {
      return Text.of(it.ofSuper() ? "super" : "this", arguments(it.arguments()));
    } else if (code instanceof JavaExpr.NewArray it) {
      return Text.of("new ", scope.text(it.component()), "[", print(it.length()), "]");
    } else if (code instanceof JavaExpr.Element it) {
      return Text.of(operand(it.array(), Precedence.PRIMARY), "[", print(it.index()), "]");
    } else if (code instanceof JavaExpr.Anonymous it) {
      return Text.of(
          "new ",
          scope.text(it.type()),
          "() ",
          Text.braced(
              new MemberPrinter(scope.implementing(List.of(it.type())), "", false)
                  .print(it.members())));
    } else if (code instanceof JavaExpr.Select it) {
      return Text.of("switch (", print(it.subject()), ") ", Text.braced(arms(it.arms())));
    } else if (code instanceof JavaExpr.Pattern it) {
      List<Text> variables =
          it.variables().stream()
              .<Text>map(each -> new Text.Word(scope.text(each.type()) + " " + each.name()))
              .toList();
      return it.takesApart()
          ? Text.of(scope.text(it.type()), Text.parenthesized(variables, Text.LINE))
          : variables.get(0);
    } else if (code instanceof JavaExpr.Sequence it) {
      // Java's only expression that holds statements, and may assign to the variables around it.
      List<Text> lines = new ArrayList<>(new StatementPrinter(scope).print(it.statements()));
      lines.add(Text.of("yield ", print(it.value()), ";"));
      return Text.of(
          "switch (0) ", Text.braced(List.of(Text.of("default -> ", Text.braced(lines)))));
    }
    // What a pass replaces is only printed for the debug switch.
    return code instanceof JavaExpr.Unwrap it
        ? Text.of("<unwrap>(", print(it.operand()), ")")
        : Text.of("<stored>(", print(((JavaExpr.Stored) code).operand()), ")");
  }

  private List<Text> arms(List<JavaExpr.Arm> arms) {
    List<Text> lines = new ArrayList<>();
    for (JavaExpr.Arm arm : arms) {
      lines.addAll(new StatementPrinter(scope).print(arm.notes()));
      lines.add(
          Text.of(
              labels(arm.labels()),
              arm.throwing() ? Text.of(" throw ", print(arm.value())) : hanging(arm.value()),
              ";"));
    }
    return lines;
  }

  private Text textBlock(String text) {
    scope.file().quote(text);
    List<Object> parts = new ArrayList<>(List.of("\"\"\""));
    Literals.linesOfTextBlock(text).forEach(line -> parts.addAll(List.of(Text.FORCED, line)));
    return Text.of(parts, Text.FORCED, "\"\"\"");
  }

  private String literal(JavaExpr.Literal node) {
    Object value = node.value();
    if (value instanceof Character it) {
      return Literals.ofCharacter(it);
    }
    if (value instanceof Integer it) {
      return node.hexadecimal() ? "0x" + Integer.toHexString(it) : it.toString();
    }
    return value instanceof Long it
        ? it + "L"
        : value instanceof Double it
            ? Literals.ofDouble(it)
            : value instanceof String it ? scope.file().quote(it) : String.valueOf(value);
  }

  /**
   * The start of a rule of a switch, up to its arrow. An enum's constant stands there without its
   * class.
   */
  Text labels(List<Value> labels) {
    return labels.isEmpty()
        ? new Text.Word("default ->")
        : Text.indented(
            "case ",
            Text.commas(
                labels.stream()
                    .map(
                        it ->
                            it.code() instanceof JavaExpr.Member constant
                                ? new Text.Word(constant.name())
                                : print(it))
                    .toList(),
                Text.FILL),
            " ->");
  }

  /** A value after {@code =} or {@code ->}. */
  Text hanging(Value value) {
    JavaExpr code = value.code();
    return new Text.Hanging(
        print(value),
        !(code instanceof JavaExpr.Binary
            || (code instanceof JavaExpr.Literal it
                && it.value() instanceof String text
                && Literals.suitsTextBlock(text))
            || code instanceof JavaExpr.Conditional
            || code instanceof JavaExpr.InstanceOf));
  }

  private Text operand(Value value, Precedence least) {
    return Precedence.of(value.code()).isLooserThan(least)
        ? Text.of("(", print(value), ")")
        : print(value);
  }

  private Text arguments(List<Value> values) {
    boolean words = values.size() > 2;
    List<Text> printed = new ArrayList<>(values.size());
    for (Value it : values) {
      words &= it.code() instanceof JavaExpr.Literal;
      printed.add(print(it));
    }
    return Text.parenthesized(printed, words ? Text.FILL : Text.LINE);
  }

  private Text binary(JavaExpr.Binary node) {
    Precedence own = Precedence.of(node);
    List<Object> parts = new ArrayList<>();
    operands(node, own, parts);
    return Text.indented(parts);
  }

  /**
   * Operators that bind alike break alike. The operands of a bit operator, and an {@code &&} in an
   * {@code ||}, get parentheses, for the reader.
   */
  private void operands(JavaExpr.Binary node, Precedence own, List<Object> parts) {
    boolean bits = own == Precedence.BITS;
    Precedence least = bits ? Precedence.UNARY : own == Precedence.OR ? Precedence.BITS : own;
    if (node.left().code() instanceof JavaExpr.Binary left
        && (bits
            ? left.operator().equals(node.operator()) && left.operator().length() == 1
            : Precedence.of(left) == own)) {
      operands(left, own, parts);
    } else {
      parts.add(operand(node.left(), least));
    }
    parts.addAll(List.of(own == Precedence.SUM ? Text.FILL : Text.LINE, node.operator() + " "));
    JavaExpr right = node.right().code();
    if (node.shortCircuits()
        && right instanceof JavaExpr.Binary it
        && it.operator().equals(node.operator())) {
      operands(it, own, parts);
    } else {
      parts.add(
          Precedence.of(right) == own
              ? operand(node.right(), Precedence.PRIMARY)
              : operand(node.right(), least));
    }
  }

  private Text conditional(JavaExpr.Conditional first) {
    List<Object> parts = new ArrayList<>();
    JavaExpr.Conditional node = first;
    while (true) {
      parts.addAll(
          List.of(
              operand(node.condition(), Precedence.OR),
              Text.LINE,
              "? ",
              operand(node.whenTrue(), Precedence.OR),
              Text.LINE,
              ": "));
      if (!(node.whenFalse().code() instanceof JavaExpr.Conditional next)) {
        return Text.indented(parts, operand(node.whenFalse(), Precedence.CONDITIONAL));
      }
      node = next;
    }
  }

  private Text lambda(JavaExpr.Lambda node) {
    List<String> names =
        node.parameters().stream()
            .map(it -> node.typed() ? scope.text(it.type()) + " " + it.name() : it.name())
            .toList();
    String head =
        names.size() == 1 && !node.typed() ? names.get(0) : "(" + String.join(", ", names) + ")";
    List<JavaStmt> body = JavaStmt.printed(node.body());
    Value sole =
        body.size() != 1 || node.braced()
            ? null
            : body.get(0) instanceof JavaStmt.Return it
                ? it.value()
                : body.get(0) instanceof JavaStmt.Evaluate it ? it.value() : null;
    return Text.of(
        head + " ->",
        sole != null
            ? hanging(sole)
            : Text.of(" ", Text.braced(new StatementPrinter(scope).print(node.body()))));
  }

  /** Whether several calls take lambdas, one of them with statements, as in a long stream. */
  private static boolean isTall(Collection<JavaExpr> links) {
    int calls = 0;
    boolean block = false;
    for (JavaExpr link : links) {
      if (link instanceof JavaExpr.Call call && call.arguments().size() == 1) {
        Value argument = call.arguments().get(0);
        calls += argument.isLambda() ? 1 : 0;
        block |=
            argument.code() instanceof JavaExpr.Lambda it && JavaStmt.printed(it.body()).size() > 1;
      }
    }
    return block && calls > 1;
  }

  /**
   * A receiver and what follows its dots. A long chain breaks before each call that follows
   * another.
   */
  private Text chain(Value last) {
    Deque<JavaExpr> links = new ArrayDeque<>();
    Value root = last;
    while (root.code() instanceof JavaExpr.Call || root.code() instanceof JavaExpr.Member) {
      links.push(root.code());
      root =
          root.code() instanceof JavaExpr.Call it
              ? it.receiver()
              : ((JavaExpr.Member) root.code()).owner();
    }
    boolean implied =
        links.element() instanceof JavaExpr.Call it
            ? (root.isThis() || isImplied(root)) && typeArguments(it).isEmpty()
            : isImplied(root);
    String first =
        links.element() instanceof JavaExpr.Call it
            ? it.name()
            : ((JavaExpr.Member) links.element()).name();
    String receiver =
        implied
            ? ""
            : root.code() instanceof JavaExpr.ClassRef it
                ? scope.beforeStatic(it.type(), first)
                : null;
    List<Object> parts =
        new ArrayList<>(
            receiver == null
                ? List.of(operand(root, Precedence.PRIMARY))
                : receiver.isEmpty() ? List.of() : List.of(receiver));
    boolean afterCall =
        !(root.code() instanceof JavaExpr.Read
            || root.code() instanceof JavaExpr.This
            || root.code() instanceof JavaExpr.ClassRef);
    boolean tall = isTall(links);
    for (JavaExpr link : links) {
      String dot = parts.isEmpty() ? "" : ".";
      if (link instanceof JavaExpr.Call it) {
        parts.addAll(
            it.wrap() == JavaExpr.Wrap.OWN_LINE
                    || (tall && afterCall && it.wrap() == JavaExpr.Wrap.AUTO)
                ? List.of(Text.FORCED)
                : !afterCall
                    ? List.of()
                    : List.of(it.wrap() == JavaExpr.Wrap.ATTACHED ? Text.SOFT_FILL : Text.SOFT));
        parts.addAll(List.of(dot + typeArguments(it) + it.name(), arguments(it)));
        afterCall = true;
      } else if (link instanceof JavaExpr.Member it) {
        parts.addAll(afterCall && it.isAccessor() ? List.of(Text.SOFT_FILL) : List.of());
        parts.add(dot + it.name() + (it.isAccessor() ? "()" : ""));
        afterCall |= it.isAccessor();
      }
    }
    // A short chain stays together, and its last arguments go below it.
    boolean isShort =
        links.getLast() instanceof JavaExpr.Call it
            && !it.arguments().isEmpty()
            && parts.stream().filter(part -> part == Text.SOFT).count() < 2
            && !parts.contains(Text.FORCED);
    return isShort
        ? Text.of(Text.indented(parts.subList(0, parts.size() - 1)), parts.get(parts.size() - 1))
        : Text.indented(parts);
  }

  /**
   * Of a call that has a line of its own, a name stays beside it with the chain that follows, as in
   * {@code .field("id", z.string()}.
   */
  private Text arguments(JavaExpr.Call call) {
    List<Value> all = call.arguments();
    if (call.is(Map.class, "of") && all.size() > 2) {
      List<Text> pairs = new ArrayList<>();
      for (int i = 0; i < all.size(); i += 2) {
        pairs.add(Text.of(print(all.get(i)), ",", hanging(all.get(i + 1))));
      }
      return Text.parenthesized(pairs, Text.LINE);
    }
    return call.wrap() == JavaExpr.Wrap.OWN_LINE
            && all.size() == 2
            && all.get(1).code() instanceof JavaExpr.Call
        ? Text.of("(", print(all.get(0)), ", ", print(all.get(1)), ")")
        : arguments(all);
  }

  private static boolean isImplied(Value receiver) {
    return receiver.code() instanceof JavaExpr.ClassRef it && it.implied();
  }

  private String typeArguments(JavaExpr.Call call) {
    return call.typeArguments().isEmpty() || !call.inference().isSpelled()
        ? ""
        : call.typeArguments().stream()
            .map(scope::text)
            .collect(Collectors.joining(", ", "<", ">"));
  }
}
