package dev.ts2java.translator.passes;

import dev.ts2java.translator.java.CodeClass;
import dev.ts2java.translator.java.Effect;
import dev.ts2java.translator.java.Java;
import dev.ts2java.translator.java.JavaExpr;
import dev.ts2java.translator.java.JavaMember;
import dev.ts2java.translator.java.JavaStmt;
import dev.ts2java.translator.java.Local;
import dev.ts2java.translator.java.TreeRewriter;
import dev.ts2java.translator.java.Value;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.Words;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/**
 * Moves the initializer of a field into a private method where it needs statements. As a switch
 * expression it reads badly, and javac 17 miscompiles a lambda that captures a variable there.
 */
final class ExtractInitializers {
  private final CodeClass owner;
  private final Set<String> taken = new HashSet<>();
  private final List<JavaMember> methods = new ArrayList<>();

  private ExtractInitializers(CodeClass owner) {
    this.owner = owner;
  }

  static CodeClass in(CodeClass owner) {
    ExtractInitializers pass = new ExtractInitializers(owner);
    List<JavaMember> fields = owner.members().stream().map(pass::member).toList();
    return pass.methods.isEmpty()
        ? owner
        : owner.with(Stream.concat(fields.stream(), pass.methods.stream()).toList());
  }

  private JavaMember member(JavaMember member) {
    if (!(member instanceof JavaMember.Field field) || field.initializer() == null) {
      return member;
    }
    Value value = field.initializer();
    Search search = new Search();
    search.value(value);
    if (!search.hasStatements || usesThis(value)) {
      return member;
    }
    List<JavaMember.TypeParameter> variables =
        field.heading().modifiers().contains(Modifier.STATIC) ? List.of() : owner.variables();
    JavaType type = field.variable().type();
    String name = freeName("initial" + Words.upperCamel(field.variable().name()));
    List<JavaStmt> body =
        value.code() instanceof JavaExpr.Sequence it
            ? Java.concat(it.statements(), List.of(new JavaStmt.Return(it.value())))
            : List.of(new JavaStmt.Return(value));
    methods.add(
        new JavaMember.Method(
            JavaMember.Heading.of(Modifier.PRIVATE, Modifier.STATIC),
            variables,
            type,
            name,
            null,
            List.of(),
            body,
            null));
    JavaType own = JavaType.of(new JavaType.Own(owner.id()));
    JavaExpr.Call call =
        new JavaExpr.Call(
                Value.of(own, new JavaExpr.ClassRef(own, true)), name, List.of(), Effect.WRITES)
            .with(
                variables.stream()
                    .map(it -> JavaType.of(new JavaType.Variable(it.name())))
                    .toList(),
                JavaExpr.Inference.NOWHERE);
    return new JavaMember.Field(
        field.heading(),
        field.constraints(),
        field.variable(),
        field.key(),
        field.late(),
        Value.of(type, call));
  }

  /** The source's own {@code this} is in the constructor by now, but generated code may add one. */
  private boolean usesThis(Value value) {
    List<Value> parts = new ArrayList<>();
    TreeRewriter.visiting(parts::add).value(value);
    return parts.stream()
        .anyMatch(
            it ->
                it.code() instanceof JavaExpr.This
                    && it.type().base() instanceof JavaType.Own own
                    && own.id() == owner.id());
  }

  private String freeName(String wanted) {
    owner.members().stream()
        .filter(JavaMember.Method.class::isInstance)
        .forEach(it -> taken.add(((JavaMember.Method) it).name()));
    String name = wanted;
    for (int i = 2; !taken.add(name); i++) {
      name = wanted + i;
    }
    return name;
  }

  /** Looks for statements outside the bodies of lambdas. */
  private static final class Search extends TreeRewriter {
    boolean hasStatements;

    @Override
    public JavaExpr sequence(JavaExpr.Sequence node) {
      hasStatements = true;
      return node;
    }

    @Override
    public List<JavaStmt> function(List<Local> parameters, List<JavaStmt> body) {
      return body;
    }
  }
}
