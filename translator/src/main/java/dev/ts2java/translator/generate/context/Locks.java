package dev.ts2java.translator.generate.context;

import dev.ts2java.frontend.diagnostics.Diagnostic;
import dev.ts2java.frontend.diagnostics.Problem;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.ir.ClassCode;
import dev.ts2java.frontend.ir.ModuleCode;
import dev.ts2java.runtime.js.EventLoop;
import dev.ts2java.runtime.js.ModuleLock;
import dev.ts2java.runtime.js.TaskLock;
import dev.ts2java.runtime.js.Tasks;
import dev.ts2java.translator.analysis.values.Guards;
import dev.ts2java.translator.java.Effect;
import dev.ts2java.translator.java.Java;
import dev.ts2java.translator.java.JavaExpr;
import dev.ts2java.translator.java.JavaMember;
import dev.ts2java.translator.java.JavaStmt;
import dev.ts2java.translator.java.Local;
import dev.ts2java.translator.java.Value;
import dev.ts2java.translator.plan.CodePlan;
import dev.ts2java.translator.plan.JavaClass;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/** The locks of modules, as static fields, and the code that takes them. */
public final class Locks {
  /** How many names a note lists. */
  private static final int LISTED = 40;

  private record Field(JavaClass owner, String name, JavaClass home) {}

  private final Guards guards;
  private final Class<?> lockClass;
  private final Class<?> loopClass;

  /** By the id of each class that uses or declares one. */
  private final Map<Integer, Field> fields = new HashMap<>();

  Locks(CodePlan plan, Guards guards, StaticFields statics) {
    this.guards = guards;
    boolean blocking = plan.plan().options().blocking();
    lockClass = blocking ? TaskLock.class : ModuleLock.class;
    loopClass = blocking ? Tasks.class : EventLoop.class;
    guards.locks().forEach((position, lock) -> place(position, lock, plan, statics));
  }

  /**
   * A class takes the lock from its module's class, so that it waits for the module to be loaded
   * before it holds a lock that the loading may need. A class that locks while it is itself being
   * initialised must not start that loading, and gets a field of its own.
   */
  private void place(int position, Guards.Lock lock, CodePlan plan, StaticFields statics) {
    ModuleCode module = plan.modules().get(-1 - position);
    boolean inModule = module != null && !module.isEmpty() && !guards.isLockedByStatics(position);
    for (int user : lock.classes()) {
      fields.put(
          user,
          fields.computeIfAbsent(
              inModule ? -1 - position : user,
              id ->
                  new Field(
                      plan.plan().get(id),
                      nameIn(plan.plan().get(id), plan, statics),
                      plan.plan().get(lock.home()))));
    }
  }

  private static String nameIn(JavaClass type, CodePlan plan, StaticFields statics) {
    ClassCode code = plan.codeOf(type.id());
    Set<String> taken =
        (code != null
                ? code.fields().stream().map(it -> it.name().replaceAll("[#_ ]", ""))
                : Stream.concat(
                    statics.namesIn(type).stream(),
                    plan.plan().schemas().namesIn(type.id()).stream()))
            .map(it -> it.toUpperCase(Locale.ROOT))
            .collect(Collectors.toSet());
    String name = "LOCK";
    for (int i = 2; taken.contains(name); i++) {
      name = "LOCK" + i;
    }
    return name;
  }

  /** The name of the field that a class declares, if it has one. */
  public List<String> namesIn(JavaClass type) {
    return declaredIn(type).map(Field::name).toList();
  }

  /** That field, which has to be the first that Java initialises. */
  public List<JavaMember> declare(JavaClass type, boolean spansPackages) {
    JavaMember.Heading heading = JavaMember.Heading.of(Modifier.STATIC, Modifier.FINAL);
    return declaredIn(type)
        .<JavaMember>map(
            it ->
                new JavaMember.Field(
                    type.id() >= 0
                        ? heading.with(Modifier.PRIVATE)
                        : spansPackages ? heading.with(Modifier.PUBLIC) : heading,
                    it.name(),
                    Java.type(lockClass),
                    Java.callStatic(
                        Java.type(lockClass),
                        lockClass,
                        "of",
                        Java.classLiteral(it.home().type()))))
        .toList();
  }

  private Stream<Field> declaredIn(JavaClass type) {
    return Stream.ofNullable(fields.get(type.id())).filter(it -> it.owner().id() == type.id());
  }

  /** The statements of a function or a module, inside their guard. */
  public List<JavaStmt> around(Guards.Guard guard, List<JavaStmt> body, Frame frame) {
    if (guard == Guards.Guard.NONE || JavaStmt.printed(body).isEmpty()) {
      return body;
    }
    int start = body.stream().map(Locks::callsConstructor).toList().indexOf(true) + 1;
    boolean locks = guard == Guards.Guard.LOCK;
    Value guardian = locks ? read(frame) : Java.classOf(loopClass);
    return Java.concat(
        body.subList(0, start),
        List.of(
            call(guardian, locks ? "lock" : "begin"),
            new JavaStmt.Try(
                null,
                body.subList(start, body.size()),
                null,
                List.of(call(guardian, locks ? "unlock" : "end")))));
  }

  /** A value that Java evaluates where no statement can stand, under the lock. */
  public Value around(Value value, Frame frame) {
    return read(frame)
        .call(
            Effect.WRITES,
            value.type(),
            "get",
            Java.lambda(List.of(), List.of(new JavaStmt.Return(value))));
  }

  /** The statements of a constructor, with each argument of {@code super} under the lock. */
  public List<JavaStmt> aroundArguments(
      List<JavaStmt> body, List<Local> parameters, Span place, Frame frame) {
    if (!parameters.stream().allMatch(Local::isFinal)) {
      // A lambda cannot use a variable that is assigned.
      frame.program.diagnostics.report(Problem.UNGUARDED_BASE_CALL.at(place));
      return body;
    }
    return body.stream()
        .map(
            statement ->
                statement instanceof JavaStmt.Evaluate it
                        && it.value().code() instanceof JavaExpr.ConstructorCall call
                    ? new JavaStmt.Evaluate(it.value().written(locked(call, frame)))
                    : statement)
        .toList();
  }

  private JavaExpr locked(JavaExpr.ConstructorCall call, Frame frame) {
    return new JavaExpr.ConstructorCall(
        true,
        call.arguments().stream().map(it -> isPlain(it.code()) ? it : around(it, frame)).toList());
  }

  private static boolean isPlain(JavaExpr code) {
    return code instanceof JavaExpr.Read
        || code instanceof JavaExpr.Literal
        || code instanceof JavaExpr.Lambda
        || code instanceof JavaExpr.MethodRef;
  }

  private static boolean callsConstructor(JavaStmt statement) {
    return statement instanceof JavaStmt.Evaluate it
        && it.value().code() instanceof JavaExpr.ConstructorCall;
  }

  private static JavaStmt call(Value receiver, String method) {
    return new JavaStmt.Evaluate(receiver.call(Effect.WRITES, Value.VOID, method));
  }

  private Value read(Frame frame) {
    Field field = Objects.requireNonNull(fields.get(frame.owner.id()));
    return Java.constant(Java.type(lockClass), frame.homeOf(field.owner()), field.name());
  }

  /** One for each module that takes a lock. */
  public List<Diagnostic> notes() {
    return guards.locks().values().stream()
        .map(it -> Problem.TAKES_LOCK.at(it.first(), listed(it.takers()), listed(it.state())))
        .toList();
  }

  private static String listed(List<String> names) {
    int last = names.size() > LISTED ? LISTED : names.size() - 1;
    return last == 0
        ? names.get(0)
        : String.join(", ", names.subList(0, last))
            + " and "
            + (names.size() > LISTED ? names.size() - LISTED + " more" : names.get(last));
  }
}
