package dev.ts2java.translator.java;

import dev.ts2java.translator.plan.JavaType;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the generated classes that the text of a Java tree names. */
public final class NamedClasses extends TreeRewriter {
  private final Set<Integer> found = new HashSet<>();

  private NamedClasses() {}

  /** By their ids. */
  public static Set<Integer> in(JavaMember member) {
    NamedClasses finder = new NamedClasses();
    finder.member(member);
    return finder.found;
  }

  /** Those that a type names. */
  public static Stream<Integer> in(@Nullable JavaType type) {
    return type == null
        ? Stream.empty()
        : Stream.concat(
            type.base() instanceof JavaType.Own it
                ? Stream.of(it.id())
                : type.base() instanceof JavaType.Inner it ? Stream.of(it.owner()) : Stream.empty(),
            type.arguments().stream().flatMap(NamedClasses::in));
  }

  private void use(@Nullable JavaType type) {
    if (type != null) {
      in(type).forEach(found::add);
    }
  }

  @Override
  public JavaMember member(JavaMember member) {
    if (member instanceof JavaMember.Field it) {
      use(it.variable().type());
    } else if (member instanceof JavaMember.Method it) {
      use(it.result());
      it.variables().forEach(each -> use(each.bound()));
      it.parameters().forEach(each -> use(each.type()));
    } else if (member instanceof ClassDecl it) {
      use(it.base());
      it.variables().forEach(each -> use(each.bound()));
      it.components().forEach(each -> use(each.variable().type()));
      it.interfaces().forEach(this::use);
      it.permitted().forEach(this::use);
    }
    return super.member(member);
  }

  @Override
  public JavaStmt statement(JavaStmt statement) {
    if (statement instanceof JavaStmt.Switch it) {
      it.cases().forEach(each -> labels(each.labels()));
    }
    JavaStmt.Declare declared =
        statement instanceof JavaStmt.Declare it
            ? it
            : statement instanceof JavaStmt.Loop it
                ? it.counter()
                : statement instanceof JavaStmt.Try it ? it.resource() : null;
    use(
        declared != null
            ? declared.local().type()
            : statement instanceof JavaStmt.ForEach it ? it.item().type() : null);
    return super.statement(statement);
  }

  private void labels(List<Value> labels) {
    for (Value label : labels) {
      if (label.code() instanceof JavaExpr.Pattern it) {
        use(it.type());
        it.variables().forEach(each -> use(each.type()));
      }
    }
  }

  @Override
  public Value value(Value value) {
    JavaExpr code = value.code();
    if (code instanceof JavaExpr.Select it) {
      it.arms().forEach(each -> labels(each.labels()));
    }
    if (code instanceof JavaExpr.Call it && it.inference().isSpelled()) {
      it.typeArguments().forEach(this::use);
    } else if (code instanceof JavaExpr.Lambda it && it.typed()) {
      it.parameters().forEach(each -> use(each.type()));
    }
    use(
        code instanceof JavaExpr.New it
            ? it.type()
            : code instanceof JavaExpr.ClassRef it
                ? it.type()
                : code instanceof JavaExpr.ClassLiteral it
                    ? it.type()
                    : code instanceof JavaExpr.Cast it
                        ? it.type()
                        : code instanceof JavaExpr.InstanceOf it
                            ? it.type()
                            : code instanceof JavaExpr.Anonymous it ? it.type() : null);
    return super.value(value);
  }
}
