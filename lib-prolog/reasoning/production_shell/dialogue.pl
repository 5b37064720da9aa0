/** <module> The production shell's questions and commands
A dialogue is `dialogue(Source, Tracing)`, where Tracing changes for good.
*/
:- module('$production_shell_dialogue', [new_dialogue/3, asked/5, report/3, reviewed/2]).
:- use_module(library(reasoning/common/fields)).
:- use_module(library(reasoning/answers)).
:- use_module(library(reasoning/common/ranges)).
:- use_module(library(reasoning/production_shell/base)).
:- use_module(library(reasoning/production_shell/explanations)).
:- use_module(library(reasoning/production_shell/memory)).
:- use_module(library(reasoning/production_shell/wording)).

dialogue_fields(dialogue(source, tracing)).

new_dialogue(Source, Tracing, dialogue(Source, Tracing)).

%!  report(+Dialogue, +Case, +Event) is det.
report(dialogue(_, Tracing), Case, Event) :-
    (   Tracing == true
    ->  arg(base of consultation, Case, Base),
        narrate(Base, Event)
    ;   true
    ).

%!  asked(+Dialogue, +Case, +Stack, +Key, -Supports) is det.
asked(Dialogue, Case, Stack, Key, Supports) :-
    Case = consultation(Base, _, _, _),
    arg(source of dialogue, Dialogue, Source),
    property(Base, Key, prompt(Given)),
    text_to_string(Given, Prompt),
    legal_text(Base, Key, Legal),
    Reader = '$production_shell_dialogue':understood(Source, Base, Key),
    (   last(Stack, Top-_)
    ->  true
    ;   Top = Key
    ),
    property(Base, Top, class(Class)),
    findall(why(Own, Name), member(Own-rule(Name, _, _, _), Stack), Reasons, [purpose(Top, Class)]),
    Key = Object:Attribute,
    Question = question(value(Object, Attribute), Prompt, read_by(Reader, Legal)),
    answered(Question, Dialogue, Case, Reasons, Supports).

answered(Question, Dialogue, Case, Reasons, Supports) :-
    Question = question(Term, Prompt, Type),
    arg(source of dialogue, Dialogue, Source),
    arg(base of consultation, Case, Base),
    ask(Source, Term, Prompt, Type, Meaning),
    (   Meaning = answer(Given)
    ->  Supports = Given
    ;   Meaning == quit
    ->  existence_error(answer, Term)
    ;   Meaning == why
    ->  Reasons = [Reason|Higher],
        shown(Source, narrate(Base, Reason)),
        (   Higher == []
        ->  Next = Reasons
        ;   Next = Higher
        ),
        answered(Question, Dialogue, Case, Next, Supports)
    ;   (   Meaning == legal
        ->  type_description(Type, Legal),
            say(Source, "Please answer ~w.~n", [Legal])
        ;   obey(Meaning, Dialogue, Case)
        ),
        answered(Question, Dialogue, Case, Reasons, Supports)
    ).

shown(Source, Goal) :-
    (   is_dialogue(Source)
    ->  call(Goal)
    ;   true
    ).

%!  reviewed(+Dialogue, +Case) is det.
%   Prints the values of the goals, and takes commands until `quit` or the end of the answers.
reviewed(Dialogue, Case) :-
    arg(base of consultation, Case, Base),
    part(Base, keys(Keys)),
    forall(( member(Key, Keys), property(Base, Key, class(goal)), is_traced(Case, Key) ),
           print_fact(Case, Key)),
    arg(source of dialogue, Dialogue, Source),
    (   is_dialogue(Source)
    ->  Type = read_by('$production_shell_dialogue':final_command(Base),
                       "how, why_not, facts, show, help or quit"),
        repeat,
        ask(Source, command, "shell>", Type, Command),
        (   Command == quit
        ->  !
        ;   obey(Command, Dialogue, Case),
            fail
        )
    ;   true
    ).

final_command(Base, Reply, Command) :-
    command(Base, Reply, Command),
    \+ memberchk(Command, [why, legal]).

print_fact(Case, Key) :-
    how_term(Case, Key, How),
    arg(base of consultation, Case, Base),
    narrate(Base, fact(How)).

obey(Command, Dialogue, Case) :-
    (   memberchk(Command-Tracing, [trace-true, notrace-false])
    ->  nb_setarg(tracing of dialogue, Dialogue, Tracing)
    ;   Dialogue = dialogue(Source, _),
        arg(base of consultation, Case, Base),
        shown(Source, answer_to(Command, Base, Case))
    ).

answer_to(?, _, _).
answer_to(help, _, _) :-
    forall(help_line(Line), writeln(Line)).
answer_to(facts, Base, Case) :-
    part(Base, keys(Keys)),
    include(is_traced(Case), Keys, Traced),
    (   Traced == []
    ->  writeln("Nothing is known yet.")
    ;   maplist(print_fact(Case), Traced)
    ).
answer_to(show(Rule), Base, _) :-
    narrate(Base, Rule).
answer_to(how(Key), Base, Case) :-
    how_term(Case, Key, How),
    narrate(Base, How).
answer_to(why_not(Key, Value), Base, Case) :-
    why_not_term(Case, Key, Value, WhyNot),
    narrate(Base, WhyNot).
answer_to(misuse(Text), _, _) :-
    writeln(Text).

help_line("  unknown                  you do not know the answer").
help_line("  ?  legal                 the question again, or its legal answers").
help_line("  why                      what the answer is for; again for the next level").
help_line("  how ATTRIBUTE            where its values came from").
help_line("  why_not ATTRIBUTE VALUE  why it lacks the value").
help_line("  facts  show RULE         all that is known, or one rule").
help_line("  trace  notrace  quit").

legal_text(Base, Key, Text) :-
    value_type(Base, Key, Type),
    (   property(Base, Key, cardinality(multi))
    ->  type_description(list(Type), Values)
    ;   type_description(Type, Values)
    ),
    (   calculus(Base, degrees(Low, High))
    ->  format(string(Text), "~w, perhaps followed by a degree from ~w to ~w, or unknown",
               [Values, Low, High])
    ;   string_concat(Values, ", or unknown", Text)
    ).

value_type(Base, Key, Type) :-
    property(Base, Key, values(Values)),
    (   Values \== any
    ->  (   msort(Values, [no, yes])
        ->  Type = yes_no
        ;   Type = oneof(Values)
        )
    ;   property(Base, Key, range(Low-High))
    ->  Type = between(Low, High)
    ;   property(Base, Key, type(number))
    ->  Type = number
    ;   part(Base, rules(Rules)),
        findall(Value,
                ( member(rule(_, Conditions, Conclusions, _), Rules),
                  (   member(Tests, Conditions), member(test(_, Key, Value), Tests)
                  ;   member(add(Key, Value, _), Conclusions)
                  )
                ),
                Mentioned),
        Type = read_by('$production_shell_dialogue':free_value(Mentioned), "a name")
    ).

% Any name will do, but one that the rules mention is taken in their spelling.
free_value(Mentioned, Reply, Value) :-
    reply_value(Reply, (oneof(Mentioned) ; atom), Value).

% A listed value is never taken for a command, but free text is. A callback gives no commands.
understood(Source, Base, Key, Reply, Meaning) :-
    value_type(Base, Key, Type),
    (   Type \= read_by(_, _),
        answer(Base, Key, Type, Reply, Supports)
    ->  Meaning = answer(Supports)
    ;   reply_value(Reply, oneof([unknown]), _)
    ->  Meaning = answer([])
    ;   Source \= callback(_),
        command(Base, Reply, Command)
    ->  Meaning = Command
    ;   answer(Base, Key, Type, Reply, Supports),
        Meaning = answer(Supports)
    ).

answer(Base, Key, Type, Reply, Supports) :-
    Item = read_by('$production_shell_dialogue':support(Base, Type), ""),
    (   property(Base, Key, cardinality(single)),
        reply_value(Reply, Item, Support)
    ->  Supports = [Support]
    ;   (   property(Base, Key, cardinality(multi))
        ;   calculus(Base, degrees(_, _)),
            \+ is_numeral_with_commas(Reply)
        )
    ->  reply_value(Reply, list(Item), Supports),
        findall(Value, member(support(Value, _, _), Supports), Values),
        is_set(Values)
    ).

% Where one number is expected, "1,5" and "2,500" are not meant as two.
is_numeral_with_commas(Reply) :-
    string(Reply),
    split_string(Reply, "", "+-0123456789.,", [""]).

support(Base, Type, Reply, support(Value, user, Weight)) :-
    (   calculus(Base, degrees(Low, High)),
        with_degree(Type, Reply, Bare, Degree)
    ->  is_within(Low, High, Degree)
    ;   Bare = Reply,
        Degree = 1
    ),
    reply_value(Bare, Type, Value),
    calculus(Base, given(Degree, Weight)).

with_degree(_, with(Value, Degree), Value, Degree).
with_degree(yes_no, Reply, yes, Degree) :-
    reply_value(Reply, number, Degree).
with_degree(Type, Reply, Bare, Degree) :-
    string(Reply),
    \+ ( Type = oneof(_), reply_value(Reply, Type, _) ),
    words(Reply, " \t", Words),
    ( append(Front, ["with", Last], Words) ; append(Front, [Last], Words) ),
    Front \== [],
    reply_value(Last, number, Degree),
    spaced(Front, Bare).

words(Text, Separators, Words) :-
    split_string(Text, Separators, "", Parts),
    exclude(==(""), Parts, Words).

spaced(Words, Text) :-
    atomic_list_concat(Words, ' ', Atom),
    atom_string(Atom, Text).

command(Base, Reply, Command) :-
    format(string(Text), "~w", [Reply]),
    words(Text, " \t(),:", Words),
    (   Words = [First, Second|Arguments],
        spaced([First, Second], Both),
        reply_value(Both, oneof([why_not]), Verb)
    ->  true
    ;   Words = [First|Arguments],
        reply_value(First, oneof([ ?, help, legal, why, facts, trace, notrace, quit, show, how,
                                   why_not ]), Verb)
    ),
    (   usage(Verb, Usage)
    ->  (   command(Verb, Base, Arguments, Whole)
        ->  Command = Whole
        ;   Command = misuse(Usage)
        )
    ;   Arguments == [],
        Command = Verb
    ).

usage(show, "There is no such rule. Type show and the name of a rule.").
usage(how, "There is no such attribute. Type how, the object if need be, and an attribute.").
usage(why_not, "Type why_not, the object if need be, an attribute and one of its legal values.").

command(show, Base, Words, show(Rule)) :-
    part(Base, rules(Rules)),
    maplist(arg(name of rule), Rules, Names),
    named(Words, oneof(Names), Name),
    Rule = rule(Name, _, _, _),
    memberchk(Rule, Rules).
command(how, Base, Words, how(Key)) :-
    named_key(Base, Words, Key).
command(why_not, Base, Words, why_not(Key, Value)) :-
    (   append(Front, Back, Words),
        named_key(Base, Front, Key),
        value_type(Base, Key, Type),
        named(Back, Type, Value)
    ->  true
    ;   part(Base, keys(Keys)),
        findall(Own-Found,
                ( member(Own, Keys),
                  property(Base, Own, values([First|Others])),
                  named(Words, oneof([First|Others]), Found)
                ),
                [Key-Value])
    ).

named_key(Base, Words, Key) :-
    part(Base, keys(Keys)),
    append(Front, Back, Words),
    findall(Object:Name,
            ( member(Object:Name, Keys),
              ( Front == [] -> true ; named(Front, oneof([Object]), _) ),
              named(Back, oneof([Name]), _)
            ),
            [Key]).

named(Words, Type, Value) :-
    spaced(Words, Text),
    reply_value(Text, Type, Value).
