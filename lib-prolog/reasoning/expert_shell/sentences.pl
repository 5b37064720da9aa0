/** <module> Goals and clauses in English
A goal without a template is written as a term. Unbound variables read A, B and so on, afresh in
each call.
*/
:- module('$expert_shell_sentences', [sentence/4, sentences/3, clause_lines/4, assumption_text/3]).
:- use_module(library(reasoning/expert_shell/base)).
:- use_module(library(reasoning/common/labels)).

%!  sentence(+Base, +Form, +Goal, -Text) is det.
%   Form is `positive`, `negative` or `question`.
sentence(Base, Form, Goal, Text) :-
    named([Goal], [Named], Variables),
    (   templated(Base, Form, Named, Own)
    ->  Text = Own
    ;   Form == question
    ->  phrase_text(Base, positive, Named, Statement),
        (   Variables == []
        ->  format(string(Text), "Is it true that ~w?", [Statement])
        ;   maplist(word_text, Variables, Names),
            atomic_list_concat(Names, ', ', Listed),
            format(string(Text), "For which ~w is it true that ~w?", [Listed, Statement])
        )
    ;   phrase_text(Base, Form, Named, Text)
    ).

%!  sentences(+Base, +Goals, -Texts) is det.
%   States each of Goals, with the same names for the variables that they share.
sentences(Base, Goals, Texts) :-
    named(Goals, Named, _),
    maplist(phrase_text(Base, positive), Named, Texts).

%!  clause_lines(+Base, +Head, +Body, -Lines) is det.
clause_lines(Base, Head, Body, [First|Lines]) :-
    phrase(conjuncts(Body), Goals),
    sentences(Base, [Head|Goals], [First|Texts]),
    foldl(condition_line, Texts, Lines, "if", _).

condition_line(Text, Line, Word, "and") :-
    format(string(Line), "  ~w ~w", [Word, Text]).

conjuncts(Goal) --> { Goal == true }, !.
conjuncts(Goal) -->
    { nonvar(Goal), Goal = (First, Second) }, !, conjuncts(First), conjuncts(Second).
conjuncts(Goal) --> [Goal].

named(Goals, Named, Variables) :-
    maplist(abridged, Goals, Short),
    copy_term_nat(Short, Named),
    term_variables(Named, Variables),
    numbervars(Variables, 0, _).

phrase_text(Base, Form, Goal, Text) :-
    (   templated(Base, Form, Goal, Own)
    ->  Text = Own
    ;   ( Goal = (\+ Denied) ; Goal = not(Denied) )
    ->  opposite(Form, Other),
        phrase_text(Base, Other, Denied, Text)
    ;   Form == negative
    ->  phrase_text(Base, positive, Goal, Statement),
        string_concat("it is not true that ", Statement, Text)
    ;   connective(Goal, Format, Parts)
    ->  maplist(phrase_text(Base, positive), Parts, Texts),
        format(string(Text), Format, Texts)
    ;   term_label(Goal, Text)
    ).

opposite(positive, negative).
opposite(negative, positive).

connective((If -> Then ; Else), "(if ~w then ~w, otherwise ~w)", [If, Then, Else]).
connective((If -> Then), "(if ~w then ~w)", [If, Then]).
connective((Either ; Or), "(~w, or ~w)", [Either, Or]).
connective((First, Second), "~w and ~w", [First, Second]).

templated(Base, Form, Goal, Text) :-
    Template =.. [Form, Words],
    declared(Base, template(Goal, Forms)),
    memberchk(Template, Forms),
    !,
    words_text(Words, Text).

%!  assumption_text(+Base, +Label, -Text) is det.
assumption_text(Base, Label, Text) :-
    named([Label], [Named], _),
    (   declared(Base, assumption(Named, Words))
    ->  words_text(Words, Text)
    ;   word_text(Named, Text)
    ).

words_text(Words, Text) :-
    (   is_list(Words)
    ->  maplist(word_text, Words, Texts),
        foldl(spaced, Texts, "", Text)
    ;   word_text(Words, Text)
    ).

word_text(Word, Text) :-
    format(string(Text), "~W", [Word, [numbervars(true), spacing(next_argument)]]).

spaced(Word, Front, Text) :-
    (   ( Front == "" ; sub_string(Word, 0, 1, _, First), sub_string(".,;:?!'", _, _, _, First) )
    ->  string_concat(Front, Word, Text)
    ;   atomics_to_string([Front, " ", Word], Text)
    ).
