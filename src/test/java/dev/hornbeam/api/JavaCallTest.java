package dev.hornbeam.api;

import static dev.hornbeam.api.Embedded.solutions;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JavaCallTest {
  private static final Program PROGRAM = Program.builder().allow(Permission.JAVA).build();

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
      java_call('java.lang.Math', max, [1, 2], X) # [2]
      java_call('java.lang.Math', max, [1, 2.5], X) # [2.5]
      java_call('java.lang.Math', abs, [-5000000000], X) # [5000000000]
      java_call("text", toUpperCase, [], X) # ['TEXT']
      java_call('java.lang.String', format, ['%s-%d', a, 1], X) # ['a-1']
      java_call('java.lang.String', join, [+, [a, b]], X) # ['a+b']
      java_call('java.lang.Character', isDigit, ['7'], X) # [true]
      java_call('java.util.Objects', isNull, [@(null)], X) # [true]
      java_call('java.time.LocalDate', of, [2024, february, 29], D), java_call(D, getDayOfWeek, [], X) # [thursday]
      java_new('java.lang.StringBuilder', [a], B), java_call(B, append, [1], _), java_call(B, length, [], X) # [2]
      java_new('java.util.ArrayList', [[a, b]], L), java_call(L, remove, [0], _), java_call(L, add, [c], _), java_member(X, L) # [b, c]
      java_new('java.util.TreeMap', [], M), java_call(M, put, [k, 1], X) # [@(null)]
      java_call('java.util.Map', of, [k, 1], M), java_call(M, entrySet, [], S), java_member(E, S), java_call(E, getKey, [], X) # [k]
      java_new('java.util.HashSet', [], S), java_call(S, clear, [], X) # [void]
      java_call("a,b", split, [','], A), java_member(X, A) # [a, b]
      java_get('java.lang.Integer', 'MAX_VALUE', X) # [2147483647]
      catch(java_new('no.Such', [], _), error(X, _), true) # [existence_error(java_class,'no.Such')]
      catch(java_call('java.lang.Math', max, [a], _), error(X, _), true) # [existence_error(java_method,'java.lang.Math':max)]
      catch(java_call('java.lang.String', length, [], _), error(X, _), true) # [existence_error(java_method,'java.lang.String':length)]
      catch(java_get('java.lang.Math', none, _), error(X, _), true) # [existence_error(java_field,'java.lang.Math':none)]
      catch(java_call('java.lang.Math', abs, [_], _), error(X, _), true) # [instantiation_error]
      catch(java_member(_, foo), error(X, _), true) # [type_error(java_iterable,foo)]
      catch(java_call('java.lang.Long', parseLong, [x], _), error(java_exception(X, _, _), _), true) # ['java.lang.NumberFormatException']
      """)
  void answers(String goal, String expected) {
    assertEquals(expected, solutions(PROGRAM.newSession(), goal));
  }
}
