package dev.hornbeam.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.hornbeam.term.Atom;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Files as one session sees them. */
class DiskTest {
  private final Disk disk = new Disk();

  @Test
  void eachDiskHasItsOwnWorkingDirectory(@TempDir Path directory) throws IOException {
    Files.createFile(directory.resolve("only_here"));
    disk.setWorkingDirectory(directory.toString(), Atom.NIL);
    assertTrue(disk.isFile("only_here"));
    assertFalse(new Disk().isFile("only_here"));
  }

  @Test
  void sourceInUtf16WithCrlfReadsLikeACleanOne(@TempDir Path directory) throws IOException {
    Path file = Files.writeString(directory.resolve("a.pl"), "é\r\nb", StandardCharsets.UTF_16);
    Input input = disk.openSource(file.toString());
    assertEquals(
        List.of((int) 'é', (int) '\n', (int) 'b', Input.END),
        List.of(input.read(), input.read(), input.read(), input.read()));
    input.close();
  }

  @Test
  void returnsToAPlaceThatHasLeftTheBuffer(@TempDir Path directory) throws IOException {
    Path file = Files.writeString(directory.resolve("long"), "é\nb" + "x".repeat(50_000));
    Input input = disk.openInput(file.toString(), Atom.NIL);
    input.read();
    input.read();
    Position second = input.position();
    while (!input.isPastEnd()) {
      input.read();
    }
    input.moveTo(second);
    assertEquals('b', input.read());
    assertEquals(new Position(3, 2, 1, 4), input.position());
    input.close();
  }

  @Test
  void temporaryFilesGoAtExit() {
    String name = disk.createTemporary("test", ".txt");
    assertTrue(disk.isFile(name));
    disk.deleteTemporaries();
    assertFalse(disk.exists(name));
  }
}
