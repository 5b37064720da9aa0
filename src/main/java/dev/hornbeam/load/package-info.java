/**
 * Loading: from source text to clauses in a session's database, with the bundled libraries and the
 * messages that tell a user what went wrong.
 */
package dev.hornbeam.load;
