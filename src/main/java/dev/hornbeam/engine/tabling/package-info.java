/** Tabling by SLG resolution. Start at {@link dev.hornbeam.engine.tabling.Evaluation}. */
package dev.hornbeam.engine.tabling;
