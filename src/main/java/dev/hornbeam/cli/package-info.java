/** The {@code hornbeam} command: its options, the toplevel's loop and the test runner. */
package dev.hornbeam.cli;
