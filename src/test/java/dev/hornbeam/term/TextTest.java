package dev.hornbeam.term;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import java.util.Arrays;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class TextTest {
  @Provide
  Arbitrary<String> texts() {
    return Arbitraries.of("a", "é", "ﬁ", "😀")
        .list()
        .ofMaxSize(8)
        .map(parts -> String.join("", parts));
  }

  @Property(seed = "1", tries = 200)
  void isIndexedByCodePoint(@ForAll("texts") String characters) {
    Text text = Str.of(characters);
    int[] codes = characters.codePoints().toArray();
    assertEquals(codes.length, text.length());
    for (int i = 0; i < codes.length; i++) {
      assertEquals(codes[i], text.codeAt(i));
      assertEquals(new String(codes, i, codes.length - i), text.slice(i, codes.length));
    }
  }

  @Property(seed = "2", tries = 200)
  void isOrderedByCodePoint(@ForAll("texts") String left, @ForAll("texts") String right) {
    int expected = Arrays.compare(left.codePoints().toArray(), right.codePoints().toArray());
    assertEquals(Integer.signum(expected), Integer.signum(Str.of(left).compareText(Str.of(right))));
  }

  @Test
  void thereIsOneAtomAndOneFunctorOfEachName() {
    assertSame(Atom.of("😀"), Atom.ofCharacter(0x1F600));
    assertSame(Functor.of("point", 2), Atom.of("point").functor(2));
  }
}
