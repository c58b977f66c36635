package dev.ts2java.translator.emit.code;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.ts2java.frontend.diagnostics.Untranslatable;
import dev.ts2java.frontend.ir.Argument;
import dev.ts2java.frontend.ir.DataType;
import dev.ts2java.frontend.ir.Dialect;
import dev.ts2java.frontend.ir.Rule;
import dev.ts2java.frontend.ir.SchemaCode;
import dev.ts2java.frontend.ir.TypeUse;
import dev.ts2java.runtime.js.Js;
import dev.ts2java.runtime.js.JsRegExp;
import dev.ts2java.runtime.js.Json;
import dev.ts2java.runtime.schema.Decorated;
import dev.ts2java.runtime.schema.Decorators;
import dev.ts2java.runtime.schema.Library;
import dev.ts2java.runtime.schema.Rules;
import dev.ts2java.runtime.schema.TypeOf;
import dev.ts2java.translator.emit.Javadoc;
import dev.ts2java.translator.emit.Literals;
import dev.ts2java.translator.plan.CodePlan;
import dev.ts2java.translator.plan.JavaClass;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.SchemaPlan;
import dev.ts2java.translator.plan.Signature;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** Writes the schemas of a module as constants, in chains of calls that read like their source. */
final class SchemaEmitter {
  /** Past this many calls, a class's initializer may not fit in one method. */
  private static final int CALLS = 3000;

  private final Frame frame;
  private final SchemaPlan schemas;
  private final Map<Dialect, String> libraries = new EnumMap<>(Dialect.class);
  private Map<String, Integer> functions = Map.of();

  SchemaEmitter(Frame frame) {
    this.frame = frame;
    this.schemas = frame.plan.plan().schemas();
  }

  void addTo(TypeSpec.Builder spec, List<SchemaCode> all) {
    List<Argument> parts = new ArrayList<>();
    all.forEach(it -> it.rules().forEach(parts::add));
    for (Argument part : parts) {
      if (part instanceof Argument.Start it && !libraries.containsKey(it.dialect())) {
        spec.addField(library(it.dialect()));
      }
    }
    boolean apart = parts.stream().filter(Argument.Rules.class::isInstance).count() > CALLS;
    for (SchemaCode schema : all) {
      Untranslatable.reporting(
          schema.span(), frame.program.diagnostics, () -> add(spec, schema, apart));
    }
  }

  /** It has the short name that the library's own users give it. */
  private FieldSpec library(Dialect dialect) {
    String name =
        frame.name(
            switch (dialect) {
              case ZOD, ZOD3 -> "z";
              case VALIBOT -> "v";
              case TYPE_BOX -> "t";
              case CLASS_VALIDATOR -> "with";
            });
    libraries.put(dialect, name);
    boolean decorates = dialect == Dialect.CLASS_VALIDATOR;
    Class<?> type = decorates ? Decorators.class : Library.class;
    return FieldSpec.builder(
            frame.scope.name(type), name, Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
        .initializer(frame.code("$T.$L()", type, decorates ? "none" : methodOf(dialect)))
        .build();
  }

  private static String methodOf(Enum<?> constant) {
    return Pattern.compile("_(.)")
        .matcher(constant.name().toLowerCase(Locale.ROOT))
        .replaceAll(it -> it.group(1).toUpperCase(Locale.ROOT));
  }

  private TypeSpec.Builder add(TypeSpec.Builder spec, SchemaCode schema, boolean apart) {
    functions = schema.functions();
    String name = schemas.get(schema.id()).name();
    JavaType type = typeOf(schema, frame.plan);
    CallChain chain = chain(schema.rules());
    if (type != null) {
      chain = chain.then("as", List.of(CallChain.of(token(type.arguments().get(0)))), false);
    }
    TypeName declared = type == null ? frame.scope.name(Rules.class) : frame.scope.type(type);
    FieldSpec.Builder field = FieldSpec.builder(declared, name, Modifier.STATIC, Modifier.FINAL);
    if (schema.exported() || frame.program.spansPackages) {
      field.addModifiers(Modifier.PUBLIC);
    }
    Javadoc.of(schema.doc(), List.of(), frame.scope).ifPresent(field::addJavadoc);
    if (!apart) {
      int start =
          field.build().toString().lines().reduce((first, last) -> last).orElse("").length();
      return spec.addField(field.initializer(chain.after(start + " = ".length(), 2)).build());
    }
    String method = "define" + name;
    return spec.addField(field.initializer("$L()", method).build())
        .addMethod(
            MethodSpec.methodBuilder(method)
                .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
                .returns(declared)
                .addCode("return $L;\n", chain.after("    return ".length(), 4))
                .build());
  }

  /** Null for one that only serves inside other schemas. */
  static @Nullable JavaType typeOf(SchemaCode schema, CodePlan plan) {
    TypeUse output = schema.type();
    return output == null
        ? null
        : plan.of(new DataType.Parsing(DataType.ParsingKind.SCHEMA, output));
  }

  /** A class where that says all of a type, and else a token that keeps its arguments. */
  private CodeBlock token(JavaType type) {
    JavaType boxed = type.boxed();
    return boxed.arguments().isEmpty() && !boxed.mayBeNull()
        ? frame.code("$T.class", JavaType.of(boxed.base()))
        : frame.code("new $T<$T>() {}", TypeOf.class, boxed);
  }

  private CallChain chain(Argument.Rules rules) {
    if (rules instanceof Argument.Reference it) {
      return CallChain.of(reference(it.schema(), false));
    } else if (rules instanceof Argument.Start it) {
      CallChain library = CallChain.of(CodeBlock.of("$L", libraries.get(it.dialect())));
      if (it.rule() == Rule.DECORATED) {
        return CallChain.of(
            frame.code("$T.named($L)", Decorated.class, data(it.arguments().get(0))));
      } else if (it.rule() == Rule.UNDECORATED) {
        return library;
      } else if (it.rule() != Rule.LAZY) {
        return call(library, it.rule(), it.arguments(), true);
      }
      Argument.Rules target = (Argument.Rules) it.arguments().get(0);
      CallChain later =
          target instanceof Argument.Reference named
              ? CallChain.of(reference(named.schema(), true))
              : chain(target);
      return library.then("lazy", List.of(later.supplied()), true);
    }
    Deque<Argument.Then> steps = new ArrayDeque<>();
    Argument.Rules first = rules;
    for (; first instanceof Argument.Then it; first = it.before()) {
      steps.push(it);
    }
    CallChain chain = chain(first);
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
  private CallChain decorator(CallChain receiver, Argument.Then step) {
    List<Argument> arguments = step.arguments();
    String method = String.valueOf(((Argument.Literal) arguments.get(0)).value());
    boolean takesMany = method.matches("is(Not)?In|isEnum|array(Not)?Contains|validate");
    List<CallChain> written = new ArrayList<>();
    for (Argument argument : arguments.subList(1, arguments.size())) {
      if (argument instanceof Argument.Reference it) {
        written.add(CallChain.of(reference(it.schema(), true)).supplied());
      } else if (argument instanceof Argument.Code it && it.use() == Argument.Use.CALLBACK) {
        CodePlan.Placed function = placed(it);
        written.add(
            CallChain.of(
                frame.code(
                    "$T::$L",
                    frame.scope.name(function.module().name()),
                    function.signature().name())));
      } else if (argument instanceof Argument.Entries it && !method.equals("initially")) {
        written.add(CallChain.of(options(it)));
      } else {
        written.add(argument(argument, takesMany ? Rule.ONE_OF : Rule.DECORATOR));
      }
    }
    return receiver.then(
        method,
        written,
        (step.before() instanceof Argument.Start first && first.rule() == Rule.UNDECORATED)
            || method.matches("each|message|onlyIf"));
  }

  private CodeBlock options(Argument.Entries options) {
    List<CodeBlock> parts = new ArrayList<>();
    boolean many = options.entries().size() > 10;
    options
        .entries()
        .forEach(
            (key, value) ->
                parts.addAll(
                    many
                        ? List.of(
                            frame.code("$T.entry($L, $L)", Map.class, literal(key), data(value)))
                        : List.of(literal(key), data(value))));
    return frame.code(many ? "$T.ofEntries($L)" : "$T.of($L)", Map.class, parts);
  }

  /** Java lets an initializer name its own field, or a later one, only through the class. */
  private CodeBlock reference(int schema, boolean qualified) {
    SchemaPlan.Field field = schemas.get(schema);
    JavaClass home = frame.plan.plan().get(field.module());
    return qualified
        ? frame.code("$T.$L", frame.scope.name(home.name()), field.name())
        : frame.code("$L$L", frame.calls.homeOf(home), field.name());
  }

  private CallChain call(
      CallChain receiver, Rule rule, List<Argument> arguments, boolean attached) {
    List<CallChain> written = new ArrayList<>();
    String method = methodOf(rule);
    for (Argument argument : arguments) {
      if (argument instanceof Argument.Code it && it.use() == Argument.Use.CALLBACK) {
        CodePlan.Placed function = placed(it);
        List<JavaType> parameters = function.signature().parameters();
        if (rule != Rule.MESSAGE) {
          JavaType taken = parameters.get(0);
          written.add(
              CallChain.of(token(taken.arguments().isEmpty() ? JavaType.of(taken.base()) : taken)));
        }
        written.add(CallChain.of(callback(rule, function)));
        method += rule == Rule.PREPROCESS && function.signature().required() > 1 ? "Checking" : "";
      } else {
        written.add(argument(argument, rule));
      }
    }
    CallChain chain = receiver.then(method, written, attached);
    return rule == Rule.FIELD ? chain.spread() : chain;
  }

  private CodePlan.Placed placed(Argument.Code function) {
    CodePlan.Placed placed =
        frame.plan.function(Objects.requireNonNull(functions.get(function.key())));
    if (placed == null) {
      throw Untranslatable.again();
    }
    return placed;
  }

  /** A refinement passes by the truth of its result, and one that gives nothing gives undefined. */
  private CodeBlock callback(Rule rule, CodePlan.Placed function) {
    Signature signature = function.signature();
    JavaType result = signature.result();
    CodeBlock method =
        frame.code(
            "$T::$L",
            frame.scope.name(frame.plan.plan().get(function.module().id()).name()),
            signature.name());
    if (rule == Rule.SUPER_REFINE
        || (result != null
            && result.base() != JavaType.Library.THROWN
            && (rule != Rule.REFINE || result.equals(Value.BOOLEAN))
            && result.state() != JavaType.NullState.NULLABLE_OPTIONAL)) {
      return method;
    }
    String parameters = signature.required() > 1 ? "value, issues" : "value";
    CodeBlock call =
        frame.code("$L$L($L)", frame.calls.homeOf(function.module()), signature.name(), parameters);
    String head = signature.required() > 1 ? "(" + parameters + ")" : parameters;
    if (result == null || result.base() == JavaType.Library.THROWN) {
      return frame.code(
          "$L -> { $L; return $L; }",
          head,
          call,
          rule == Rule.REFINE ? "false" : frame.code("$T.UNDEFINED", Library.class));
    }
    return rule == Rule.REFINE
        ? frame.code("$L -> $T.truthy($L)", head, Js.class, call)
        : frame.code("$L -> $T.ofNullable($L)", head, Optional.class, call);
  }

  private CallChain argument(Argument argument, Rule rule) {
    if (argument instanceof Argument.Rules it) {
      return chain(it);
    } else if (argument instanceof Argument.Code it) {
      CodePlan.Placed function = placed(it);
      String name = function.signature().name();
      return CallChain.of(
          it.use() == Argument.Use.VALUE
              ? frame.code("$L$L()", frame.calls.homeOf(function.module()), name)
              : frame.code(
                  "$T.computed($T::$L)",
                  Library.class,
                  frame.scope.name(function.module().name()),
                  name));
    } else if (argument instanceof Argument.Literal it && it.value() == null && takesMany(rule)) {
      return CallChain.of(frame.code("($T) null", Value.ANY));
    }
    return CallChain.of(data(argument));
  }

  private static boolean takesMany(Rule rule) {
    return rule == Rule.ONE_OF || rule == Rule.VALUES || rule == Rule.NOT_VALUES;
  }

  private CodeBlock data(Argument argument) {
    if (argument instanceof Argument.Literal it) {
      return literal(it.value());
    } else if (argument instanceof Argument.Regex it) {
      return frame.code(
          "$T.of($L, $L)",
          JsRegExp.class,
          Literals.quote(it.pattern()),
          Literals.quote(it.flags()));
    } else if (argument instanceof Argument.Undefined) {
      return frame.code("$T.UNDEFINED", Library.class);
    } else if (!fitsFactories(argument)) {
      return frame.code("$T.json($L)", Library.class, Literals.quote(json(argument)));
    } else if (argument instanceof Argument.Items it) {
      return frame.code("$T.of($L)", List.class, it.items().stream().map(this::data).toList());
    }
    List<CodeBlock> parts = new ArrayList<>();
    ((Argument.Entries) argument)
        .entries()
        .forEach((key, value) -> parts.addAll(List.of(literal(key), data(value))));
    return frame.code("$T.of($L)", Map.class, parts);
  }

  private CodeBlock literal(@Nullable Object value) {
    if (value instanceof BigInteger it) {
      return frame.code("new $T($L)", BigInteger.class, Literals.quote(it.toString()));
    } else if (value instanceof Double it && it.isNaN()) {
      return frame.code("$T.NaN", Double.class);
    }
    return value == null ? CodeBlock.of("null") : Literals.of(value, Value.DOUBLE);
  }

  /**
   * {@code List.of} and {@code Map.of} take no null, and the latter forgets the order of its keys.
   */
  private static boolean fitsFactories(Argument argument) {
    if (argument instanceof Argument.Items it) {
      return it.items().stream().allMatch(SchemaEmitter::fitsFactories);
    } else if (argument instanceof Argument.Entries it) {
      return (it.entries().size() < 2 || !isJson(argument))
          && it.entries().values().stream().allMatch(SchemaEmitter::fitsFactories);
    }
    return !(argument instanceof Argument.Literal it && it.value() == null);
  }

  private static boolean isJson(Argument argument) {
    List<Argument> parts = new ArrayList<>();
    argument.forEach(parts::add);
    return parts.stream()
        .noneMatch(
            it ->
                it instanceof Argument.Regex
                    || (it instanceof Argument.Literal each && each.value() instanceof BigInteger));
  }

  private static String json(Argument argument) {
    if (argument instanceof Argument.Items it) {
      return it.items().stream()
          .map(SchemaEmitter::json)
          .collect(Collectors.joining(", ", "[", "]"));
    } else if (argument instanceof Argument.Entries it) {
      return it.entries().entrySet().stream()
          .filter(entry -> !(entry.getValue() instanceof Argument.Undefined))
          .map(entry -> Json.stringify(entry.getKey()) + ": " + json(entry.getValue()))
          .collect(Collectors.joining(", ", "{", "}"));
    }
    return argument instanceof Argument.Literal it
        ? String.valueOf(Json.stringify(it.value()))
        : "null";
  }
}
