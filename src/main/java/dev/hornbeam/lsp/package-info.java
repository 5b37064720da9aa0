/**
 * The language server. It translates between the Language Server Protocol and {@link
 * dev.hornbeam.outline}, and is the only package that uses LSP4J.
 */
package dev.hornbeam.lsp;
