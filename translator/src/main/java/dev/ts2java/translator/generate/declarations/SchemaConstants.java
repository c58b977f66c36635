package dev.ts2java.translator.generate.declarations;

import dev.ts2java.frontend.diagnostics.Untranslatable;
import dev.ts2java.frontend.ir.Argument;
import dev.ts2java.frontend.ir.Dialect;
import dev.ts2java.frontend.ir.Rule;
import dev.ts2java.frontend.ir.SchemaCode;
import dev.ts2java.runtime.js.Js;
import dev.ts2java.runtime.schema.Decorated;
import dev.ts2java.runtime.schema.Decorators;
import dev.ts2java.runtime.schema.Library;
import dev.ts2java.runtime.schema.Rules;
import dev.ts2java.runtime.schema.TypeOf;
import dev.ts2java.translator.generate.context.Frame;
import dev.ts2java.translator.generate.expressions.ExpressionPart;
import dev.ts2java.translator.java.Effect;
import dev.ts2java.translator.java.Java;
import dev.ts2java.translator.java.JavaExpr;
import dev.ts2java.translator.java.JavaMember;
import dev.ts2java.translator.java.JavaStmt;
import dev.ts2java.translator.java.Local;
import dev.ts2java.translator.java.Value;
import dev.ts2java.translator.plan.CodePlan;
import dev.ts2java.translator.plan.JavaClass;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.SchemaPlan;
import dev.ts2java.translator.plan.Signature;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/** Writes the schemas of a module as constants, in chains of calls that read like their source. */
final class SchemaConstants extends ExpressionPart {
  /** Past this many calls, a class's initializer may not fit in one method. */
  private static final int CALLS = 3000;

  private static final JavaType RULES = Java.type(Rules.class);

  private final SchemaPlan schemas;
  private final Map<Dialect, Value> libraries = new EnumMap<>(Dialect.class);
  private final Set<String> taken = new HashSet<>();
  private Map<String, Integer> functions = Map.of();

  SchemaConstants(Frame frame) {
    super(frame);
    this.schemas = plan.plan().schemas();
  }

  List<JavaMember> of(List<SchemaCode> all) {
    taken.addAll(frame.program.statics.namesIn(frame.owner));
    taken.addAll(frame.program.locks.namesIn(frame.owner));
    taken.addAll(schemas.namesIn(frame.owner.id()));
    List<JavaMember> fields = new ArrayList<>();
    List<Argument> parts = new ArrayList<>();
    all.forEach(it -> it.rules().forEach(parts::add));
    for (Argument part : parts) {
      if (part instanceof Argument.Start it && !libraries.containsKey(it.dialect())) {
        fields.add(library(it.dialect()));
      }
    }
    boolean apart = parts.stream().filter(Argument.Rules.class::isInstance).count() > CALLS;
    for (SchemaCode schema : all) {
      Untranslatable.reporting(
              schema.span(), frame.program.diagnostics, () -> constant(schema, apart))
          .ifPresent(fields::addAll);
    }
    return fields;
  }

  /** It has the short name that the library's own users give it. */
  private JavaMember library(Dialect dialect) {
    String usual =
        switch (dialect) {
          case ZOD, ZOD3 -> "z";
          case VALIBOT -> "v";
          case TYPE_BOX -> "t";
          case CLASS_VALIDATOR -> "with";
        };
    String name = usual;
    for (int i = 2; !taken.add(name); i++) {
      name = usual + i;
    }
    boolean decorates = dialect == Dialect.CLASS_VALIDATOR;
    JavaType type = Java.type(decorates ? Decorators.class : Library.class);
    libraries.put(dialect, Java.constant(type, frame.homeOf(frame.owner), name));
    return new JavaMember.Field(
        JavaMember.Heading.of(Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL),
        name,
        type,
        Java.classOf(type).call(Effect.READS, type, decorates ? "none" : methodOf(dialect)));
  }

  private static String methodOf(Enum<?> constant) {
    return Pattern.compile("_(.)")
        .matcher(constant.name().toLowerCase(Locale.ROOT))
        .replaceAll(it -> it.group(1).toUpperCase(Locale.ROOT));
  }

  private List<JavaMember> constant(SchemaCode schema, boolean apart) {
    functions = schema.functions();
    String name = schemas.get(schema.id()).name();
    JavaType type = frame.program.typeOf(schema);
    Value chain =
        type == null
            ? chain(schema.rules())
            : then(
                chain(schema.rules()),
                "as",
                List.of(token(type.arguments().get(0))),
                JavaExpr.Wrap.AUTO);
    JavaType declared = Objects.requireNonNullElse(type, RULES);
    JavaMember.Heading own =
        JavaMember.Heading.of(Modifier.STATIC, Modifier.FINAL).with(schema.doc());
    JavaMember.Heading heading =
        schema.exported() || frame.program.spansPackages ? own.with(Modifier.PUBLIC) : own;
    String method = "define" + name;
    return !apart
        ? List.of(new JavaMember.Field(heading, name, declared, chain))
        : List.of(
            new JavaMember.Field(
                heading,
                name,
                declared,
                frame.homeOf(frame.owner).call(Effect.READS, declared, method)),
            new JavaMember.Method(
                JavaMember.Heading.of(Modifier.PRIVATE, Modifier.STATIC),
                declared,
                method,
                List.of(),
                List.of(new JavaStmt.Return(chain))));
  }

  /** Null for one that only serves inside other schemas. */
  private static Value then(
      Value receiver, String method, List<Value> arguments, JavaExpr.Wrap wrap) {
    return Value.of(RULES, new JavaExpr.Call(receiver, method, arguments, Effect.READS).with(wrap));
  }

  private static Value supplied(Value value) {
    return Java.lambda(List.of(), List.of(new JavaStmt.Return(value)));
  }

  private static Value referenceTo(CodePlan.Placed function) {
    return Value.of(
        Value.ANY,
        new JavaExpr.MethodRef(
            Java.classOf(function.module().type()), function.signature().name()));
  }

  /** A class where that says all of a type, and else a token that keeps its arguments. */
  private static Value token(JavaType type) {
    JavaType boxed = type.boxed();
    return boxed.arguments().isEmpty() && !boxed.mayBeNull()
        ? Java.classLiteral(boxed)
        : Value.of(Value.ANY, new JavaExpr.Anonymous(Java.type(TypeOf.class, boxed), List.of()));
  }

  private Value chain(Argument.Rules rules) {
    if (rules instanceof Argument.Reference it) {
      return reference(it.schema(), false);
    } else if (rules instanceof Argument.Start it) {
      Value library = Objects.requireNonNull(libraries.get(it.dialect()));
      if (it.rule() == Rule.DECORATED) {
        return Java.callStatic(
            Effect.READS, RULES, Decorated.class, "named", SchemaData.of(it.arguments().get(0)));
      } else if (it.rule() == Rule.UNDECORATED) {
        return library;
      } else if (it.rule() != Rule.LAZY) {
        return call(library, it.rule(), it.arguments(), true);
      }
      Argument.Rules target = (Argument.Rules) it.arguments().get(0);
      return then(
          library,
          "lazy",
          List.of(
              supplied(
                  target instanceof Argument.Reference named
                      ? reference(named.schema(), true)
                      : chain(target))),
          JavaExpr.Wrap.ATTACHED);
    }
    Deque<Argument.Then> steps = new ArrayDeque<>();
    Argument.Rules first = rules;
    for (; first instanceof Argument.Then it; first = it.before()) {
      steps.push(it);
    }
    Value chain = chain(first);
    for (Argument.Then step : steps) {
      if (step.rule() == Rule.DECORATOR) {
        chain = decorator(chain, step);
      } else if (step.rule() != Rule.UNWRITTEN) {
        chain =
            call(
                chain,
                step.rule(),
                step.arguments(),
                step.rule().effect() == Rule.Effect.MODIFIES || step.rule() == Rule.COERCE);
      }
    }
    return chain;
  }

  /** A class is named through a lambda, as in {@code @Type}, so classes can name each other. */
  private Value decorator(Value receiver, Argument.Then step) {
    List<Argument> arguments = step.arguments();
    String method = String.valueOf(((Argument.Literal) arguments.get(0)).value());
    boolean takesMany =
        List.of("isIn", "isNotIn", "isEnum", "arrayContains", "arrayNotContains", "validate")
            .contains(method);
    List<Value> written = new ArrayList<>();
    for (Argument argument : arguments.subList(1, arguments.size())) {
      if (argument instanceof Argument.Reference it) {
        written.add(supplied(reference(it.schema(), true)));
      } else if (argument instanceof Argument.Code it && it.use() == Argument.Use.CALLBACK) {
        written.add(referenceTo(placed(it)));
      } else if (argument instanceof Argument.Entries it && !method.equals("initially")) {
        written.add(SchemaData.map(it));
      } else {
        written.add(argument(argument, takesMany ? Rule.ONE_OF : Rule.DECORATOR));
      }
    }
    return then(
        receiver,
        method,
        written,
        List.of("each", "message", "onlyIf").contains(method)
            ? JavaExpr.Wrap.ATTACHED
            : JavaExpr.Wrap.AUTO);
  }

  /** Java lets an initializer name its own field, or a later one, only through the class. */
  private Value reference(int schema, boolean qualified) {
    SchemaPlan.Field field = schemas.get(schema);
    JavaClass home = plan.plan().get(field.module());
    return Java.constant(
        RULES, qualified ? Java.classOf(home.type()) : frame.homeOf(home), field.name());
  }

  private Value call(Value receiver, Rule rule, List<Argument> arguments, boolean attached) {
    List<Value> written = new ArrayList<>();
    String method = methodOf(rule);
    for (Argument argument : arguments) {
      if (argument instanceof Argument.Code it && it.use() == Argument.Use.CALLBACK) {
        CodePlan.Placed function = placed(it);
        if (rule != Rule.MESSAGE) {
          JavaType taken = function.signature().parameters().get(0);
          written.add(token(taken.arguments().isEmpty() ? Java.raw(taken) : taken));
        }
        written.add(callback(rule, function));
        method += rule == Rule.PREPROCESS && function.signature().required() > 1 ? "Checking" : "";
      } else {
        written.add(argument(argument, rule));
      }
    }
    return then(
        receiver,
        method,
        written,
        rule == Rule.FIELD
            ? JavaExpr.Wrap.OWN_LINE
            : attached ? JavaExpr.Wrap.ATTACHED : JavaExpr.Wrap.AUTO);
  }

  private CodePlan.Placed placed(Argument.Code function) {
    return frame.program.placed(Objects.requireNonNull(functions.get(function.key())));
  }

  /** A refinement passes by the truth of its result, and one that gives nothing gives undefined. */
  private Value callback(Rule rule, CodePlan.Placed function) {
    Signature signature = function.signature();
    JavaType result = signature.result();
    boolean givesNothing = result == null || result.base() == JavaType.Library.THROWN;
    if (rule == Rule.SUPER_REFINE
        || (result != null
            && !givesNothing
            && (rule != Rule.REFINE || result.equals(Value.BOOLEAN))
            && result.state() != JavaType.NullState.NULLABLE_OPTIONAL)) {
      return referenceTo(function);
    }
    List<Local> parameters =
        Stream.of("value", "issues")
            .limit(signature.required() > 1 ? 2 : 1)
            .map(it -> Local.temporary(it, Value.ANY))
            .toList();
    Value call =
        frame
            .homeOf(function.module())
            .call(
                Effect.WRITES,
                Value.ANY,
                signature.name(),
                parameters.stream().map(Local::read).toList());
    return Java.lambda(
        parameters,
        givesNothing
            ? List.of(
                new JavaStmt.Evaluate(call),
                new JavaStmt.Return(
                    rule == Rule.REFINE
                        ? Value.constant(false)
                        : SchemaData.of(new Argument.Undefined())))
            : List.of(
                new JavaStmt.Return(
                    rule == Rule.REFINE
                        ? Java.callStatic(Value.BOOLEAN, Js.class, "truthy", call)
                        : Java.callStatic(Value.ANY, Optional.class, "ofNullable", call))));
  }

  private Value argument(Argument argument, Rule rule) {
    if (argument instanceof Argument.Rules it) {
      return chain(it);
    } else if (argument instanceof Argument.Code it) {
      CodePlan.Placed function = placed(it);
      return it.use() == Argument.Use.VALUE
          ? frame
              .homeOf(function.module())
              .call(Effect.WRITES, Value.ANY, function.signature().name())
          : Java.callStatic(
              Effect.READS, Value.ANY, Library.class, "computed", referenceTo(function));
    }
    return argument instanceof Argument.Literal it && it.value() == null && takesMany(rule)
        ? Java.cast(Value.ANY, Value.NULL)
        : SchemaData.of(argument);
  }

  private static boolean takesMany(Rule rule) {
    return rule == Rule.ONE_OF || rule == Rule.VALUES || rule == Rule.NOT_VALUES;
  }
}
