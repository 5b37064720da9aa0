/**
 * Hornbeam, a Prolog for the JVM. Applications use it through {@link dev.hornbeam.api}, or as the
 * script engine named {@code prolog}.
 */
@SuppressWarnings("requires-automatic") // JLine 3 and LSP4J have no module descriptors.
module dev.hornbeam {
  requires transitive java.scripting;
  requires java.management;
  requires java.net.http;
  requires java.xml;
  requires jdk.httpserver;
  requires org.apache.commons.lang3;
  requires org.objectweb.asm;

  // Only the toplevel edits lines, so an application that embeds Hornbeam needs none of these.
  requires static java.logging;
  requires static org.jline.reader;
  requires static org.jline.terminal;

  // Only programs that read JSON, HTML or YAML need these.
  requires static com.fasterxml.jackson.core;
  requires static org.jsoup;
  requires static org.snakeyaml.engine.v2;

  // Only the language server needs these.
  requires static com.google.gson;
  requires static org.eclipse.lsp4j;
  requires static org.eclipse.lsp4j.jsonrpc;

  // Only the build needs these: dev.hornbeam.build, which is not in the jar, parses Java sources.
  requires static jdk.compiler;
  requires static org.jspecify;

  // One annotation tells Kryo, where an application has it, how to copy a program.
  requires static com.esotericsoftware.kryo;

  exports dev.hornbeam.api;

  provides javax.script.ScriptEngineFactory with
      dev.hornbeam.api.PrologScriptEngineFactory;
}
