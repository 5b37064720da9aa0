package dev.hornbeam.syntax;

import dev.hornbeam.term.Term;
import java.util.List;

/**
 * Where a term stands in its text. The spans of a term form a tree beside it, since atoms and
 * ground terms are shared and so can carry no places themselves.
 *
 * @param end the offset after its last character
 * @param name the start of the part that its shape singles out, or else of the whole
 * @param nameEnd the offset after that part
 * @param parts the spans of its subterms, in the order of the text
 */
public record Span(
    Shape shape, Term term, Place start, long end, Place name, long nameEnd, List<Span> parts) {

  /** How a term is written. */
  public enum Shape {
    /** An atom, a number or a variable. */
    PRIMITIVE,
    /** Text in double quotes or back quotes. */
    TEXT,
    /** A compound, whose name may be an operator. */
    COMPOUND,
    /** A list with no bar. */
    LIST,
    /** A list whose last part is its tail. */
    LIST_WITH_TAIL,
    /** A term in curly brackets. */
    CURLY,
    /** A term in parentheses. */
    PARENTHESES,
    /** A dict. Its parts are its tag, and then each key followed by its value. */
    DICT,
    /** A key of a dict. Its name is the colon after it. */
    KEY,
    /** A quasi-quotation. Its part is the syntax, and its name is the quoted text. */
    QUASI_QUOTATION
  }
}
