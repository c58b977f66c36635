package dev.ts2java.translator.analysis.types;

import dev.ts2java.frontend.ir.DataType;

/**
 * A value of one type is used as one of an object type, which so has to be an interface. Where the
 * first does not implement it in the end, its values get a view.
 *
 * @param mayImplement whether the first may be given the second as a supertype
 */
public record ObjectFlow(DataType from, DataType.Defined to, boolean mayImplement) {}
