/**
 * What an editor wants to know of a project: its faults, and where each predicate is defined and
 * called. An {@link dev.hornbeam.outline.Outline} comes from loading one file as {@code --check}
 * does, and a {@link dev.hornbeam.outline.Workspace} keeps and joins those of many files. Nothing
 * here knows the protocol, and every place is an index into a {@link
 * dev.hornbeam.outline.Document}.
 */
package dev.hornbeam.outline;
