package dev.hornbeam.syntax;

import dev.hornbeam.term.Atom;
import java.util.ArrayList;
import java.util.List;

/** The operators that each dialect starts with. */
final class StandardOperators {
  /** Table 7 of the standard, with its corrigenda, and the operator that qualifies by a module. */
  static final OperatorTable ISO = iso();

  static final OperatorTable DEFAULT = ISO.with(extensions());

  private StandardOperators() {}

  private static OperatorTable iso() {
    List<Operator> table = new ArrayList<>();
    add(table, 1200, Specifier.XFX, ":- -->");
    add(table, 1200, Specifier.FX, ":- ?-");
    add(table, 1100, Specifier.XFY, ";");
    add(table, 1050, Specifier.XFY, "->");
    add(table, 1000, Specifier.XFY, ",");
    add(table, 900, Specifier.FY, "\\+");
    add(table, 700, Specifier.XFX, "= \\= == \\== @< @=< @> @>= =.. is =:= =\\= < =< > >=");
    add(table, 600, Specifier.XFY, ":");
    add(table, 500, Specifier.YFX, "+ - /\\ \\/");
    add(table, 400, Specifier.YFX, "* / // rem mod div << >>");
    add(table, 200, Specifier.XFX, "**");
    add(table, 200, Specifier.XFY, "^");
    add(table, 200, Specifier.FY, "- + \\");
    return OperatorTable.EMPTY.with(table);
  }

  private static List<Operator> extensions() {
    List<Operator> table = new ArrayList<>();
    add(table, 1200, Specifier.XFX, "=>");
    add(table, 1150, Specifier.FX, "dynamic discontiguous initialization meta_predicate multifile");
    add(table, 1150, Specifier.FX, "module_transparent public table volatile");
    add(table, 1150, Specifier.FX, "thread_local thread_initialization");
    add(table, 1105, Specifier.XFY, "|");
    add(table, 1050, Specifier.XFY, "*->");
    add(table, 800, Specifier.XFX, ":=");
    add(table, 700, Specifier.XFX, "=@= \\=@= as >:< :<");
    add(table, 400, Specifier.YFX, "xor rdiv");
    add(table, 1, Specifier.FX, "$");
    return table;
  }

  private static void add(List<Operator> table, int priority, Specifier specifier, String names) {
    for (String name : names.split(" ", -1)) {
      table.add(new Operator(priority, specifier, Atom.of(name)));
    }
  }
}
