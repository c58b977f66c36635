package dev.ts2java.runtime.schema;

import dev.ts2java.runtime.js.Js;
import dev.ts2java.runtime.js.JsNumbers;
import dev.ts2java.runtime.js.JsRegExp;
import dev.ts2java.runtime.schema.internal.Preset;
import dev.ts2java.runtime.schema.internal.decorated.Addresses;
import dev.ts2java.runtime.schema.internal.decorated.ClassNode;
import dev.ts2java.runtime.schema.internal.decorated.Constraint;
import dev.ts2java.runtime.schema.internal.decorated.Constraints;
import dev.ts2java.runtime.schema.internal.decorated.Iso8601;
import dev.ts2java.runtime.schema.internal.decorated.Property;
import dev.ts2java.runtime.schema.internal.decorated.Registers;
import dev.ts2java.runtime.schema.internal.decorated.Settings;
import dev.ts2java.runtime.schema.internal.decorated.Texts;
import dev.ts2java.runtime.schema.internal.format.Ascii;
import dev.ts2java.runtime.schema.internal.format.Encoded;
import dev.ts2java.runtime.schema.internal.value.Values;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The decorators of one property of a {@link Decorated} class, in the order of the source. Each
 * method gives new decorators, and means what the one of its name means in class-validator or
 * class-transformer, with the same options. Callbacks get untyped values, as they do there.
 */
public final class Decorators {
  private static final Decorators NONE = new Decorators(Property.PLAIN);

  private final Property property;

  private Decorators(Property property) {
    this.property = property;
  }

  public static Decorators none() {
    return NONE;
  }

  // The initializer, and class-transformer

  /** The initializer, which may be what {@link Library#computed} or {@link Library#json} gives. */
  public Decorators initially(@Nullable Object value) {
    return with(new Property.Initial(Preset.of(value)));
  }

  /** An initializer that is a new instance of a decorated class. */
  public Decorators initiallyNew(Supplier<Schema<?>> type) {
    return initially(new Preset(() -> classOf(type).fresh(), false));
  }

  public Decorators type(Supplier<Schema<?>> type) {
    return with(new Property.OfClass(() -> classOf(type)));
  }

  /** The property that chooses among the subtypes, and whether their constraints see it. */
  public Decorators discriminator(String name, boolean keep) {
    return with(new Property.Discriminator(name, keep));
  }

  public Decorators subType(String name, Supplier<Schema<?>> type) {
    return with(new Property.Subtype(name, () -> classOf(type)));
  }

  public Decorators typeNumber() {
    return with(new Property.Coercion(Js::number));
  }

  public Decorators typeString() {
    return with(new Property.Coercion(Js::string));
  }

  public Decorators typeBoolean() {
    return with(new Property.Coercion(Js::truthy));
  }

  public Decorators typeDate() {
    return with(new Property.Coercion(Constraints::toDate));
  }

  public Decorators transform(Function<@Nullable Object, ? extends @Nullable Object> function) {
    return transform((value, object) -> function.apply(value));
  }

  /** The function takes the value, and the object that it was read from. */
  public Decorators transform(
      BiFunction<@Nullable Object, Object, ? extends @Nullable Object> function) {
    return with(new Property.Transform(function));
  }

  public Decorators expose() {
    return with(new Property.Exposed(null));
  }

  public Decorators expose(String name) {
    return with(new Property.Exposed(name));
  }

  /** The property is not read. Whether it is written is for its Java class to say. */
  public Decorators exclude() {
    return with(new Property.Excluded());
  }

  // Conditions, and the options of the constraint just before

  public Decorators isOptional() {
    return with(new Property.Condition((object, value) -> !Js.isNothing(value)));
  }

  /** Lets the property be left out, but checks a null. */
  public Decorators validateIfDefined() {
    return with(new Property.Condition((object, value) -> !Js.isUndefined(value)));
  }

  /** The condition takes the object and the value. */
  public Decorators validateIf(
      BiFunction<Object, @Nullable Object, ? extends @Nullable Object> condition) {
    return with(
        new Property.Condition((object, value) -> Js.truthy(condition.apply(object, value))));
  }

  public Decorators allow() {
    return with(new Property.Allowed());
  }

  public Decorators each() {
    return new Decorators(property.changeLast("each", Constraint::onEach));
  }

  public Decorators message(String text) {
    return worded(place -> text);
  }

  /** The function takes the library's {@code ValidationArguments}. */
  public Decorators message(Function<Object, ? extends @Nullable Object> text) {
    return worded(place -> Js.string(text.apply(place.arguments())));
  }

  /** The option {@code validateIf}. */
  public Decorators onlyIf(
      BiFunction<Object, @Nullable Object, ? extends @Nullable Object> condition) {
    return new Decorators(property.changeLast("onlyIf", it -> it.onlyIf(condition)));
  }

  // Any value

  /** The author's own constraint, which takes the value and the {@code ValidationArguments}. */
  public Decorators validate(
      String name,
      BiFunction<@Nullable Object, Object, ? extends @Nullable Object> test,
      @Nullable Object... constraints) {
    return check(
        new Constraint(
            name,
            Values.bareAll(constraints),
            (value, place) -> Js.truthy(test.apply(value, place.arguments())),
            place -> "",
            false,
            null));
  }

  public Decorators validateNested() {
    Constraint nested = Constraint.of(Constraint.NESTED, "", Constraints::isObject);
    String message = "nested property $property must be either object or array";
    return check(nested)
        .worded(place -> (place.constraint().each() ? "each value in " : "") + message);
  }

  public Decorators isDefined() {
    return check(
        Constraint.of("isDefined", "% should not be null or undefined", it -> !Js.isNothing(it)));
  }

  public Decorators isEmpty() {
    return check(
        Constraint.of("isEmpty", "% must be empty", it -> Js.isNothing(it) || "".equals(it)));
  }

  public Decorators isNotEmpty() {
    return check(
        Constraint.of(
            "isNotEmpty", "% should not be empty", it -> !Js.isNothing(it) && !"".equals(it)));
  }

  /** {@code Equals}. */
  public Decorators isEqualTo(@Nullable Object other) {
    return check(
        Constraint.of(
            "equals",
            "% must be equal to $constraint1",
            it -> Js.strictEquals(it, Values.bare(other)),
            other));
  }

  public Decorators notEquals(@Nullable Object other) {
    return check(
        Constraint.of(
            "notEquals",
            "% should not be equal to $constraint1",
            it -> !Js.strictEquals(it, Values.bare(other)),
            other));
  }

  public Decorators isIn(@Nullable Object... values) {
    List<@Nullable Object> all = Values.bareAll(values);
    return check(
        Constraint.of(
            "isIn",
            "% must be one of the following values: $constraint1",
            it -> Constraints.has(all, it),
            all));
  }

  public Decorators isNotIn(@Nullable Object... values) {
    List<@Nullable Object> all = Values.bareAll(values);
    return check(
        Constraint.of(
            "isNotIn",
            "% should not be one of the following values: $constraint1",
            it -> !Constraints.has(all, it),
            all));
  }

  public Decorators isEnum(@Nullable Object... values) {
    List<@Nullable Object> all = Values.bareAll(values);
    return check(
        Constraint.of(
            "isEnum",
            "% must be one of the following values: $constraint2",
            it -> Constraints.has(all, it),
            "[object Object]",
            all));
  }

  public Decorators isString() {
    return check(Constraints.ofText("isString", "% must be a string", it -> true));
  }

  public Decorators isBoolean() {
    return check(
        Constraint.of("isBoolean", "% must be a boolean value", it -> it instanceof Boolean));
  }

  public Decorators isObject() {
    return check(Constraint.of("isObject", "% must be an object", Constraints::isObject));
  }

  public Decorators isNotEmptyObject() {
    return isNotEmptyObject(Map.of());
  }

  public Decorators isNotEmptyObject(Map<String, ?> options) {
    Settings settings = Settings.of(options, "nullable");
    return check(
        Constraint.of(
            "isNotEmptyObject",
            "% must be a non-empty object",
            it -> Constraints.hasProperty(it, settings.unlessOff("nullable")),
            options));
  }

  // Numbers and dates

  public Decorators isNumber() {
    return isNumber(Map.of());
  }

  public Decorators isNumber(Map<String, ?> options) {
    Settings settings = Settings.of(options, "allowNaN allowInfinity maxDecimalPlaces");
    return check(
        Constraints.ofNumber(
            "isNumber",
            "% must be a number conforming to the specified constraints",
            it -> Constraints.isNumber(it, settings),
            options));
  }

  public Decorators isInt() {
    return check(
        Constraints.ofNumber("isInt", "% must be an integer number", JsNumbers::isInteger));
  }

  public Decorators isPositive() {
    return check(Constraints.ofNumber("isPositive", "% must be a positive number", it -> it > 0));
  }

  public Decorators isNegative() {
    return check(Constraints.ofNumber("isNegative", "% must be a negative number", it -> it < 0));
  }

  public Decorators min(double least) {
    return check(
        Constraints.ofNumber(
            "min", "% must not be less than $constraint1", it -> it >= least, least));
  }

  public Decorators max(double most) {
    return check(
        Constraints.ofNumber(
            "max", "% must not be greater than $constraint1", it -> it <= most, most));
  }

  public Decorators isDivisibleBy(double divisor) {
    double whole = JsNumbers.parseInt(Js.string(divisor), 10);
    return check(
        Constraints.ofNumber(
            "isDivisibleBy",
            "% must be divisible by $constraint1",
            it -> it % whole == 0,
            divisor));
  }

  public Decorators isDate() {
    return check(
        Constraint.of(
            "isDate",
            "% must be a Date instance",
            it -> Values.isDate(it) && !Double.isNaN(Js.number(it))));
  }

  /** The limit is a date, or what {@link Library#computed} gives. */
  public Decorators minDate(Object limit) {
    return check(Constraints.ofDate("minDate", "minimal", limit, 1));
  }

  public Decorators maxDate(Object limit) {
    return check(Constraints.ofDate("maxDate", "maximal", limit, -1));
  }

  // Arrays

  public Decorators isArray() {
    return check(Constraints.ofArray("isArray", "% must be an array", it -> true));
  }

  public Decorators arrayNotEmpty() {
    return check(
        Constraints.ofArray("arrayNotEmpty", "% should not be empty", it -> !it.isEmpty()));
  }

  public Decorators arrayMinSize(double least) {
    return check(
        Constraints.ofArray(
            "arrayMinSize",
            "% must contain at least $constraint1 elements",
            it -> it.size() >= least,
            least));
  }

  public Decorators arrayMaxSize(double most) {
    return check(
        Constraints.ofArray(
            "arrayMaxSize",
            "% must contain no more than $constraint1 elements",
            it -> it.size() <= most,
            most));
  }

  public Decorators arrayContains(@Nullable Object... values) {
    List<@Nullable Object> all = Values.bareAll(values);
    return check(
        Constraints.ofArray(
            "arrayContains",
            "% must contain $constraint1 values",
            it -> Constraints.countIn(it, all) == all.size(),
            all));
  }

  public Decorators arrayNotContains(@Nullable Object... values) {
    List<@Nullable Object> all = Values.bareAll(values);
    return check(
        Constraints.ofArray(
            "arrayNotContains",
            "% should not contain $constraint1 values",
            it -> Constraints.countIn(it, all) == 0,
            all));
  }

  public Decorators arrayUnique() {
    return arrayUnique(item -> item);
  }

  public Decorators arrayUnique(Function<Object, ? extends @Nullable Object> identifier) {
    Constraint unique =
        Constraints.ofArray("arrayUnique", "", it -> Constraints.isUnique(it, identifier));
    String message = "All $property's elements must be unique";
    return check(unique)
        .worded(place -> (place.constraint().each() ? "each value in " : "") + message);
  }

  // Strings

  public Decorators length(double least) {
    return length(least, Double.POSITIVE_INFINITY);
  }

  public Decorators length(double least, double most) {
    return check(Constraints.length(least, most));
  }

  public Decorators minLength(double least) {
    return check(
        Constraints.ofText(
            "minLength",
            "% must be longer than or equal to $constraint1 characters",
            it -> Texts.length(it) >= least,
            least));
  }

  public Decorators maxLength(double most) {
    return check(
        Constraints.ofText(
            "maxLength",
            "% must be shorter than or equal to $constraint1 characters",
            it -> Texts.length(it) <= most,
            most));
  }

  public Decorators isByteLength(double least) {
    return isByteLength(least, Double.POSITIVE_INFINITY);
  }

  public Decorators isByteLength(double least, double most) {
    return check(
        Constraints.ofText(
            "isByteLength",
            "%'s byte length must fall into ($constraint1, $constraint2) range",
            it -> Encoded.byteCount(it) >= least && Encoded.byteCount(it) <= most,
            least,
            Double.isInfinite(most) ? Values.UNDEFINED : most));
  }

  /** Asks for a match anywhere, of a pattern in JavaScript's syntax. */
  public Decorators matches(String regex) {
    return matches(regex, "");
  }

  public Decorators matches(String regex, String flags) {
    JsRegExp pattern = JsRegExp.of(regex, flags);
    return check(Constraints.matches(pattern, pattern.toString()));
  }

  /** {@code Matches} with a string, which its message quotes without slashes. */
  public Decorators matchesSource(String regex, String flags) {
    return check(Constraints.matches(JsRegExp.of(regex, flags), regex));
  }

  public Decorators contains(String part) {
    return check(
        Constraints.ofText(
            "contains", "% must contain a $constraint1 string", it -> it.contains(part), part));
  }

  public Decorators notContains(String part) {
    return check(
        Constraints.ofText(
            "notContains",
            "% should not contain a $constraint1 string",
            it -> !it.contains(part),
            part));
  }

  public Decorators isEmail() {
    return isEmail(Map.of());
  }

  public Decorators isEmail(Map<String, ?> options) {
    Settings settings =
        Settings.of(
            options,
            "allow_utf8_local_part require_tld allow_ip_domain allow_underscores ignore_max_length host_blacklist host_whitelist");
    return check(
        Constraints.ofText(
            "isEmail", "% must be an email", it -> Addresses.isEmail(it, settings), options));
  }

  public Decorators isUrl() {
    return isUrl(Map.of());
  }

  public Decorators isUrl(Map<String, ?> options) {
    Settings settings =
        Settings.of(
            options,
            "protocols require_tld require_protocol require_host require_port require_valid_protocol"
                + " allow_underscores host_whitelist host_blacklist allow_trailing_dot disallow_auth"
                + " allow_protocol_relative_urls allow_fragments allow_query_components"
                + " validate_length max_allowed_length");
    return check(
        Constraints.ofText(
            "isUrl", "% must be a URL address", it -> Addresses.isUrl(it, settings), options));
  }

  public Decorators isFqdn() {
    return isFqdn(Map.of());
  }

  public Decorators isFqdn(Map<String, ?> options) {
    Settings settings =
        Settings.of(
            options,
            "require_tld allow_underscores allow_trailing_dot allow_numeric_tld allow_wildcard ignore_max_length");
    return check(
        Constraints.ofText(
            "isFqdn",
            "% must be a valid domain name",
            it -> Addresses.isDomain(it, settings),
            options));
  }

  public Decorators isIp() {
    return isIp("0");
  }

  public Decorators isIp(String version) {
    int number = Integer.parseInt(version);
    return check(
        Constraints.ofText(
            "isIp", "% must be an ip address", it -> Addresses.isIp(it, number), version));
  }

  public Decorators isUuid(String... versions) {
    List<String> all = versions.length == 0 ? List.of("all") : List.of(versions);
    return check(
        Constraints.ofText(
            "isUuid",
            "% must be a UUID",
            it -> all.stream().anyMatch(version -> Texts.isUuid(it, version)),
            all));
  }

  public Decorators isDateString() {
    return isDateString(Map.of());
  }

  public Decorators isDateString(Map<String, ?> options) {
    Settings settings = Settings.of(options, "strict strictSeparator");
    return check(
        Constraints.ofText(
            "isDateString",
            "% must be a valid ISO 8601 date string",
            it -> Iso8601.isDate(it, settings),
            options));
  }

  public Decorators isIso8601() {
    return isIso8601(Map.of());
  }

  public Decorators isIso8601(Map<String, ?> options) {
    Settings settings = Settings.of(options, "strict strictSeparator");
    return check(
        Constraints.ofText(
            "isIso8601",
            "% must be a valid ISO 8601 date string",
            it -> Iso8601.isDate(it, settings),
            options));
  }

  public Decorators isNumberString() {
    return isNumberString(Map.of());
  }

  public Decorators isNumberString(Map<String, ?> options) {
    Settings settings = Settings.of(options, "no_symbols");
    return check(
        Constraints.ofText(
            "isNumberString",
            "% must be a number string",
            it -> Texts.isNumeric(it, settings),
            options));
  }

  public Decorators isDecimal() {
    return isDecimal(Map.of());
  }

  public Decorators isDecimal(Map<String, ?> options) {
    Settings settings = Settings.of(options, "force_decimal decimal_digits");
    return check(
        Constraints.ofText(
            "isDecimal",
            "% is not a valid decimal number.",
            it -> Texts.isDecimal(it, settings),
            options));
  }

  public Decorators isBase64() {
    return isBase64(Map.of());
  }

  public Decorators isBase64(Map<String, ?> options) {
    Settings settings = Settings.of(options, "urlSafe padding");
    return check(
        Constraints.ofText(
            "isBase64", "% must be base64 encoded", it -> Texts.isBase64(it, settings), options));
  }

  public Decorators isStrongPassword() {
    return isStrongPassword(Map.of());
  }

  public Decorators isStrongPassword(Map<String, ?> options) {
    Settings settings =
        Settings.of(options, "minLength minLowercase minUppercase minNumbers minSymbols");
    return check(
        Constraints.ofText(
            "isStrongPassword",
            "% is not strong enough",
            it -> Texts.isStrongPassword(it, settings),
            options));
  }

  public Decorators isAlpha() {
    return check(
        Constraints.ofText(
            "isAlpha",
            "% must contain only letters (a-zA-Z)",
            it -> Ascii.all(it, 1, Ascii::isLetter)));
  }

  public Decorators isAlphanumeric() {
    return check(
        Constraints.ofText(
            "isAlphanumeric",
            "% must contain only letters and numbers",
            it -> Ascii.all(it, 1, Ascii::isLetterOrDigit)));
  }

  public Decorators isAscii() {
    return check(
        Constraints.ofText(
            "isAscii",
            "% must contain only ASCII characters",
            it -> Ascii.all(it, 1, c -> c < 0x80)));
  }

  public Decorators isLowercase() {
    return check(
        Constraints.ofText(
            "isLowercase",
            "% must be a lowercase string",
            it -> it.equals(it.toLowerCase(Locale.ROOT))));
  }

  public Decorators isUppercase() {
    return check(
        Constraints.ofText(
            "isUppercase", "% must be uppercase", it -> it.equals(it.toUpperCase(Locale.ROOT))));
  }

  public Decorators isBooleanString() {
    return check(
        Constraints.ofText(
            "isBooleanString",
            "% must be a boolean string",
            List.of("true", "false", "1", "0")::contains));
  }

  public Decorators isHexadecimal() {
    return check(
        Constraints.ofText(
            "isHexadecimal", "% must be a hexadecimal number", Texts::isHexadecimal));
  }

  public Decorators isHexColor() {
    return check(
        Constraints.ofText("isHexColor", "% must be a hexadecimal color", Texts::isHexColor));
  }

  public Decorators isMongoId() {
    return check(
        Constraints.ofText(
            "isMongoId",
            "% must be a mongodb id",
            it -> it.length() == 24 && Texts.isHexadecimal(it)));
  }

  public Decorators isEthereumAddress() {
    return check(
        Constraints.ofText(
            "isEthereumAddress",
            "% must be an Ethereum address",
            it ->
                it.regionMatches(true, 0, "0x", 0, 2)
                    && Ascii.exactly(it.substring(2), 40, Ascii::isHex)));
  }

  public Decorators isJson() {
    return check(Constraints.ofText("isJson", "% must be a json string", Texts::isJson));
  }

  public Decorators isJwt() {
    return check(Constraints.ofText("isJwt", "% must be a jwt string", Texts::isJwt));
  }

  public Decorators isPort() {
    return check(Constraints.ofText("isPort", "% must be a port", Texts::isPort));
  }

  public Decorators isSemVer() {
    return check(
        Constraints.ofText(
            "isSemVer", "% must be a Semantic Versioning Specification", Texts::isSemVer));
  }

  public Decorators isMilitaryTime() {
    return check(
        Constraints.ofText(
            "isMilitaryTime",
            "% must be a valid representation of military time in the format HH:MM",
            Iso8601::isClock));
  }

  public Decorators isRfc3339() {
    return check(Constraints.ofText("isRFC3339", "% must be RFC 3339 date", Iso8601::isTimestamp));
  }

  public Decorators isTimeZone() {
    return check(
        Constraints.ofText(
            "isTimeZone", "% must be a valid IANA time-zone", Registers::isTimeZone));
  }

  public Decorators isIso31661Alpha2() {
    return check(
        Constraints.ofText(
            "isISO31661Alpha2",
            "% must be a valid ISO31661 Alpha2 code",
            it -> Registers.isCountry(it, 2)));
  }

  public Decorators isIso31661Alpha3() {
    return check(
        Constraints.ofText(
            "isISO31661Alpha3",
            "% must be a valid ISO31661 Alpha3 code",
            it -> Registers.isCountry(it, 3)));
  }

  public Decorators isIso4217CurrencyCode() {
    return check(
        Constraints.ofText(
            "isISO4217CurrencyCode",
            "% must be a valid ISO4217 currency code",
            Registers::isCurrency));
  }

  public Decorators isLatLong() {
    return check(
        Constraints.ofText("isLatLong", "% must be a latitude,longitude string", Texts::isLatLong));
  }

  public Decorators isLatitude() {
    return check(
        Constraint.of(
            "isLatitude",
            "% must be a latitude string or number",
            it ->
                (it instanceof String || it instanceof Double)
                    && Texts.isLatLong(Js.string(it) + ",0")));
  }

  public Decorators isLongitude() {
    return check(
        Constraint.of(
            "isLongitude",
            "% must be a longitude string or number",
            it ->
                (it instanceof String || it instanceof Double)
                    && Texts.isLatLong("0," + Js.string(it))));
  }

  Property property() {
    return property;
  }

  private Decorators with(Property.Decorator decorator) {
    return new Decorators(property.with(decorator));
  }

  private Decorators check(Constraint constraint) {
    return with(new Property.Check(constraint));
  }

  private Decorators worded(Function<Constraint.Place, String> wording) {
    return new Decorators(property.changeLast("message", it -> it.worded(wording)));
  }

  private static ClassNode classOf(Supplier<Schema<?>> type) {
    if (type.get().node().core() instanceof ClassNode node) {
      return node;
    }
    throw new IllegalArgumentException("The type of a property must be a decorated class");
  }
}
