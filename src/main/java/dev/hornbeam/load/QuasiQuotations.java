package dev.hornbeam.load;

import dev.hornbeam.engine.machine.Qualified;
import dev.hornbeam.engine.session.Session;
import dev.hornbeam.syntax.ReadTerm;
import dev.hornbeam.syntax.ReadTerm.QuasiQuotation;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Lists;
import dev.hornbeam.term.Str;
import dev.hornbeam.term.Term;
import java.util.ArrayList;
import java.util.List;

/** Hands the quasi-quotations of a term that was read to the predicates that parse them. */
public final class QuasiQuotations {
  private static final Atom LIBRARY = Atom.of("quasi_quotations");

  private QuasiQuotations() {}

  /** The term with the results of the parsers in place, and new variables if it had quotations. */
  public static ReadTerm parsed(Session session, ReadTerm read, Atom module, Atom file) {
    return read.quotations().isEmpty()
        ? read
        : Expansion.solved(session, read, goal(read, module, file), read.term());
  }

  /**
   * The goal that binds the result of each quotation.
   *
   * @param module where the parsers are looked for
   * @param file the source for errors to name, or {@code []}
   */
  public static Term goal(ReadTerm read, Atom module, Atom file) {
    List<Term> quotations = new ArrayList<>();
    for (QuasiQuotation quotation : read.quotations()) {
      Term content =
          Compound.of(
              "$quasi_quotation",
              Str.of(quotation.text()),
              file,
              Int.of(quotation.start().line()),
              Int.of(quotation.start().column()));
      quotations.add(Compound.of("quoted", quotation.syntax(), content, quotation.result()));
    }
    return Qualified.term(
        LIBRARY, Compound.of("parse_all", Lists.of(quotations), module, read.bindings()));
  }
}
