package dev.hornbeam.build;

import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PROTECTED;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_SUPER;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ARETURN;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.RETURN;
import static org.objectweb.asm.Opcodes.V17;

import dev.hornbeam.load.EmbeddedText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;

/** Writes the subclasses of {@link EmbeddedText}. */
final class EmbeddedTexts {
  /** A constant holds 65,535 bytes, and a character takes up to three. */
  private static final int CONSTANT_LENGTH = 65_535 / 3;

  private static final String BASE = Type.getInternalName(EmbeddedText.class);
  private static final String STRING = Type.getDescriptor(String.class);

  private final Path classes;

  /** Deletes those that an earlier build left under this root of classes. */
  EmbeddedTexts(Path classes) throws IOException {
    this.classes = classes;
    Path folder = classes.resolve(EmbeddedText.class.getPackageName().replace('.', '/'));
    for (Path file : Folders.filesIn(folder, ".class")) {
      if (file.getFileName().toString().startsWith(EmbeddedText.class.getSimpleName() + "$")) {
        Files.delete(file);
      }
    }
  }

  /** Writes the class from which {@link EmbeddedText#read} gets a text. */
  void embed(String path, String text) throws IOException {
    String name = EmbeddedText.className(path).replace('.', '/');
    ClassWriter type = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    type.visit(V17, ACC_PUBLIC | ACC_FINAL | ACC_SUPER | ACC_SYNTHETIC, name, null, BASE, null);
    MethodVisitor constructor = type.visitMethod(ACC_PUBLIC, "<init>", "()V", null, null);
    constructor.visitVarInsn(ALOAD, 0);
    constructor.visitMethodInsn(INVOKESPECIAL, BASE, "<init>", "()V", false);
    constructor.visitInsn(RETURN);
    constructor.visitMaxs(0, 0);
    MethodVisitor code = type.visitMethod(ACC_PROTECTED, "text", "()" + STRING, null, null);
    for (int start = 0; start == 0 || start < text.length(); start += CONSTANT_LENGTH) {
      code.visitLdcInsn(text.substring(start, Math.min(text.length(), start + CONSTANT_LENGTH)));
      if (start > 0) {
        String descriptor = "(" + STRING + ")" + STRING;
        code.visitMethodInsn(INVOKEVIRTUAL, "java/lang/String", "concat", descriptor, false);
      }
    }
    code.visitInsn(ARETURN);
    code.visitMaxs(0, 0);
    Files.write(classes.resolve(name + ".class"), type.toByteArray());
  }
}
