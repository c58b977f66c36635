package dev.ts2java.translator.analysis.types;

import dev.ts2java.frontend.diagnostics.SourceFile;
import dev.ts2java.frontend.ir.BuiltIn;
import dev.ts2java.frontend.ir.DataType;
import dev.ts2java.frontend.ir.DataTypes;
import dev.ts2java.frontend.ir.Definitions;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.Member;
import dev.ts2java.frontend.ir.Stmt;
import dev.ts2java.frontend.ir.Subtyping;
import dev.ts2java.frontend.ir.TypeUse;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Supplier;

/**
 * Finds the groups of modules in which code works on a value whose type is not known, and so may
 * look a member up by its name.
 */
public final class DynamicUses extends TypedWalker {
  private final Supplier<ModuleGroups> groups;
  private final Subtyping subtyping;
  private final Set<SourceFile> dynamic = new HashSet<>();
  private final Set<SourceFile> throwingValues = new HashSet<>();
  private final Set<SourceFile> readingErrors = new HashSet<>();

  public DynamicUses(Definitions types, Supplier<ModuleGroups> groups, Flows flows) {
    super(types);
    this.groups = groups;
    this.subtyping = new Subtyping(types);
    flows.callingAnything().forEach(it -> dynamic.add(groups.get().groupOf(it)));
  }

  /** Whether that happens in a file's group. */
  public boolean areIn(SourceFile file) {
    return dynamic.contains(groups.get().groupOf(file))
        || (throwsValues(file) && readingErrors.contains(groups.get().groupOf(file)));
  }

  /** Whether what is caught in a file's group may be no error. */
  boolean throwsValues(SourceFile file) {
    return throwingValues.contains(groups.get().groupOf(file));
  }

  @Override
  public void statement(Stmt node) {
    if (node instanceof Stmt.Throw it) {
      thrown(it.error());
    } else if (node instanceof Stmt.Await it && DataTypes.isAny(it.promise().valueType().type())) {
      dynamic.add(groups.get().groupOf(node.span().file()));
    }
    super.statement(node);
  }

  private void thrown(Expr value) {
    if (casesOf(value).stream()
        .anyMatch(
            it -> !DataTypes.isDynamic(it) && !subtyping.isSubtype(it, DataType.Scalar.ERROR))) {
      throwingValues.add(groups.get().groupOf(value.span().file()));
    }
  }

  @Override
  public void expression(Expr node) {
    // The runtime finds the overrides of a collection by their names.
    boolean makesCollection =
        node instanceof Expr.Call call
            && call.callee() instanceof Expr.Self base
            && !(base.valueType().type() instanceof DataType.Defined
                || base.valueType().type() instanceof DataType.Scalar);
    boolean awaitsAny =
        calledBy(node) == BuiltIn.INTRINSIC_AWAIT
            && DataTypes.isAny(((Expr.Call) node).arguments().get(0).valueType().type());
    if (isDynamic(node) || calledBy(node).isReflective() || makesCollection || awaitsAny) {
      dynamic.add(groups.get().groupOf(node.span().file()));
    } else if (calledBy(node).isOneOf(BuiltIn.PROMISE_REJECT, BuiltIn.ITERATOR_THROW)) {
      ((Expr.Call) node).arguments().forEach(this::thrown);
    } else if (node instanceof Expr.Property it
        && it.owner() instanceof Expr.Read read
        && read.valueType().equals(DataTypes.ERROR)) {
      readingErrors.add(groups.get().groupOf(node.span().file()));
    }
    super.expression(node);
  }

  private boolean isDynamic(Expr node) {
    if (node instanceof Expr.Property it) {
      return it.member() == Member.Open.DYNAMIC
          || (it.member() instanceof Member.ByAlternative each
              && each.members().contains(Member.Open.DYNAMIC));
    } else if (node instanceof Expr.Index it) {
      return it.valueType().equals(TypeUse.ANY)
          && casesOf(it.owner()).stream()
              .anyMatch(
                  each -> DataTypes.isDynamic(each) || (types.isObject(each) && keyOf(it) == null));
    } else if (node instanceof Expr.Call it) {
      return (it.callee() instanceof Expr.Property method
              ? method.member() instanceof Member.Declared declared
                  && declared.kind() != Member.Kind.METHOD
              : it.callee() instanceof Expr.Read
                  || it.callee().valueType().type() != DataType.Scalar.OPAQUE)
          && DataTypes.isDynamic(bounded(it.callee().valueType().type()));
    } else if (node instanceof Expr.ObjectOf it) {
      return spreadsAnything(it);
    } else if (node instanceof Expr.Cast it) {
      return it.operand() instanceof Expr.ObjectOf
          && it.type().type() instanceof DataType.Variable
          && owner() != null;
    }
    return node instanceof Expr.Binary it
        && it.operator().equals("+")
        && DataTypes.isAny(it.valueType().type());
  }

  /** Whether the properties of a literal are only known at run time. */
  static boolean spreadsAnything(Expr.ObjectOf literal) {
    return literal.type() instanceof DataType.Variable
        || (DataTypes.isAny(literal.type())
            && literal.entries().stream().anyMatch(Expr.Entry::isSpread));
  }
}
