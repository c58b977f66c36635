package dev.ts2java.translator.plan;

import dev.ts2java.frontend.diagnostics.Diagnostic;
import dev.ts2java.frontend.ir.Model;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Everything that is to be written.
 *
 * @param classes by id, nested ones included
 * @param names the TypeScript names, each with the id of its class
 * @param getters by the ids of the classes that have some
 * @param assigned by the ids of classes, the accessors whose setters give way to a method
 * @param remarks where the options could not be followed
 */
public record Plan(
    Map<Integer, JavaClass> classes,
    List<Model.Named> names,
    ModelOptions options,
    Map<Integer, List<Form.Getter>> getters,
    SchemaPlan schemas,
    Map<Integer, Set<String>> assigned,
    List<Diagnostic> remarks) {
  public List<Form.Getter> gettersOf(JavaClass type) {
    return getters.getOrDefault(type.id(), List.of());
  }

  public JavaClass get(int id) {
    return Objects.requireNonNull(classes.get(id));
  }

  /**
   * The setter of a property gives way where a type has a method of its name beside that property.
   */
  public String setterOf(JavaType owner, String accessor) {
    String usual = Spelling.setter(accessor);
    return assigned.getOrDefault(Hierarchy.idOf(owner), Set.of()).contains(accessor)
        ? usual.replaceFirst("set", "assign")
        : usual;
  }
}
