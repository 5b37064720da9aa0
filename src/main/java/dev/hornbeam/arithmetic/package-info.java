/**
 * The evaluable functions. {@link dev.hornbeam.arithmetic.Evaluator} walks an expression, the enums
 * name the functions of each arity, and the other classes compute them.
 */
package dev.hornbeam.arithmetic;
