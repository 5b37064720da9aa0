package dev.hornbeam.lsp;

import dev.hornbeam.outline.Descriptions.Description;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.HoverCapabilities;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;

/** The forms in which an editor may take documentation. */
enum Markup {
  PLAIN,
  MARKDOWN;

  /** Markdown, unless the editor lists the forms that it can show and leaves that out. */
  static Markup of(ClientCapabilities editor) {
    TextDocumentClientCapabilities documents = editor.getTextDocument();
    HoverCapabilities hover = documents == null ? null : documents.getHover();
    List<String> forms = hover == null ? null : hover.getContentFormat();
    return forms == null || forms.contains(MarkupKind.MARKDOWN) ? MARKDOWN : PLAIN;
  }

  MarkupContent content(List<Description> descriptions) {
    return new MarkupContent(
        this == PLAIN ? MarkupKind.PLAINTEXT : MarkupKind.MARKDOWN,
        descriptions.stream().map(this::text).collect(Collectors.joining("\n\n")));
  }

  private String text(Description description) {
    String text =
        code(description.templates(), "```", "prolog\n", "\n") + "\n" + description.text();
    return description.origin().isEmpty()
        ? text.strip()
        : text.strip() + "\n\nIn " + code(description.origin(), "`", "", "") + ".";
  }

  /** The fence is longer than any run of backquotes in the code. */
  private String code(String code, String fence, String opening, String closing) {
    while (code.contains(fence)) {
      fence += "`";
    }
    return this == PLAIN ? code : fence + opening + code + closing + fence;
  }
}
