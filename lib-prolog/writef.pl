/** <module> Formatted writing, as in Edinburgh Prolog
In the format, `%w` writes the next argument, `%d` and `%p` print it, `%s` writes a list of codes
and `%n` one code. `%r` takes a term and a count, and writes the term that often; `%f` flushes.
`%10l`, `%10r` and `%10c` set an argument left, right or centred in ten columns. `\n` and `\l` end a
line, `\t` is a tab, and `\65` is the character with that decimal code.
*/
:- module(writef, [writef/1, writef/2, swritef/2, swritef/3]).

%!  writef(+Format) is det.
%!  writef(+Format, +Arguments) is det.
%   Writes Arguments as Format says.
writef(Format) :-
    writef(Format, []).

writef(Format, Arguments) :-
    text_to_string(Format, String),
    string_chars(String, Chars),
    emit(Chars, Arguments).

%!  swritef(-String, +Format) is det.
%!  swritef(-String, +Format, +Arguments) is det.
%   String is what writef/2 would write.
swritef(String, Format) :-
    swritef(String, Format, []).

swritef(String, Format, Arguments) :-
    with_output_to(string(String), writef(Format, Arguments)).

emit([], _).
emit([Char|Chars], Arguments) :-
    (   Char == '%',
        phrase(directive(Arguments, Others), Chars, Rest)
    ->  emit(Rest, Others)
    ;   Char == (\),
        phrase(escaped(Meant), Chars, Rest)
    ->  put_char(Meant),
        emit(Rest, Arguments)
    ;   put_char(Char),
        emit(Chars, Arguments)
    ).

escaped(Char) -->
    [Letter],
    { escape(Letter, Char) }.
escaped(Char) -->
    { member(Digits, [[_, _, _], [_, _], [_]]) },
    Digits,
    { maplist(is_digit_char, Digits),
      number_chars(Code, Digits),
      char_code(Char, Code)
    }.

is_digit_char(Char) :- char_type(Char, digit(_)).

escape(n, '\n').
escape(l, '\n').
escape(r, '\r').
escape(t, '\t').
escape(\, \).
escape('%', '%').

directive(Arguments, Arguments) -->
    [f],
    { flush_output }.
directive([Term, Count|Others], Others) -->
    [r],
    { forall(between(1, Count, _), write(Term)) }.
directive([Argument|Others], Others) -->
    [Letter],
    { memberchk(Letter-Format, [w-"~w", d-"~p", p-"~p", s-"~s", n-"~c"]),
      format(Format, [Argument])
    }.
directive([Argument|Others], Others) -->
    digits([Digit|Digits]),
    [Letter],
    { number_chars(Width, [Digit|Digits]),
      downcase_atom(Letter, Side),
      write_length(Argument, Length, [numbervars(true)]),
      Spare is max(0, Width - Length),
      memberchk(Side-Before, [l-0, r-Spare, c-(Spare + 1) // 2]),
      tab(Before),
      write(Argument),
      tab(Spare - Before)
    }.

digits([Digit|Digits]) --> [Digit], { is_digit_char(Digit) }, !, digits(Digits).
digits([]) --> [].
