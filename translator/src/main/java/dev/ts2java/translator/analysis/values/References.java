package dev.ts2java.translator.analysis.values;

import dev.ts2java.frontend.ir.Argument;
import dev.ts2java.frontend.ir.BuiltIn;
import dev.ts2java.frontend.ir.ClassCode;
import dev.ts2java.frontend.ir.DataType;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.Function;
import dev.ts2java.frontend.ir.Model;
import dev.ts2java.frontend.ir.ModuleCode;
import dev.ts2java.frontend.ir.SchemaCode;
import dev.ts2java.frontend.ir.Stmt;
import dev.ts2java.frontend.ir.Variable;
import dev.ts2java.frontend.ir.Walker;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/** Which declarations name which others, and which of them are asynchronous. */
final class References extends Walker {
  private enum Kind {
    MODULE,
    FUNCTION,
    CLASS,
    SCHEMA,
    VARIABLE
  }

  private record Name(Kind kind, int id) {}

  private static final Set<BuiltIn> SCHEDULING =
      Set.of(
          BuiltIn.NEW_PROMISE,
          BuiltIn.GLOBAL_SET_TIMEOUT,
          BuiltIn.GLOBAL_SET_INTERVAL,
          BuiltIn.GLOBAL_CLEAR_TIMEOUT,
          BuiltIn.GLOBAL_CLEAR_INTERVAL,
          BuiltIn.GLOBAL_QUEUE_MICROTASK);

  private final Reach<Name> named = new Reach<>();
  private final Map<Name, Integer> homes = new HashMap<>();
  private final Set<Name> asynchronous = new HashSet<>();
  private final List<Cell> groups = new ArrayList<>();
  private Name current = new Name(Kind.MODULE, 0);

  References(Model model) {
    for (ModuleCode module : model.modules()) {
      int position = groups.size();
      groups.add(new Cell());
      Name own = new Name(Kind.MODULE, position);
      declare(
          own,
          position,
          () -> {
            module.imports().forEach(it -> name(Kind.MODULE, it));
            module.fields().forEach(this::statement);
            statements(module.statements());
          });
      module
          .variables()
          .forEach(
              it ->
                  declare(
                      new Name(Kind.VARIABLE, it.variable().id()),
                      position,
                      () -> name(Kind.MODULE, position)));
      module
          .functions()
          .forEach(it -> declare(new Name(Kind.FUNCTION, it.id()), position, () -> function(it)));
      module
          .classes()
          .forEach(
              it -> declare(new Name(Kind.CLASS, it.definition()), position, () -> classCode(it)));
      module
          .schemas()
          .forEach(it -> declare(new Name(Kind.SCHEMA, it.id()), position, () -> schema(it)));
    }
    named.forEach(
        (from, to) -> {
          Integer home = homes.get(to);
          if (home != null) {
            groups.get(home).merge(groups.get(Objects.requireNonNull(homes.get(from))));
          }
        });
  }

  /** The cell of all Java code that uses a module, or another that names it or that it names. */
  Cell outsideOf(int module) {
    return groups.get(module);
  }

  Set<Cell> outsides() {
    return groups.stream().map(Cell::root).collect(Collectors.toSet());
  }

  /** The positions of the modules whose statements can reach code that needs the event loop. */
  Set<Integer> startingEventLoop() {
    return named.leadingTo(asynchronous).stream()
        .filter(it -> it.kind() == Kind.MODULE)
        .map(Name::id)
        .collect(Collectors.toUnmodifiableSet());
  }

  private void declare(Name name, int module, Runnable walk) {
    homes.put(name, module);
    current = name;
    walk.run();
  }

  private void name(Kind kind, int id) {
    named.add(current, new Name(kind, id));
  }

  private void schema(SchemaCode schema) {
    schema.functions().values().forEach(it -> name(Kind.FUNCTION, it));
    schema
        .rules()
        .forEach(
            part -> {
              if (part instanceof Argument.Reference it) {
                name(Kind.SCHEMA, it.schema());
              }
            });
  }

  @Override
  public void classCode(ClassCode code) {
    if (code.base() instanceof DataType.Defined it) {
      name(Kind.CLASS, it.definition());
    }
    super.classCode(code);
  }

  @Override
  public void function(Function function) {
    if (function.is(Function.Trait.ASYNC)) {
      asynchronous.add(current);
    }
    super.function(function);
  }

  @Override
  public void statement(Stmt node) {
    if (node instanceof Stmt.Await || (node instanceof Stmt.Each it && it.waits())) {
      asynchronous.add(current);
    }
    super.statement(node);
  }

  @Override
  public void expression(Expr node) {
    if (node instanceof Expr.Named it) {
      name(Kind.FUNCTION, it.function());
    } else if (node instanceof Expr.New it) {
      name(Kind.CLASS, it.type().definition());
    } else if (node instanceof Expr.ClassName it) {
      name(Kind.CLASS, it.definition());
    } else if (node instanceof Expr.SchemaName it) {
      name(Kind.SCHEMA, it.schema());
    } else if (node instanceof Expr.ModuleName it) {
      name(Kind.MODULE, it.position());
    } else if (node instanceof Expr.Read it && it.variable().is(Variable.Trait.STATIC)) {
      name(Kind.VARIABLE, it.variable().id());
    } else if (schedules(node)) {
      asynchronous.add(current);
    }
    super.expression(node);
  }

  static boolean schedules(Expr node) {
    return node instanceof Expr.BuiltIn it
        ? SCHEDULING.contains(it.which()) || it.which().owner() == BuiltIn.Owner.PROMISE_STATIC
        : node instanceof Expr.Property method
            && method.owner().valueType().type() instanceof DataType.PromiseOf;
  }
}
