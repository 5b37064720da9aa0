package dev.hornbeam.engine.machine;

import dev.hornbeam.term.Term;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One step of a continuation, on the heap: where to go on, and the values needed there. */
public class Frame {
  /** How many values are held in fields. The others are in {@link #rest}. */
  public static final int FIELDS = 5;

  public final Site site;

  /**
   * The cut barrier of a clause, or whatever other number the site needs. Continuations share
   * frames, so this changes only in a choice point that has just been popped.
   */
  public long barrierOrData;

  public @Nullable Term v0;
  public @Nullable Term v1;
  public @Nullable Term v2;
  public @Nullable Term v3;
  public @Nullable Term v4;
  public Term @Nullable [] rest;

  /**
   * The frame to run after this one. While the Java stack unwinds and that frame is not known yet,
   * this field links the frames that wait for it.
   */
  public @Nullable Frame next;

  /**
   * The mark of the last memory measurement that counted this frame, so that none counts it twice.
   */
  byte counted;

  /** A frame whose values are still to be filled in. */
  public Frame(Site site, long barrierOrData) {
    this.site = site;
    this.barrierOrData = barrierOrData;
  }

  /** A frame with all of its fields, for generated code. */
  public Frame(
      Site site,
      long barrierOrData,
      @Nullable Term v0,
      @Nullable Term v1,
      @Nullable Term v2,
      @Nullable Term v3,
      @Nullable Term v4,
      Term @Nullable [] rest) {
    this(site, barrierOrData);
    this.v0 = v0;
    this.v1 = v1;
    this.v2 = v2;
    this.v3 = v3;
    this.v4 = v4;
    this.rest = rest;
  }

  /** A frame that holds these values. */
  public static Frame of(Site site, long barrierOrData, Term... values) {
    Frame frame = new Frame(site, barrierOrData);
    frame.fill(values);
    return frame;
  }

  final void fill(Term... values) {
    int count = values.length;
    v0 = count > 0 ? values[0] : null;
    v1 = count > 1 ? values[1] : null;
    v2 = count > 2 ? values[2] : null;
    v3 = count > 3 ? values[3] : null;
    v4 = count > 4 ? values[4] : null;
    rest = count > FIELDS ? Arrays.copyOfRange(values, FIELDS, count) : null;
  }

  /** The value at an index from 0. */
  public final Term value(int index) {
    return Objects.requireNonNull(
        switch (index) {
          case 0 -> v0;
          case 1 -> v1;
          case 2 -> v2;
          case 3 -> v3;
          case 4 -> v4;
          default -> rest()[index - FIELDS];
        });
  }

  /** The values that the frame was {@linkplain #of made of}, in a new array. */
  final Term[] values() {
    List<Term> values = new ArrayList<>();
    addTermsTo(values);
    return values.toArray(new Term[0]);
  }

  public final Term[] rest() {
    return Objects.requireNonNull(rest);
  }

  public final Frame next() {
    return Objects.requireNonNull(next);
  }

  /** Adds every term that this frame keeps alive. */
  protected void addTermsTo(Collection<Term> terms) {
    for (Term value : new @Nullable Term[] {v0, v1, v2, v3, v4}) {
      if (value != null) {
        terms.add(value);
      }
    }
    if (rest != null) {
      for (Term value : rest) {
        if (value != null) {
          terms.add(value);
        }
      }
    }
  }
}
