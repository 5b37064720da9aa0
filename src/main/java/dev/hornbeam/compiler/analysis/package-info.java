/**
 * Finds the groups of predicates that can run as {@linkplain dev.hornbeam.engine.code.Function
 * functions}, and translates them to an intermediate form.
 *
 * <p>{@link dev.hornbeam.compiler.analysis.GroupAnalysis} is the way in. It follows the calls from
 * a hot predicate, and gives a {@link dev.hornbeam.compiler.analysis.Plan} for each predicate and
 * mode that it reaches. Nothing here knows of bytecode.
 */
package dev.hornbeam.compiler.analysis;
