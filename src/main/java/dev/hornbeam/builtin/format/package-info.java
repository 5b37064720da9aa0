/**
 * The Java side of the libraries for data formats: JSON, XML, HTML, YAML, URIs, digests and regular
 * expressions. A class that names an optional library is used only after {@code OptionalLibrary}
 * has found it.
 */
package dev.hornbeam.builtin.format;
