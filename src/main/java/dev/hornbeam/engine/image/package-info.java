/**
 * Stored forms of loaded code: a program in an object stream, and the images of the bundled
 * libraries.
 */
package dev.hornbeam.engine.image;
