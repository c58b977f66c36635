package dev.ts2java.conformance.random;

/**
 * Where a probed value is kept, as templates that {@link Probe} fills in. {@code #} is the probe's
 * number, {@code $TYPE} the value's type, and {@code $ANNOTATION} that type after a name, where it
 * may be spelled with {@code ?}.
 */
enum Position {
  LOCAL(
      "local",
      "probe#($VALUE)",
      """
      function probe#(value: $TYPE) {
        let local: $TYPE = value;
        $BODY
      }
      """),
  CAPTURED(
      "captured",
      "probe#($VALUE)",
      """
      function probe#(value: $TYPE) {
        let captured: $TYPE = $FALLBACK;
        const store = () => {
          captured = value;
        };
        const apply = () => {
          $BODY
        };
        store();
        return apply();
      }
      """),
  MODULE_VARIABLE(
      "shared#",
      "probe#($VALUE)",
      """
      let shared#: $TYPE = $FALLBACK;
      function store#(value: $TYPE): void {
        shared# = value;
      }
      function probe#(value: $TYPE) {
        store#(value);
        $BODY
      }
      """),
  FIELD(
      "this.field",
      "new Probe#($VALUE).apply()",
      """
      class Probe# {
        private field$ANNOTATION;
        constructor(value$ANNOTATION) {
          this.field = value;
        }
        apply() {
          $BODY
        }
      }
      """),
  PROPERTY(
      "holder.property",
      "probe#({ id: #, property: $VALUE })",
      """
      interface Holder# {
        id: number;
        property$ANNOTATION;
      }
      function probe#(holder: Holder#) {
        $BODY
      }
      """),
  PARAMETER(
      "parameter",
      "probe#($VALUE)",
      """
      function probe#(parameter$ANNOTATION) {
        $BODY
      }
      """),
  RESULT(
      "supply#(value)",
      "probe#($VALUE)",
      """
      function supply#(value: $TYPE): $TYPE {
        return value;
      }
      function probe#(value: $TYPE) {
        $BODY
      }
      """),
  ELEMENT(
      "elements[1]",
      "probe#([$FALLBACK, $VALUE])",
      """
      function probe#(elements: ($TYPE)[]) {
        $BODY
      }
      """),
  MAP_VALUE(
      "map.get(\"key\")",
      "probe#(new Map<string, $TYPE>([[\"key\", $VALUE]]))",
      """
      function probe#(map: Map<string, $TYPE>) {
        $BODY
      }
      """),
  TUPLE_ITEM(
      "tuple[1]",
      "probe#([#, $VALUE])",
      """
      function probe#(tuple: [id: number, item$ANNOTATION]) {
        $BODY
      }
      """),
  GENERIC_FUNCTION(
      "pass#(value)",
      "probe#($VALUE)",
      """
      function pass#<T>(value: T): T {
        return value;
      }
      function probe#(value: $TYPE) {
        $BODY
      }
      """),
  GENERIC_CLASS(
      "box.content",
      "probe#(new Box#<$TYPE>($VALUE))",
      """
      class Box#<T> {
        constructor(public content: T) {}
      }
      function probe#(box: Box#<$TYPE>) {
        $BODY
      }
      """);

  /** The expression that reads the value inside {@code $BODY}. */
  final String place;

  /** The expression that runs the probe on {@code $VALUE}. */
  final String call;

  final String declarations;

  Position(String place, String call, String declarations) {
    this.place = place;
    this.call = call;
    this.declarations = declarations;
  }

  /** Whether the place can be assigned and narrowed, which a call cannot. */
  boolean isReference() {
    return !place.endsWith(")");
  }

  boolean allowsQuestionMark() {
    return declarations.contains("$ANNOTATION");
  }

  /** The expression that runs the probe with the value left out. */
  String callWithoutValue() {
    return switch (this) {
      case FIELD, PARAMETER -> call.replace("$VALUE", "");
      case PROPERTY -> "probe#({ id: # })";
      case TUPLE_ITEM -> "probe#([#])";
      case MAP_VALUE -> "probe#(new Map<string, $TYPE>())";
      default -> throw new IllegalStateException(this + " always has a value");
    };
  }
}
