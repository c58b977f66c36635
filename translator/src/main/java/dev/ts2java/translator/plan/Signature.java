package dev.ts2java.translator.plan;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How a function, a method or a constructor is called in Java.
 *
 * @param required each parameter from here on adds an overload
 * @param rest whether the last parameter is the list of the remaining arguments
 * @param result null for {@code void}
 * @param blocks whether TypeScript's result is a promise of that, which the method waits for
 */
public record Signature(
    String name,
    List<String> variables,
    List<JavaType> parameters,
    int required,
    boolean rest,
    @Nullable JavaType result,
    boolean blocks) {

  public Signature(
      String name,
      List<String> variables,
      List<JavaType> parameters,
      int required,
      boolean rest,
      @Nullable JavaType result) {
    this(name, variables, parameters, required, rest, result, false);
  }

  public static Signature of(Form.Method method) {
    return new Signature(
        method.name(),
        method.variables(),
        method.parameters().stream().map(Form.Parameter::type).toList(),
        method.required(),
        method.rest(),
        method.result(),
        method.blocks());
  }

  /** One with required parameters alone, and no variables. */
  public static Signature plain(String name, List<JavaType> parameters, @Nullable JavaType result) {
    return new Signature(name, List.of(), parameters, parameters.size(), false, result);
  }

  /** With type variables replaced. */
  public Signature with(Map<String, JavaType> bindings) {
    return new Signature(
        name,
        variables,
        parameters.stream().map(it -> CodePlan.substitute(it, bindings)).toList(),
        required,
        rest,
        result == null ? null : CodePlan.substitute(result, bindings),
        blocks);
  }

  public Signature returning(@Nullable JavaType changed) {
    return new Signature(name, variables, parameters, required, rest, changed, blocks);
  }

  public Signature blocking(boolean changed) {
    return new Signature(name, variables, parameters, required, rest, result, changed);
  }
}
