/** Lists the places where a null can be, with their types as written and as evaluated. */
@NullMarked
package dev.ts2java.frontend.survey;

import org.jspecify.annotations.NullMarked;
