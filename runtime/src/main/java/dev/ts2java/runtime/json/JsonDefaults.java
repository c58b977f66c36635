package dev.ts2java.runtime.json;

/**
 * Gives a generic class the type arguments that it is read with where none are named, as in {@code
 * readValue(json, Feature.class)}. The class nests an interface that extends this one:
 *
 * <pre>{@code
 * interface WithDefaults extends JsonDefaults<Feature<Geometry>> {}
 * }</pre>
 *
 * @param <T> the enclosing class, with its default type arguments
 */
public interface JsonDefaults<T> {}
