package dev.ts2java.frontend.schema.read;

import dev.ts2java.frontend.schema.Decorator;
import dev.ts2java.frontend.schema.SchemaRefusal;
import dev.ts2java.frontend.schema.Value;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Nodes;
import dev.ts2java.frontend.syntax.tree.Routine;
import dev.ts2java.frontend.syntax.tree.TypeNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;

/** Reads the built-in decorators of class-validator. */
final class DecoratorChecks {
  private static final Set<String> PLAIN =
      words(
          "IsOptional Allow IsDefined ValidateNested IsEmpty IsNotEmpty IsString IsBoolean IsObject"
              + " IsInt IsPositive IsNegative IsDate IsArray ArrayNotEmpty IsAscii IsLowercase"
              + " IsUppercase IsBooleanString IsHexadecimal IsHexColor IsMongoId IsEthereumAddress"
              + " IsJSON IsJWT IsPort IsSemVer IsMilitaryTime IsRFC3339 IsTimeZone IsISO31661Alpha2"
              + " IsISO31661Alpha3 IsISO4217CurrencyCode IsLatLong IsLatitude IsLongitude");

  /** Those that take options of their own, and the ones of these that the runtime has. */
  private static final Map<String, Set<String>> OPTIONS =
      Map.ofEntries(
          Map.entry("IsNumber", words("allowNaN allowInfinity maxDecimalPlaces")),
          Map.entry("IsNotEmptyObject", words("nullable")),
          Map.entry(
              "IsEmail",
              words(
                  "allow_utf8_local_part require_tld allow_ip_domain allow_underscores"
                      + " ignore_max_length host_blacklist host_whitelist")),
          Map.entry(
              "IsUrl",
              words(
                  "protocols require_tld require_protocol require_host require_port"
                      + " require_valid_protocol allow_underscores host_whitelist host_blacklist"
                      + " allow_trailing_dot disallow_auth allow_protocol_relative_urls"
                      + " allow_fragments allow_query_components validate_length max_allowed_length")),
          Map.entry(
              "IsFQDN",
              words(
                  "require_tld allow_underscores allow_trailing_dot allow_numeric_tld"
                      + " allow_wildcard ignore_max_length")),
          Map.entry("IsDateString", words("strict strictSeparator")),
          Map.entry("IsISO8601", words("strict strictSeparator")),
          Map.entry("IsNumberString", words("no_symbols")),
          Map.entry("IsDecimal", words("force_decimal decimal_digits")),
          Map.entry("IsBase64", words("urlSafe padding")),
          Map.entry(
              "IsStrongPassword",
              words("minLength minLowercase minUppercase minNumbers minSymbols")));

  /** Options that say what is so anyway. */
  private static final Map<String, Object> USUAL =
      Map.of(
          "locale", "en-US",
          "allow_display_name", false,
          "require_display_name", false,
          "domain_specific_validation", false,
          "returnScore", false);

  private static final Pattern ACRONYM = Pattern.compile("(?<=[A-Z])[A-Z]+");

  private final Call call;

  DecoratorChecks(Call call) {
    this.call = call;
  }

  private static Set<String> words(String text) {
    return Set.of(text.split(" "));
  }

  Decorator.Check read() {
    if (PLAIN.contains(call.name)) {
      return check(0);
    } else if (OPTIONS.containsKey(call.name)) {
      return check(1, settings(Objects.requireNonNull(OPTIONS.get(call.name))));
    }
    Value first = call.get(0);
    return switch (call.name) {
      case "Min",
          "Max",
          "IsDivisibleBy",
          "MinLength",
          "MaxLength",
          "ArrayMinSize",
          "ArrayMaxSize" ->
          check(1, number(0));
      case "Length", "IsByteLength" ->
          call.has(1) ? check(2, number(0), number(1)) : check(2, number(0));
      case "Contains", "NotContains" -> check(1, new Value.Constant(call.text(first)));
      case "Equals", "NotEquals" -> check(1, call.choices(new Value.Items(List.of(first))).get(0));
      case "IsIn", "IsNotIn", "ArrayContains", "ArrayNotContains" ->
          check(1, call.choices(new Value.Items(call.items(first))));
      case "IsEnum" -> check(1, call.choices(first));
      case "MinDate", "MaxDate" -> check(1, call.callback(first));
      case "ValidateIf" -> check(1, function(call, first));
      case "ArrayUnique" ->
          first instanceof Value.Closure ? check(1, function(call, first)) : check(0);
      case "Matches" -> matches(first);
      case "IsUUID", "IsIP" -> check(1, versions(first));
      case "IsAlpha", "IsAlphanumeric" -> {
        if (call.has(0) && !call.text(first).startsWith("en-")) {
          throw unsupported(call, "The locale of '@" + call.name + "'");
        }
        yield check(1);
      }
      default -> throw unsupported(call, "The decorator '@" + call.name + "'");
    };
  }

  static SchemaRefusal unsupported(Call call, String what) {
    return new SchemaRefusal(
        call.span(),
        what,
        "Say the same with @Matches, or with a constraint of your own under @Validate.");
  }

  private Value number(int position) {
    Value value = call.get(position);
    return value instanceof Value.Unknown ? value : call.number(value);
  }

  private List<Value> versions(Value given) {
    List<Value> all =
        given instanceof Value.Nothing
            ? List.of()
            : call.choices(given instanceof Value.Items ? given : new Value.Items(List.of(given)));
    return all.stream().<Value>map(it -> new Value.Constant(ConstantOperators.text(it))).toList();
  }

  private Decorator.Check matches(Value pattern) {
    boolean hasFlags = call.count() > 2 || call.get(1) instanceof Value.Constant;
    Value.Regex regex =
        pattern instanceof Value.Constant
            ? new Value.Regex(
                call.text(pattern), hasFlags && call.has(1) ? call.text(call.get(1)) : "")
            : call.regex(pattern);
    Value source = new Value.Constant(regex.pattern());
    Decorator.Check check =
        check(
            hasFlags ? 2 : 1,
            regex.flags().isEmpty()
                ? List.of(source)
                : List.of(source, new Value.Constant(regex.flags())));
    // A message quotes the pattern as it was written, with slashes or without.
    return pattern instanceof Value.Constant
        ? new Decorator.Check(
            check.span(),
            check.group(),
            "matchesSource",
            List.of(source, new Value.Constant(regex.flags())),
            check.options())
        : check;
  }

  private List<Value> settings(Set<String> known) {
    Map<String, Value.Entry> entries = new LinkedHashMap<>();
    call.options(0)
        .forEach(
            (name, value) -> {
              if (!value.isData() || value == Value.Nothing.NULL) {
                throw call.notKnown(value, "an option");
              } else if (known.contains(name)) {
                entries.put(name, new Value.Entry(call.span(), null, value));
              } else if (!(value instanceof Value.Constant it
                  && it.value().equals(USUAL.get(name)))) {
                throw unsupported(call, "The option '" + name + "' of '@" + call.name + "'");
              }
            });
    return entries.isEmpty() ? List.of() : List.of(new Value.Entries(entries));
  }

  private Decorator.Check check(int options, Value... arguments) {
    return check(options, List.of(arguments));
  }

  /** The options that all decorators share are at a position after its own arguments. */
  private Decorator.Check check(int options, List<Value> arguments) {
    Decorator.Group group =
        switch (call.name) {
          case "IsOptional", "ValidateIf" -> Decorator.Group.CONDITION;
          case "Allow" -> Decorator.Group.ALLOWED;
          case "IsDefined" -> Decorator.Group.DEFINED;
          case "ValidateNested" -> Decorator.Group.NESTED;
          default -> Decorator.Group.CONSTRAINT;
        };
    String camel = ACRONYM.matcher(call.name).replaceAll(it -> it.group().toLowerCase(Locale.ROOT));
    String method =
        camel.equals("Equals")
            ? "isEqualTo"
            : camel.substring(0, 1).toLowerCase(Locale.ROOT) + camel.substring(1);
    Map<String, Value> shared = shared(call, call.get(options));
    boolean reports = group != Decorator.Group.CONDITION && group != Decorator.Group.ALLOWED;
    return new Decorator.Check(call.span(), group, method, arguments, reports ? shared : Map.of());
  }

  /** The library's {@code ValidationOptions}, by the runtime's names for them. */
  static Map<String, Value> shared(Call call, Value given) {
    Map<String, Value> options = DecoratorReader.optionsOf(call, given);
    Map<String, Value> shared = new LinkedHashMap<>();
    if (DecoratorReader.isOn(call, options, "each")) {
      shared.put("each", Value.Nothing.UNDEFINED);
    }
    Value message = options.get("message");
    if (message != null && !message.equals(new Value.Constant(""))) {
      shared.put("message", message instanceof Value.Constant ? message : call.callback(message));
    }
    Value condition = options.get("validateIf");
    if (condition != null) {
      shared.put("onlyIf", function(call, condition));
    }
    return shared;
  }

  /** A function of the program's own, which becomes a Java method. */
  static Value.Closure function(Call call, Value value) {
    if (!(call.callback(value) instanceof Value.Closure function)) {
      throw call.notKnown(value, "a function");
    }
    Routine routine = function.routine();
    if (routine.signature().result() instanceof TypeNode.Reference it
        && it.name().get(0).text().equals("Promise")) {
      throw call.asynchronous();
    } else if (Nodes.contains(routine.node(), Expression.This.class::isInstance, it -> true)) {
      throw new SchemaRefusal(
          routine.node().span(),
          "A rule that uses 'this'",
          "Take what it needs from its parameters, or check the value after parsing.");
    }
    return function;
  }
}
