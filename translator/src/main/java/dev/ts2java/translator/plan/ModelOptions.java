package dev.ts2java.translator.plan;

/**
 * What the user has chosen about the generated classes.
 *
 * @param nullableOptionals whether {@code @Nullable T} stands in place of {@code Optional<T>}
 */
public record ModelOptions(String packageName, boolean nullableOptionals) {}
