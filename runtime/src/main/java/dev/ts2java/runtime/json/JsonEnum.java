package dev.ts2java.runtime.json;

import com.fasterxml.jackson.annotation.JacksonAnnotationsInside;
import com.fasterxml.jackson.annotation.JsonDeserializeAs;
import com.fasterxml.jackson.annotation.JsonFormat;
import dev.ts2java.runtime.json.internal.MissingModule;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Stands beside {@link JsonModel} on an enum, so that a mapper without the module fails, and does
 * not use the constants' names in place of their values.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
@JacksonAnnotationsInside
@JsonFormat(shape = JsonFormat.Shape.OBJECT)
@JsonDeserializeAs(MissingModule.CallFindAndRegisterModulesOrFindAndAddModules.class)
public @interface JsonEnum {}
