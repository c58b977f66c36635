package dev.ts2java.frontend.lower.code.declarations;

import dev.ts2java.frontend.bind.Symbol;
import dev.ts2java.frontend.bind.SyntheticNames;
import dev.ts2java.frontend.diagnostics.Problem;
import dev.ts2java.frontend.diagnostics.SourceFile;
import dev.ts2java.frontend.ir.Argument;
import dev.ts2java.frontend.ir.DataType;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.SchemaCode;
import dev.ts2java.frontend.ir.TypeUse;
import dev.ts2java.frontend.lower.CodeTypes;
import dev.ts2java.frontend.lower.code.CodeLowering;
import dev.ts2java.frontend.schema.expand.Expanded;
import dev.ts2java.frontend.syntax.tree.Binding;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Node;
import dev.ts2java.frontend.syntax.tree.Nodes;
import dev.ts2java.frontend.types.Structured;
import dev.ts2java.frontend.types.Type;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lowers the constants of schemas, and decides which of them each class is read by. */
public final class SchemaLowering {
  private final CodeLowering code;
  private final List<Expanded.Declared> constants;
  private final Map<String, Expanded.Declared> byKey = new HashMap<>();
  private final Map<Integer, TypeUse> types = new HashMap<>();
  private final Map<Integer, Expanded.Declared> owners = new HashMap<>();

  public SchemaLowering(CodeLowering code, List<Expanded.Declared> constants) {
    this.code = code;
    this.constants = constants;
    for (Expanded.Declared it : constants) {
      if (it.variable() != null) {
        byKey.put(SyntheticNames.of(it.variable().name(), it.span().file()), it);
      }
    }
  }

  /** Before any code, so that a class has its name from its schema and not from a variable. */
  public void lowerTypes() {
    constants.stream()
        .sorted(Comparator.comparing(Expanded.Declared::claim))
        .forEach(this::lowerType);
  }

  private void lowerType(Expanded.Declared constant) {
    Binding.Identifier variable = constant.variable();
    if (variable == null) {
      return;
    }
    Type schema = code.types.resolve(code.typings.declaredTypeOf(variable));
    TypeUse type =
        code.lowered.use(
            ((Structured.Instance) schema).arguments().get(0), constant.name(), constant.span());
    types.put(constant.id(), type);
    if (constant.claim() != Expanded.Claim.NONE
        && type.type() instanceof DataType.Defined it
        && it.arguments().isEmpty()) {
      Expanded.Declared owner = owners.putIfAbsent(it.definition(), constant);
      if (owner != null && constant.exported()) {
        code.diagnostics.report(
            Problem.SCHEMAS_SHARE_CLASS.at(constant.span(), constant.name(), owner.name()));
      }
    }
  }

  /** The constant that a name stands for; null for any other expression. */
  public @Nullable Expr read(Expression node) {
    Expanded.Declared constant =
        node instanceof Expression.Identifier it ? byKey.get(it.name()) : null;
    return constant == null ? null : new Expr.SchemaName(node.span(), constant.id());
  }

  /** Whether some code names a schema, whose constant is only set after its module's fields. */
  boolean isNamedIn(Node node) {
    return !byKey.isEmpty()
        && Nodes.contains(
            node, it -> it instanceof Expression each && read(each) != null, it -> true);
  }

  /** What a property of a parse's result is called where the outcome is known to have it. */
  public String keyOf(Expression.Access node, String key) {
    List<Type> outcomes = code.types.members(code.typeOf(node.object()));
    boolean known =
        outcomes.size() == 1
            && outcomes.get(0) instanceof Structured.Instance it
            && it.symbol().isBuiltIn()
            && key.matches(
                it.symbol().name().equals("ParseSuccess")
                    ? "data|output"
                    : it.symbol().name().equals("ParseFailure") ? "error|issues" : "");
    return known ? key + Expr.Property.PRESENT : key;
  }

  /** The functions that rules call. */
  Stream<Symbol> functions() {
    return constants.stream().flatMap(SchemaLowering::keysIn).map(code.types.names::synthetic);
  }

  private static Stream<String> keysIn(Expanded.Declared constant) {
    List<Argument> parts = new ArrayList<>();
    constant.rules().forEach(parts::add);
    return parts.stream()
        .flatMap(it -> it instanceof Argument.Code each ? Stream.of(each.key()) : Stream.empty());
  }

  List<SchemaCode> in(SourceFile file) {
    return constants.stream().filter(it -> it.span().file() == file).map(this::lower).toList();
  }

  private SchemaCode lower(Expanded.Declared constant) {
    TypeUse type = types.get(constant.id());
    Integer owned =
        type != null
                && type.type() instanceof DataType.Defined it
                && owners.containsKey(it.definition())
                && owners.get(it.definition()).id() == constant.id()
            ? it.definition()
            : null;
    Map<String, Integer> functions = new HashMap<>();
    keysIn(constant)
        .forEach(key -> functions.put(key, code.functions.idOf(code.types.names.synthetic(key))));
    return new SchemaCode(
        constant.id(),
        constant.name(),
        constant.exported(),
        constant.rules(),
        type,
        owned,
        constant.defaults(),
        functions,
        CodeTypes.doc(constant.doc()),
        constant.span());
  }
}
