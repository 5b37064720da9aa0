package dev.hornbeam.builtin.tool;

import dev.hornbeam.builtin.Deterministic;
import dev.hornbeam.builtin.Needs;
import dev.hornbeam.builtin.Require;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Lists;
import dev.hornbeam.term.Str;
import dev.hornbeam.term.Term;
import dev.hornbeam.tools.DocComment;
import dev.hornbeam.tools.Manual;
import java.util.ArrayList;
import java.util.List;

/** The support of `library(help)`. */
@Needs({})
public final class HelpBuiltins {
  private HelpBuiltins() {}

  /** `Entries` has `entry(Name/Arity, Library, Templates, Text)` for all of the reference. */
  @Deterministic("$manual(-Entries)")
  public static boolean manual(Machine machine, Term entries) {
    return machine.unify(entries, Manual.entries());
  }

  /** `Comments` has `Templates-Text` for each comment on a predicate in the text `Source`. */
  @Deterministic("$doc_comments(+Source, +Indicator, -Comments)")
  public static boolean docComments(Machine machine, Term source, Term indicator, Term comments) {
    Functor predicate = Require.indicator(indicator, machine.dialect());
    List<Term> found = new ArrayList<>();
    for (DocComment comment : DocComment.about(predicate, Require.text(source).text())) {
      Term templates = Str.of(String.join("\n", comment.templates()));
      found.add(Compound.of(Functor.PAIR, templates, Str.of(comment.description())));
    }
    return machine.unify(comments, Lists.of(found));
  }
}
