/** Where the parts of a term were written: as terms for programs, and as the spans of goals. */
package dev.hornbeam.load.position;
