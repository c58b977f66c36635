package dev.ts2java.translator.plan;

import dev.ts2java.frontend.ir.Model;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Everything that is to be written.
 *
 * @param classes by id, nested ones included
 * @param names the TypeScript names, each with the id of its class
 */
public record Plan(Map<Integer, JavaClass> classes, List<Model.Named> names) {
  public JavaClass get(int id) {
    return Objects.requireNonNull(classes.get(id));
  }
}
