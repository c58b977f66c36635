package dev.ts2java.translator.passes;

import dev.ts2java.translator.java.CodeClass;
import dev.ts2java.translator.java.Java;
import dev.ts2java.translator.java.JavaExpr;
import dev.ts2java.translator.java.JavaMember;
import dev.ts2java.translator.java.Local;
import dev.ts2java.translator.java.Streams;
import dev.ts2java.translator.java.Syntax;
import dev.ts2java.translator.java.TreeRewriter;
import dev.ts2java.translator.java.Value;
import dev.ts2java.translator.plan.CodePlan;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.JavaType.Library;
import dev.ts2java.translator.plan.JavaType.NullState;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Writes a lambda that only passes its parameters on as a method reference, where it goes to a
 * stream, an {@code Optional} or a {@code Comparator}, and the name stands for one plain method.
 */
final class UseMethodReferences extends TreeRewriter {
  private final CodePlan plan;
  private final Map<Integer, CodeClass> classes;

  private UseMethodReferences(CodePlan plan, Map<Integer, CodeClass> classes) {
    this.plan = plan;
    this.classes = classes;
  }

  static UnaryOperator<CodeClass> in(List<CodeClass> all, CodePlan plan) {
    Map<Integer, CodeClass> classes = new HashMap<>();
    all.forEach(it -> classes.put(it.id(), it));
    return it -> it.rewrite(new UseMethodReferences(plan, classes));
  }

  @Override
  public Value value(Value given) {
    Value value = super.value(given);
    if (!(value.code() instanceof JavaExpr.Call call)
        || !(Streams.isStream(call.receiver())
            || call.receiver().state() == NullState.OPTIONAL
            || call.receiver().type().base().equals(new JavaType.Platform(Comparator.class)))) {
      return value;
    }
    List<Value> arguments = new ArrayList<>();
    for (Value it : call.arguments()) {
      JavaExpr reference =
          it.code() instanceof JavaExpr.Lambda lambda ? referenceFor(lambda, it) : null;
      arguments.add(reference == null ? it : it.written(reference));
    }
    return value.written(call.on(call.receiver(), arguments));
  }

  private @Nullable JavaExpr referenceFor(JavaExpr.Lambda lambda, Value whole) {
    Value result = Streams.soleResultOf(whole);
    List<Local> parameters = lambda.parameters();
    if (result == null || parameters.isEmpty()) {
      return null;
    }
    JavaType first = parameters.get(0).type();
    boolean namesItsClass = first.arguments().isEmpty() && first.marks().isEmpty();
    if (result.code() instanceof JavaExpr.Member it) {
      return it.isAccessor()
              && parameters.size() == 1
              && Syntax.isRead(it.owner(), parameters.get(0))
              && namesItsClass
              && first.base() instanceof JavaType.Own
              && methodsOf(first, it.name()).size() <= 1
          ? new JavaExpr.MethodRef(Java.classOf(first), it.name())
          : null;
    }
    if (!(result.code() instanceof JavaExpr.Call call) || !call.typeArguments().isEmpty()) {
      return null;
    }
    Value receiver = call.receiver();
    if (Syntax.isRead(receiver, parameters.get(0))) {
      return namesItsClass
              && passes(call, parameters.subList(1, parameters.size()))
              && isSole(first, call)
          ? new JavaExpr.MethodRef(Java.classOf(first), call.name())
          : null;
    }
    return passes(call, parameters)
            && (receiver.code() instanceof JavaExpr.ClassRef || receiver.isThis())
            && isSole(receiver.type(), call)
        ? new JavaExpr.MethodRef(receiver, call.name())
        : null;
  }

  private static boolean passes(JavaExpr.Call call, List<Local> parameters) {
    return call.arguments().size() == parameters.size()
        && IntStream.range(0, parameters.size())
            .allMatch(i -> Syntax.isRead(call.arguments().get(i), parameters.get(i)));
  }

  /** Java infers less from a name that is overloaded or generic. */
  private boolean isSole(JavaType owner, JavaExpr.Call call) {
    Class<?> home =
        owner.base() instanceof JavaType.Platform it
            ? it.type()
            : owner.base() == Library.STRING ? String.class : null;
    if (home != null) {
      List<java.lang.reflect.Method> named =
          Stream.of(home.getMethods()).filter(it -> it.getName().equals(call.name())).toList();
      return named.size() == 1
          && named.get(0).getTypeParameters().length == 0
          && !named.get(0).isVarArgs();
    }
    List<JavaMember.Method> named = methodsOf(owner, call.name());
    return named.size() == 1
        && named.get(0).variables().isEmpty()
        && !Set.of("toString", "equals", "wait").contains(call.name());
  }

  private List<JavaMember.Method> methodsOf(JavaType type, String name) {
    List<JavaMember.Method> all = new ArrayList<>();
    for (JavaType owner = type; owner != null; owner = plan.baseOf(owner)) {
      CodeClass code = owner.base() instanceof JavaType.Own it ? classes.get(it.id()) : null;
      for (JavaMember member : code == null ? List.<JavaMember>of() : code.members()) {
        if (member instanceof JavaMember.Method it && it.name().equals(name)) {
          all.add(it);
        }
      }
    }
    return all;
  }
}
