package dev.hornbeam.syntax;

import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Dialect;
import dev.hornbeam.term.walk.Footprint;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * An immutable set of operators. Tables stack in layers: a module's own operators lie over those of
 * {@code user}, which lie over the standard ones, and the topmost definition counts.
 */
public final class OperatorTable {
  public static final OperatorTable EMPTY = new OperatorTable(OperatorLayer.EMPTY, null);

  private static final int ENTRY_BYTES = 200;

  private final OperatorLayer layer;
  private final @Nullable OperatorTable below;

  private OperatorTable(OperatorLayer layer, @Nullable OperatorTable below) {
    this.layer = layer;
    this.below = below;
  }

  /** The operators that a program of the dialect starts with. */
  public static OperatorTable standard(Dialect dialect) {
    return dialect == Dialect.ISO ? StandardOperators.ISO : StandardOperators.DEFAULT;
  }

  /** This table and one more definition. Priority 0 hides an operator, also in lower layers. */
  public OperatorTable with(int priority, Specifier specifier, Atom name) {
    return with(List.of(new Operator(priority, specifier, name)));
  }

  /** This table and some more definitions, of which later ones replace earlier ones. */
  public OperatorTable with(List<Operator> operators) {
    return new OperatorTable(layer.with(operators), below);
  }

  /** A view in which this table's definitions hide those of {@code base}. Nothing is copied. */
  public OperatorTable over(OperatorTable base) {
    OperatorTable rest = below == null ? base : below.over(base);
    return layer.isEmpty() ? rest : new OperatorTable(layer, rest);
  }

  /** The operator of this name and fixity, if there is one. */
  public @Nullable Operator find(Atom name, Fixity fixity) {
    Operator operator = definition(name, fixity);
    return operator == null || operator.priority() == 0 ? null : operator;
  }

  /** Whether the atom is an operator of any fixity. */
  public boolean isOperator(Atom name) {
    for (OperatorTable table = this; table != null; table = table.below) {
      if (table.layer.get(name) != null) {
        return find(name, Fixity.INFIX) != null
            || find(name, Fixity.PREFIX) != null
            || find(name, Fixity.POSTFIX) != null;
      }
    }
    return false;
  }

  /** Every operator in force, those of upper layers first. */
  public List<Operator> operators() {
    Set<Atom> names = new LinkedHashSet<>();
    for (OperatorTable table = this; table != null; table = table.below) {
      names.addAll(table.layer.all().keySet());
    }
    List<Operator> visible = new ArrayList<>();
    for (Atom name : names) {
      visible.addAll(operators(name));
    }
    return visible;
  }

  /** The operators in force that have this name. */
  public List<Operator> operators(Atom name) {
    List<Operator> visible = new ArrayList<>();
    for (Fixity fixity : Fixity.values()) {
      Operator operator = find(name, fixity);
      if (operator != null) {
        visible.add(operator);
      }
    }
    return visible;
  }

  private @Nullable Operator definition(Atom name, Fixity fixity) {
    for (OperatorTable table = this; table != null; table = table.below) {
      @Nullable Operator[] definitions = table.layer.get(name);
      if (definitions != null && definitions[fixity.ordinal()] != null) {
        return definitions[fixity.ordinal()];
      }
    }
    return null;
  }

  /** What this table itself declares, with priority 0 for an operator that it removes. */
  public List<Operator> declared() {
    List<Operator> declared = new ArrayList<>();
    for (@Nullable Operator[] definitions : layer.all().values()) {
      for (Operator operator : definitions) {
        if (operator != null) {
          declared.add(operator);
        }
      }
    }
    return declared;
  }

  /** Counts the memory of what this table itself declares, with the names. */
  public void addTo(Footprint footprint) {
    for (Atom name : layer.all().keySet()) {
      footprint.add(ENTRY_BYTES);
      footprint.add(name);
    }
  }
}
