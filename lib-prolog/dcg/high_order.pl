/** <module> Grammar rules that take rules
Repetition and choice, both for parsing and for generating.

    ?- use_module(library(dcg/basics)).
    ?- phrase(sequence(integer, `,`, Numbers), `1,2,3`).
    Numbers = [1,2,3].

@autoload false
*/
:- module(dcg_high_order,
          [sequence//2, sequence//3, sequence//5, optional//2, foreach//2, foreach//3]).
:- meta_predicate
    sequence(3, ?, ?, ?), sequence(3, //, ?, ?, ?), sequence(//, 3, //, //, ?, ?, ?),
    optional(//, //, ?, ?), foreach(0, //, ?, ?), foreach(0, //, //, ?, ?).

%!  sequence(:Element, ?Items)// is nondet.
%   Each of Items in turn, as call(Element, Item) has it. The longest sequence comes first.
sequence(Element, Items) --> repetition(Items, Element).

repetition([Item|Items], Element) --> call(Element, Item), repetition(Items, Element).
repetition([], _) --> [].

%!  sequence(:Element, :Separator, ?Items)// is nondet.
%   Items with Separator between them. Once a separator is read, an item must follow.
sequence(Element, Separator, Items) -->
    (   { Items = [Item|Others] }, call(Element, Item)
    *-> (   separator(Separator, Others) -> !, separated(Element, Separator, Others)
        ;   { Others = [] }
        )
    ;   { Items = [] }
    ).

separated(Element, Separator, [Item|Others]) -->
    call(Element, Item),
    (   separator(Separator, Others) -> !, separated(Element, Separator, Others)
    ;   { Others = [] }
    ).

separator(Separator, [_|_]) --> Separator.

%!  sequence(:Start, :Element, :Separator, :End, ?Items)// is semidet.
%   As sequence//3, between Start and End.
sequence(Start, Element, Separator, End, Items) -->
    Start, sequence(Element, Separator, Items), End, !.

%!  optional(:Match, :Default)// is det.
%   Match if it applies, and otherwise Default.
optional(Match, Default) --> ( Match -> [] ; Default -> [] ).

%!  foreach(:Generator, :Element)// is nondet.
%   The instance of Element for each answer of Generator, as in foreach/2.
foreach(Generator, Element) --> foreach(Generator, Element, []).

%!  foreach(:Generator, :Element, :Separator)// is nondet.
%   As foreach//2, with Separator between the instances.
foreach(Generator, Element, Separator) -->
    {   term_variables(Generator, Generated),
        term_variables(Generated-Element, All),
        append(Generated, Shared, All),
        findall(Shared-Element, Generator, Answers),
        pairs_keys_values(Answers, Copies, Instances),
        maplist(=(Shared), Copies)
    },
    instances(Instances, Separator).

instances([], _) --> [].
instances([Instance|Others], Separator) -->
    Instance,
    ( { Others == [] } -> [] ; Separator, instances(Others, Separator) ).
