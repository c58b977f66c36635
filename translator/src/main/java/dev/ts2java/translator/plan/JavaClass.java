package dev.ts2java.translator.plan;

import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.ir.Doc;
import java.util.ArrayList;
import java.util.List;

/**
 * One generated class.
 *
 * @param interfaces what it implements or extends
 * @param nested the ids of the classes inside it, apart from those that its form brings
 * @param defaults the type arguments that JSON is read with where none are given
 * @param nullable whether a JSON document for it may be just {@code null}
 */
public record JavaClass(
    int id,
    JavaName name,
    List<String> variables,
    List<JavaType> defaults,
    List<JavaType> interfaces,
    List<Integer> nested,
    boolean nullable,
    Doc doc,
    Span span,
    Form form) {
  /** The nested builder. */
  public static final String BUILDER = "Builder";

  /** The nested implementation of an interface. */
  public static final String IMPLEMENTATION = "Impl";

  /** The nested interface that holds {@link #defaults}. */
  public static final String DEFAULTS = "WithDefaults";

  /** The class as a type, with its own variables as arguments. */
  public JavaType type() {
    return new JavaType(
        new JavaType.Own(id),
        variables.stream().map(name -> JavaType.of(new JavaType.Variable(name))).toList(),
        List.of());
  }

  /** The accessors that it declares. */
  public List<Form.Accessor> accessors() {
    if (form instanceof Form.Data it) {
      return it.accessors();
    }
    return form instanceof Form.Tuple it
        ? it.items()
        : form instanceof Form.Union it ? it.shared() : List.of();
  }

  /** The simple names of the classes inside it that its form brings. */
  public List<String> fixedMembers() {
    List<String> names = new ArrayList<>();
    if (form instanceof Form.Data data && data.hasBuilder()) {
      names.add(BUILDER);
    }
    if (form instanceof Form.Data data && data.kind() == Form.Kind.INTERFACE) {
      names.add(IMPLEMENTATION);
    }
    if (!defaults.isEmpty()) {
      names.add(DEFAULTS);
    }
    return names;
  }
}
