/** The parts of a message about source text: its place, the passage that it quotes, and hints. */
package dev.hornbeam.load.diagnostic;
