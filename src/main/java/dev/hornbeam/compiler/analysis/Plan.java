package dev.hornbeam.compiler.analysis;

import dev.hornbeam.engine.code.Body;
import dev.hornbeam.engine.code.Function;
import java.util.List;

/**
 * A function in the intermediate form.
 *
 * @param clauses the clauses, whose heads are patterns for the inputs
 * @param operations for each clause, what follows once its inputs have matched
 */
public record Plan(Function function, List<Body> clauses, List<List<Operation>> operations) {}
