package dev.ts2java.conformance.cases;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** What a package infers from a value has its names from the user's code. */
class InferredNamesTest {
  private static final String PACKAGE =
      """
      export interface Schema<T> { output: T; input: T }
      export type Infer<S extends Schema<unknown>> = S["output"];
      export type Input<S extends Schema<unknown>> = S["input"];
      type Flat<T> = { [K in keyof T]: T[K] };
      type Fields = Record<string, Schema<unknown>>;
      export interface Struct<F extends Fields> {
        output: Flat<{ [K in keyof F]: Infer<F[K]> }>;
        input: Flat<{ [K in keyof F]: Input<F[K]> }>;
      }
      export interface List<S extends Schema<unknown>> { output: Infer<S>[]; input: Input<S>[] }
      export interface Either<S extends Schema<unknown>[]> { output: Infer<S[number]>; input: Input<S[number]> }
      export declare const text: Schema<string>;
      export declare const parsed: { output: number; input: string };
      export declare function oneOf<const T extends string[]>(...values: T): Schema<T[number]>;
      export declare function struct<F extends Fields>(fields: F): Struct<F>;
      export declare function list<S extends Schema<unknown>>(item: S): List<S>;
      export declare function either<S extends Schema<unknown>[]>(...options: S): Either<S>;
      export interface Reply<T> { data: T }
      """;

  private static final Pattern CLASS =
      Pattern.compile("(?m)^ *(?:public )?(?:sealed )?(?:record|enum|interface) (\\w+)");

  @Test
  void partsAreNamedAfterTheirProperties() {
    assertThat(
            classes(
                """
                const order = s.struct({
                  status: s.oneOf("new", "paid"),
                  refund: s.oneOf("new", "paid"),
                  lines: s.list(s.struct({ sku: s.text })),
                });
                export type Order = s.Infer<typeof order>;
                """))
        .containsExactlyInAnyOrder("Order", "Order.Status", "Order.Refund", "Order.Line");
  }

  @Test
  void membersOfAUnionAreNamedAfterTheirTags() {
    assertThat(
            classes(
                """
                const payment = s.either(s.struct({ kind: s.oneOf("card") }), s.struct({ kind: s.oneOf("bank") }));
                type Inferred = typeof payment;
                export type Payment = s.Infer<Inferred>;
                """))
        .contains("Payment", "Payment.Card", "Payment.Bank");
  }

  @Test
  void aConstantNamesItsTypeUnlessAnAliasDoes() {
    assertThat(
            classes(
                """
                const addressSchema = s.struct({ city: s.text });
                const roleSchema = s.oneOf("admin", "guest");
                const user = s.struct({ home: addressSchema, past: s.list(addressSchema), role: roleSchema });
                export type User = s.Infer<typeof user>;
                export type Rank = s.Infer<typeof roleSchema>;
                """))
        .containsExactlyInAnyOrder("User", "Address", "Rank");
  }

  @Test
  void twoTypesOfOneConstantAreNestedAndNotNumbered() {
    assertThat(
            classes(
                """
                const money = s.struct({ cents: s.parsed });
                const order = s.struct({ total: money });
                export type Order = s.Infer<typeof order>;
                export type OrderForm = s.Input<typeof order>;
                """))
        .containsExactlyInAnyOrder("Order", "Order.Total", "OrderForm", "OrderForm.Total");
  }

  @Test
  void aKeyStillNamesWhatIsReadFromAWrittenType() {
    assertThat(classes("export interface Page { body: s.Reply<{ id: string }>['data'] }"))
        .containsExactlyInAnyOrder("Page", "Data");
  }

  private static List<String> classes(String model) {
    Translation translation =
        Translation.of(
            "inferrednames",
            Map.of(
                "model.ts",
                "import * as s from 'shapes';\n" + model,
                "node_modules/shapes/index.d.ts",
                PACKAGE),
            List.of("--types-only"));
    assertThat(translation.diagnostics()).noneMatch(it -> it.contains("error"));
    return translation.sources().values().stream()
        .flatMap(
            source -> {
              List<String> names = CLASS.matcher(source).results().map(it -> it.group(1)).toList();
              return names.stream()
                  .map(it -> it.equals(names.get(0)) ? it : names.get(0) + "." + it);
            })
        .toList();
  }
}
