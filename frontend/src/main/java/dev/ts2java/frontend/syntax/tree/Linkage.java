package dev.ts2java.frontend.syntax.tree;

import dev.ts2java.frontend.diagnostics.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A statement that imports or exports. Import attributes are read and dropped. */
public sealed interface Linkage extends Statement {
  /** {@code name as alias}. Without {@code as}, both are the same. */
  record Specifier(Span span, boolean typeOnly, Name name, Name alias) implements Node {}

  /** {@code import a, * as b from "m"}, {@code import { c } from "m"} or {@code import "m"}. */
  record Import(
      Span span,
      boolean typeOnly,
      @Nullable Name defaultName,
      @Nullable Name namespace,
      List<Specifier> named,
      Name module)
      implements Linkage {}

  /** {@code import a = require("m")}. */
  record ImportRequire(Span span, boolean exported, boolean typeOnly, Name name, Name module)
      implements Linkage {}

  /** {@code import a = B.C}. */
  record ImportAlias(Span span, boolean exported, Name name, List<Name> target)
      implements Linkage {}

  /** {@code export { a as b }}, with or without {@code from}. */
  record ExportNames(Span span, boolean typeOnly, List<Specifier> named, @Nullable Name module)
      implements Linkage {}

  /** {@code export * from "m"} or {@code export * as name from "m"}. */
  record ExportAll(Span span, boolean typeOnly, @Nullable Name name, Name module)
      implements Linkage {}

  /** {@code export default value}, or where {@code assignment} is set {@code export = value}. */
  record ExportValue(Span span, boolean assignment, Expression value) implements Linkage {}

  /** {@code export as namespace Name}. */
  record ExportGlobal(Span span, Name name) implements Linkage {}
}
