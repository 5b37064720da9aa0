/** <module> Formatted writing, as in Edinburgh Prolog
In the format, `%w` and `%d` write the next argument, `%p` prints it, `%s` writes a list of codes
and `%n` one code. `%10l`, `%10r` and `%10c` set it left, right or centred in ten columns. `\n` and
`\l` end a line, and `\t` is a tab.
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
        Arguments = [Argument|Others],
        phrase(directive(Argument), Chars, Rest)
    ->  emit(Rest, Others)
    ;   Char == (\),
        Chars = [Letter|Rest],
        escape(Letter, Meant)
    ->  put_char(Meant),
        emit(Rest, Arguments)
    ;   put_char(Char),
        emit(Chars, Arguments)
    ).

escape(n, '\n').
escape(l, '\n').
escape(r, '\r').
escape(t, '\t').
escape(\, \).
escape('%', '%').

directive(Argument) -->
    [Letter],
    { memberchk(Letter-Format, [w-"~w", d-"~w", p-"~p", s-"~s", n-"~c"]),
      format(Format, [Argument])
    }.
directive(Argument) -->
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

digits([Digit|Digits]) --> [Digit], { char_type(Digit, digit(_)) }, !, digits(Digits).
digits([]) --> [].
