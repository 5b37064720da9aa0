/** What big integers need beyond the JDK: the cost of an operation, and a faster common divisor. */
@NullMarked
package dev.hornbeam.term.big;

import org.jspecify.annotations.NullMarked;
