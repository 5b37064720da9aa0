/** <module> UTF-8 as a grammar
Converts between character codes and their bytes. For whole texts, string_bytes/3 is faster.
*/
:- module(utf8, [utf8_codes//1]).

%!  utf8_codes(?Codes)// is det.
%   Describes the bytes of Codes in UTF-8. When decoding, it takes as many bytes as make sense.
%
%       ?- phrase(utf8_codes([0'é]), Bytes).
%       Bytes = [195, 169].
utf8_codes([Code|Codes]) -->
    character(Code),
    !,
    utf8_codes(Codes).
utf8_codes([]) -->
    [].

character(Code) -->
    (   { var(Code) }
    ->  [First],
        (   { First < 0x80 }
        ->  { Code = First }
        ;   { once(( form(Count, Lead, _), First >> (6 - Count) =:= Lead >> (6 - Count) )),
              High is First - Lead
            },
            decoded(Count, High, Code)
        )
    ;   { Code < 0x80 }
    ->  [Code]
    ;   { once(( form(Count, Lead, Limit), Code < Limit )),
          First is Lead \/ Code >> (6 * Count)
        },
        [First],
        encoded(Count, Code)
    ).

% A code below Limit has Count more bytes after the first, which starts with the bits of Lead.
form(1, 0xC0, 0x800).
form(2, 0xE0, 0x10000).
form(3, 0xF0, 0x200000).
form(4, 0xF8, 0x4000000).
form(5, 0xFC, 0x80000000).

decoded(Count, High, Code) -->
    (   { Count =:= 0 }
    ->  { Code = High }
    ;   [Byte],
        { Byte >> 6 =:= 2,
          Next is High << 6 \/ (Byte /\ 0x3F),
          Left is Count - 1
        },
        decoded(Left, Next, Code)
    ).

encoded(Count, Code) -->
    (   { Count =:= 0 }
    ->  []
    ;   { Left is Count - 1,
          Byte is 0x80 \/ ((Code >> (6 * Left)) /\ 0x3F)
        },
        [Byte],
        encoded(Left, Code)
    ).
