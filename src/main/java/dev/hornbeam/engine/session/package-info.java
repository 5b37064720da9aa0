/**
 * Programs and the sessions that run them: modules, flags, global variables, and what a name means.
 */
package dev.hornbeam.engine.session;
