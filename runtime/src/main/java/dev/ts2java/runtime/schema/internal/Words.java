package dev.ts2java.runtime.schema.internal;

/** A library's code and default message for a fault. */
public record Words(String code, String message) {}
