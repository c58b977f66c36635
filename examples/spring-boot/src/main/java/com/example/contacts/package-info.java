/** A service whose DTOs come from {@code contacts.ts}. */
@NullMarked
package com.example.contacts;

import org.jspecify.annotations.NullMarked;
