/** <module> Sources of answers
A program that asks questions need not know who answers them. A source is opened from one of:

- `terminal`: shows the prompt and reads a line of the current input.
- `list(Replies)`: takes the replies in order, and shows nothing.
- `script(Replies)`: the same, but shows the dialogue as if the replies were typed.
- `callback(Goal)`: calls `call(Goal, Question, Reply)`. Goal may be a predicate written in Java.
  If it fails, the source has no answer.

A reply is a string, which is read as if it were typed, or any other term, which stands for itself.
In typed text, spaces around the reply, a final full stop and the case of a listed word do not
matter, and a space may stand for an underscore.

@autoload false
*/
:- module(answers,
          [ open_answers/2, ask/5, next_reply/4, reply_value/3, type_description/2, say/3,
            is_dialogue/1
          ]).
:- use_module(library(reasoning/common/fields)).
:- use_module(library(reasoning/common/source/lines)).
:- use_module(library(reasoning/common/errors)).
:- meta_predicate open_answers(:, -).

queue_fields(queue(position, replies, echo)).

%!  open_answers(:Description, -Source) is det.
%   Source gives the replies of Description. A reply is used up for good, even on backtracking.
open_answers(Qualified, Source) :-
    strip_module(Qualified, Module, Description),
    must_be(nonvar, Description),
    (   opened(Description, Module, Opened)
    ->  Source = Opened
    ;   domain_error(source_of_answers, Description)
    ).

opened(terminal, _, terminal).
opened(list(Replies), _, Source) :- queue(Replies, silent, Source).
opened(script(Replies), _, Source) :- queue(Replies, shown, Source).
opened(callback(Goal), Module, callback(Module:Goal)) :- must_be(callable, Goal).

queue(Replies, Echo, Source) :-
    must_be(list, Replies),
    Array =.. [replies|Replies],
    duplicate_term(queue(1, Array, Echo), Source).

%!  ask(+Source, +Question, +Prompt, +Type, -Value) is det.
%   Value is the first reply that is of Type (see reply_value/3). A person sees the text Prompt, and
%   a callback gets the term Question. After any other reply the legal ones are named and the
%   question is put again, except that a callback, which would only repeat itself, raises a domain
%   error. Raises `existence_error(answer, Question)` if the replies run out.
%
%       ?- open_answers(list(["maybe", " Yes. "]), S), ask(S, rain, "Is it raining?", yes_no, V).
%       V = yes.
ask(Source, Question, Prompt, Type, Value) :-
    (   next_reply(Source, Question, Prompt, Reply)
    ->  true
    ;   existence_error(answer, Question)
    ),
    (   reply_value(Reply, Type, Legal)
    ->  Value = Legal
    ;   type_description(Type, Description),
        (   Source = callback(_)
        ->  explained_error(domain_error(legal_answer, Reply),
                            "the answer to ~q must be ~w", [Question, Description])
        ;   say(Source, "Please answer ~w.~n", [Description]),
            ask(Source, Question, Prompt, Type, Value)
        )
    ).

%!  next_reply(+Source, +Question, +Prompt, -Reply) is semidet.
%   Reply is the next reply as it came. Fails if there is none.
next_reply(terminal, _, Prompt, Reply) :-
    format("~w ", [Prompt]),
    (   typed_line(Line)
    ->  current_input(In)
    ;   nl,
        fail
    ),
    (   stream_property(In, tty(true))
    ->  true
    ;   writeln(Line)
    ),
    Reply = Line.
next_reply(Queue, _, Prompt, Reply) :-
    Queue = queue(Position, Replies, _),
    compound(Replies),
    arg(Position, Replies, Next),
    !,
    After is Position + 1,
    nb_setarg(position of queue, Queue, After),
    say(Queue, "~w ~w~n", [Prompt, Next]),
    Reply = Next.
next_reply(callback(Goal), Question, _, Reply) :-
    copy_term_nat(Question, Copy),
    once(call(Goal, Copy, Given)),
    Reply = Given.

%!  is_dialogue(+Source) is semidet.
%   Somebody reads what is said to Source: it is the terminal or a script.
is_dialogue(terminal).
is_dialogue(queue(_, _, shown)).

%!  say(+Source, +Format, +Arguments) is det.
%   As format/2 if Source is a dialogue. Otherwise does nothing.
say(Source, Format, Arguments) :-
    (   is_dialogue(Source)
    ->  format(Format, Arguments)
    ;   true
    ).

%!  reply_value(+Reply, +Type, -Value) is semidet.
%   Reply means Value, which is of Type:
%
%   - `yes_no`: `yes` (also from `y` and `true`) or `no` (also from `n` and `false`)
%   - `integer`, `number`, `atom`, or `between(Low, High)` for a number in that range. A number
%     may be typed as `+5` or `.5`.
%   - `oneof(Values)`
%   - `term`: a ground term. Text that is none, such as `Mary Ann`, is an atom.
%   - `list(Type)`: one or more, separated by commas or `and`, or given as a list
%   - `(Type1 ; Type2)`
%   - `read_by(Module:Goal, Description)`: `call(Goal, Reply, Value)` holds
reply_value(Reply, Type, Value) :-
    must_be(nonvar, Type),
    nonvar(Reply),
    (   string(Reply)
    ->  trimmed(Reply, Clean),
        Clean \== ""
    ;   Clean = Reply
    ),
    once(value(Type, Clean, Meant)),
    Value = Meant.

trimmed(Text, Trimmed) :-
    Blank = " \t\r\n\u00A0\uFEFF",
    split_string(Text, "", Blank, [Bare]),
    (   string_concat(Front, ".", Bare)
    ->  split_string(Front, "", Blank, [Trimmed])
    ;   Trimmed = Bare
    ).

value(yes_no, Reply, Value) :-
    !,
    value(oneof([yes, y, true, no, n, false]), Reply, Word),
    (   memberchk(Word, [yes, y, true])
    ->  Value = yes
    ;   Value = no
    ).
value(term, Reply, Value) :-
    !,
    (   string(Reply)
    ->  text_term(Reply, Value)
    ;   ground(Reply),
        Value = Reply
    ).
value(integer, Reply, Value) :- !, value(number, Reply, Value), integer(Value).
value(number, Reply, Value) :-
    !,
    (   string(Reply),
        member(Typed-Spelt, ["+."-"0.", "+"-"", "."-"0.", "-."-"-0."]),
        string_concat(Typed, Digits, Reply),
        sub_atom(Digits, 0, 1, _, First),
        char_type(First, digit(_))
    ->  string_concat(Spelt, Digits, Numeral)
    ;   Numeral = Reply
    ),
    value(term, Numeral, Value),
    number(Value),
    Value =:= Value.
value(atom, Reply, Value) :-
    !,
    value(term, Reply, Term),
    (   atom(Term)
    ->  Value = Term
    ;   string(Reply),
        \+ number(Term),
        atom_string(Value, Reply)
    ).
value(between(Low, High), Reply, Value) :-
    !,
    value(number, Reply, Value),
    Low =< Value,
    Value =< High.
value(oneof(Values), Reply, Value) :-
    !,
    value(term, Reply, Term),
    (   memberchk(Term, Values)
    ->  Value = Term
    ;   spelling(Reply, Spelling),
        member(Value, Values),
        spelling(Value, Spelling)
    ).
value(list(Type), Reply, Values) :-
    !,
    (   is_list(Reply)
    ->  maplist(item_value(Type), Reply, Values)
    ;   string(Reply),
        items(Reply, Items),
        maplist(item_value(Type), Items, Values)
    ;   value(Type, Reply, Value),
        Values = [Value]
    ).
value((First ; Second), Reply, Value) :-
    !,
    (   value(First, Reply, Value)
    ;   value(Second, Reply, Value)
    ).
value(read_by(Goal, _), Reply, Value) :- !, call(Goal, Reply, Value).
value(Type, _, _) :- domain_error(answer_type, Type).

item_value(Type, Item, Value) :-
    reply_value(Item, Type, Value).

items(Text, Items) :-
    split_string(Text, "", "[]", [Inner]),
    (   Separators = [',', ' and ']
    ;   Separators = [',']
    ),
    foldl(split_all, Separators, [Inner], Parts),
    maplist(atom_string, Parts, Spaced),
    exclude(is_blank, Spaced, Items),
    Items \== [].

split_all(Separator, Texts, Parts) :-
    findall(Part,
            ( member(Text, Texts), atomic_list_concat(Own, Separator, Text), member(Part, Own) ),
            Parts).

is_blank(Text) :-
    trimmed(Text, "").

% The text must be exactly one term: "3. 4" is not the number 3, and a comment is none.
text_term(Text, Term) :-
    string_concat(Text, " .", Clause),
    (   catch(setup_call_cleanup(open_string(Clause, In),
                                 ( read(In, Read), read(In, end_of_file) ),
                                 close(In)),
              error(syntax_error(_), _), fail),
        ground(Read),
        Read \== end_of_file
    ->  Term = Read
    ;   atom_string(Term, Text)
    ).

spelling(Term, Spelling) :-
    format(string(Text), "~w", [Term]),
    string_lower(Text, Lower),
    split_string(Lower, " \t_", "", Parts),
    exclude(==(""), Parts, Spelling).

%!  type_description(+Type, -Text) is det.
%   Text names the legal replies of Type, as in "yes or no".
type_description(Type, Text) :-
    (   description(Type, Format, Arguments)
    ->  format(string(Text), Format, Arguments)
    ;   domain_error(answer_type, Type)
    ).

description(yes_no, "yes or no", []).
description(term, "a value", []).
description(integer, "an integer", []).
description(number, "a number", []).
description(atom, "a name", []).
description(between(Low, High), "a number from ~w to ~w", [Low, High]).
description(oneof(Values), "~w", [Text]) :- alternatives(Values, Text).
description(list(Type), "~w (or several, with commas between them)", [Text]) :-
    type_description(Type, Text).
description((First ; Second), "~w, or ~w", Texts) :-
    maplist(type_description, [First, Second], Texts).
description(read_by(_, Text), "~w", [Text]).

alternatives([], "nothing").
alternatives([Value|Values], Text) :-
    with_output_to(string(Text), ( write(Value), write_others(Values) )).

write_others([]).
write_others([Value|Values]) :-
    (   Values == []
    ->  format(" or ~w", [Value])
    ;   format(", ~w", [Value])
    ),
    write_others(Values).
