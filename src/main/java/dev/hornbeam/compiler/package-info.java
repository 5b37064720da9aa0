/**
 * Tier 1: hot clauses as JVM bytecode.
 *
 * <p>Generated code follows the interpreter's protocol, so either tier can call the other and
 * resume its frames. {@link dev.hornbeam.compiler.BytecodeGenerator} is the way in. The classes
 * named {@code ...Compiler} emit code, and those named {@code ...Routines} are what that code
 * calls.
 */
package dev.hornbeam.compiler;
