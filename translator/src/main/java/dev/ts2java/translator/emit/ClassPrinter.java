package dev.ts2java.translator.emit;

import dev.ts2java.runtime.js.MapSubclass;
import dev.ts2java.translator.emit.layout.Text;
import dev.ts2java.translator.java.ClassDecl;
import dev.ts2java.translator.java.Java;
import dev.ts2java.translator.plan.JavaType;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Prints the declaration of a class. */
final class ClassPrinter {
  private ClassPrinter() {}

  /** Whether a class inherits the member type of {@code Map}. */
  private static boolean isMap(ClassDecl type) {
    JavaType base = type.base();
    return (base != null && base.base().equals(Java.type(MapSubclass.class).base()))
        || type.interfaces().stream().anyMatch(it -> it.base() == JavaType.Library.MAP);
  }

  static List<Text> print(ClassDecl type, Scope outer, boolean inInterface) {
    Integer planned = type.planned();
    Scope clauses = outer.with(MemberPrinter.namesOf(type.variables()));
    // The header of a record sees the classes inside it, and the clauses after it do not.
    Scope around = isMap(type) ? outer.hiding("Entry") : outer;
    Scope body = planned == null ? clauses.implementing(type.interfaces()) : around.inside(planned);
    boolean isInterface = type.kind() == ClassDecl.Kind.INTERFACE;
    Headings headings = new Headings(outer, inInterface);
    List<Text> supertypes =
        Stream.of(
                clause("extends", Stream.ofNullable(type.base()).toList(), clauses),
                clause(isInterface ? "extends" : "implements", type.interfaces(), clauses),
                clause("permits", type.permitted(), clauses))
            .flatMap(List::stream)
            .toList();
    List<Text> lines = headings.above(type.heading(), type.components());
    lines.add(
        Text.of(
            Text.indented(
                headings.modifiers(type.heading(), true)
                    + type.kind().name().toLowerCase(Locale.ROOT)
                    + " "
                    + type.name(),
                MemberPrinter.variables(type.variables(), "", clauses),
                type.kind() == ClassDecl.Kind.RECORD
                    ? components(type.components(), !supertypes.isEmpty(), body)
                    : "",
                supertypes,
                " "),
            Text.body(new MemberPrinter(body, type.name(), isInterface).print(type.members()))));
    return lines;
  }

  /**
   * On the line of the name, or one on each. Clauses after them have broken their line, and
   * indented them, already.
   */
  private static Text components(
      List<ClassDecl.Component> components, boolean beforeClauses, Scope scope) {
    Headings headings = new Headings(scope, false);
    List<Text> items =
        components.stream()
            .map(
                it ->
                    Text.of(
                        Headings.notes(it.doc().notes()).stream()
                            .map(note -> List.of(note, Text.FORCED))
                            .toList(),
                        Text.of(
                            it.annotations().stream()
                                .map(each -> headings.annotation(each) + " ")
                                .toList(),
                            headings.constraints(it.constraints()),
                            scope.text(it.variable().type()) + " " + it.variable().name())))
            .toList();
    List<Object> parts =
        items.isEmpty()
            ? List.of("()")
            : List.of("(", Text.SOFT, Text.commas(items, Text.LINE), ")");
    return beforeClauses ? Text.of(parts) : Text.indented(parts);
  }

  /** A keyword with its types, after a place for a break; nothing where there are none. */
  private static List<Text> clause(String keyword, List<JavaType> types, Scope scope) {
    return types.isEmpty()
        ? List.of()
        : List.of(
            Text.LINE,
            Text.indented(
                keyword + " ",
                Text.commas(
                    types.stream().map(it -> Text.of(scope.text(it))).toList(), Text.LINE)));
  }
}
