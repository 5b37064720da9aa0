package dev.hornbeam.build;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import dev.hornbeam.build.Declaration.Kind;
import dev.hornbeam.engine.limit.Access;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.jspecify.annotations.Nullable;

/**
 * Finds the builtins' declarations and checks each against its method. It reads the sources, not
 * the classes, since only they have the doc comments.
 */
final class Declarations {
  private final Trees trees;
  private final Map<String, Declaration> byIndicator = new LinkedHashMap<>();
  private final Map<String, String> classComments = new HashMap<>();
  private final List<String> faults = new ArrayList<>();

  private Declarations(Trees trees) {
    this.trees = trees;
  }

  /**
   * Reads the builtin package under a root of Java sources.
   *
   * @throws BuildFailure if any declaration is wrong
   */
  static Declarations read(Path sourceRoot) throws IOException {
    List<Path> sources = Folders.filesIn(sourceRoot.resolve("dev/hornbeam/builtin"), ".java");
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    try (StandardJavaFileManager files = javac.getStandardFileManager(null, null, UTF_8)) {
      JavacTask task =
          (JavacTask)
              javac.getTask(
                  null, files, null, null, null, files.getJavaFileObjectsFromPaths(sources));
      Declarations declarations = new Declarations(Trees.instance(task));
      for (CompilationUnitTree unit : task.parse()) {
        declarations.new Finder().scan(unit, null);
      }
      BuildFailure.unlessEmpty(declarations.faults);
      return declarations;
    }
  }

  /** Every declaration, by file and then by line. */
  List<Declaration> all() {
    return List.copyOf(byIndicator.values());
  }

  /** The doc comment of the class with this qualified name. */
  String commentOfClass(String owner) {
    return classComments.getOrDefault(owner, "");
  }

  private void declare(Kind kind, AnnotationTree annotation, TreePath method) {
    String place = placeOf(annotation, method.getCompilationUnit());
    if (!(literal(annotation, "value") instanceof String text)) {
      faults.add(place + ": the template must be a string literal");
      return;
    }
    TreePath type = method.getParentPath();
    String owner =
        method.getCompilationUnit().getPackageName()
            + "."
            + ((ClassTree) type.getLeaf()).getSimpleName();
    Declaration declaration =
        new Declaration(
            kind,
            Template.of(text),
            Objects.equals(literal(annotation, "transparent"), true),
            reachOf(method),
            owner,
            ((MethodTree) method.getLeaf()).getName().toString(),
            commentOf(method),
            place);
    String fault = faultOf(declaration, method);
    if (fault != null) {
      faults.add(place + ": " + text + " " + fault);
    }
    byIndicator.putIfAbsent(declaration.template().indicator(), declaration);
    classComments.put(owner, commentOf(type));
  }

  private @Nullable String faultOf(Declaration declaration, TreePath method) {
    Template template = declaration.template();
    if (!template.isWellFormed()) {
      return "is not of the form name or name(+Argument, ...)";
    }
    if (!signatureOf((MethodTree) method.getLeaf()).equals(declaration.signature())) {
      return "needs the method " + declaration.signature();
    }
    if (method.getParentPath().getParentPath().getLeaf() != method.getCompilationUnit()) {
      return "must be declared in a top-level class";
    }
    if (declaration.comment().isEmpty() && !template.isPrivate()) {
      return "needs a doc comment for the reference";
    }
    Declaration earlier = byIndicator.get(template.indicator());
    return earlier == null ? null : "is already declared at " + earlier.place();
  }

  /** The {@code Needs} of the method or else of its class, as {@code BuiltinTable} describes it. */
  private static String reachOf(TreePath method) {
    List<AnnotationTree> annotations =
        new ArrayList<>(((MethodTree) method.getLeaf()).getModifiers().getAnnotations());
    annotations.addAll(
        ((ClassTree) method.getParentPath().getLeaf()).getModifiers().getAnnotations());
    for (AnnotationTree annotation : annotations) {
      if (annotation.getAnnotationType().toString().equals("Needs")) {
        String kinds =
            Arrays.stream(Access.values())
                .map(Access::name)
                .filter(annotation.getArguments().toString()::contains)
                .collect(joining(","));
        boolean sometimes = Objects.equals(literal(annotation, "sometimes"), true);
        return kinds.isEmpty() ? "-" : (sometimes ? "~" : "") + kinds;
      }
    }
    return "?";
  }

  private static String signatureOf(MethodTree method) {
    String modifiers =
        method.getModifiers().getFlags().stream().map(Object::toString).collect(joining(" "));
    String parameters =
        method.getParameters().stream().map(p -> p.getType().toString()).collect(joining(", "));
    return modifiers
        + " "
        + method.getReturnType()
        + " "
        + method.getName()
        + "("
        + parameters
        + ")";
  }

  /** The value of an annotation's element, or null unless it is given as a literal. */
  private static @Nullable Object literal(AnnotationTree annotation, String element) {
    for (ExpressionTree argument : annotation.getArguments()) {
      String name = "value";
      ExpressionTree value = argument;
      if (argument instanceof AssignmentTree assignment) {
        name = assignment.getVariable().toString();
        value = assignment.getExpression();
      }
      if (name.equals(element) && value instanceof LiteralTree literal) {
        return literal.getValue();
      }
    }
    return null;
  }

  private String commentOf(TreePath path) {
    return Objects.requireNonNullElse(trees.getDocComment(path), "").strip();
  }

  private String placeOf(Tree tree, CompilationUnitTree unit) {
    long position = trees.getSourcePositions().getStartPosition(unit, tree);
    return unit.getSourceFile().getName() + ":" + unit.getLineMap().getLineNumber(position);
  }

  /** Visits the methods of one file. */
  private final class Finder extends TreePathScanner<@Nullable Void, @Nullable Void> {
    @Override
    public @Nullable Void visitMethod(MethodTree method, @Nullable Void unused) {
      for (AnnotationTree annotation : method.getModifiers().getAnnotations()) {
        for (Kind kind : Kind.values()) {
          if (kind.annotation.equals(annotation.getAnnotationType().toString())) {
            declare(kind, annotation, getCurrentPath());
          }
        }
      }
      return null;
    }
  }
}
