package dev.ts2java.frontend.ir;

import dev.ts2java.frontend.diagnostics.Span;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The code of one file, or of one namespace.
 *
 * @param file where it is; the span of a whole file is empty
 * @param imports the positions of the modules that have to be loaded before it
 * @param fields the variables that get their values as they are declared, before all statements
 * @param schemas the constants of its schemas, which get their values after those
 * @param statements all else that runs when the module is loaded
 */
public record ModuleCode(
    Span file,
    @Nullable String namespace,
    Start start,
    List<Integer> imports,
    List<Function> functions,
    List<ClassCode> classes,
    List<Stmt.Declare> fields,
    List<SchemaCode> schemas,
    List<Stmt> statements) {
  /** Whether it needs no class of its own. */
  public boolean isEmpty() {
    return imports.isEmpty()
        && functions.isEmpty()
        && fields.isEmpty()
        && schemas.isEmpty()
        && statements.isEmpty();
  }

  /** The variables that are the module's own, and not only those of its statements. */
  public List<Stmt.Declare> variables() {
    return Stream.concat(fields.stream(), statements.stream())
        // What follows a "using" stands in a try.
        .flatMap(it -> it instanceof Stmt.Try guarded ? guarded.body().stream() : Stream.of(it))
        .flatMap(
            it ->
                it instanceof Stmt.Declare each && each.variable().is(Variable.Trait.STATIC)
                    ? Stream.of(each)
                    : Stream.empty())
        .toList();
  }

  /** What makes its statements run. */
  public enum Start {
    /** It is first used, or a module that imports it is loaded. */
    ON_LOAD,
    /** The same, for an input that has statements, and so can be started too. */
    ON_LOAD_OR_MAIN,
    /** It is started as a program, since nothing imports it. */
    MAIN
  }
}
