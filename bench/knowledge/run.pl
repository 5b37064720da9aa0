% Measures how classification, diagnosis and default logic grow on easy inputs. From the top folder:
%
%     bin/hornbeam -g main -t halt bench/knowledge/run.pl
%
% Each task runs at its usual size and at ten times that, and its answer is checked. The target is
% that the time grows no faster than the square of the size.

:- use_module(library(description_logic)).
:- use_module(library(abduction)).
:- use_module(library(nonmonotonic)).

main :-
    exclude(scales, [concepts-5000, adder_bits-16, defaults-200], []).

scales(Task-Size) :-
    Large is 10 * Size,
    seconds(Task, Size, _),
    seconds(Task, Size, Small),
    seconds(Task, Large, Big),
    Ratio is Big / Small,
    format("~w: ~D in ~3f s, ~D in ~3f s, ratio ~1f (target: at most 100)~n",
           [Task, Size, Small, Large, Big, Ratio]),
    Ratio =< 100.

seconds(Task, Size, Seconds) :-
    call(Task, Size, Goal, Check),
    get_time(Start),
    once(Goal),
    get_time(End),
    assertion(Check),
    Seconds is End - Start.

% Half of the concepts are a tree of primitives. The others are defined by a primitive and a
% restriction, and have to find their places among each other.
concepts(Size, dl_knowledge_base(Statements, Base), dl_parents(Base, d9, [d2, p9])) :-
    Half is Size // 2,
    findall(Statement, ( between(1, Half, N), concept(N, Statement) ), Ordered),
    set_random(seed(1)),
    random_permutation(Ordered, Statements).

concept(N, Statement) :-
    Up is N // 4,
    maplist(atom_concat, [p, p, d], [N, Up, N], [Primitive, Parent, Defined]),
    Count is 1 + msb(N) // 2,
    member(Statement, [ subsumed(Primitive, Parent),
                        equivalent(Defined, and(Primitive, all(part, Parent), exists(Count, part)))
                      ]).

% A ripple-carry adder with five gates a bit adds 0 to 0, and gives a sum with one bit set.
adder_bits(Bits, findall(Faults, consistent_diagnosis(Device, Seen, Faults, [max_faults(1)]), All),
           length(All, 5)) :-
    Wrong is Bits // 2,
    findall(Formula, ( between(1, Bits, Bit), full_adder(Bit, Formula) ), Gates),
    Device = [not carry(0)|Gates],
    findall(Output,
            ( between(1, Bits, Bit),
              ( Bit =:= Wrong -> Output = sum(Bit) ; Output = (not sum(Bit)) )
            ),
            Outputs),
    foldl([Output, Rest, Output and Rest]>>true, Outputs, not carry(Bits), Seen).

full_adder(N, Formula) :-
    M is N - 1,
    member(Formula, [ not a(N), not b(N),
                      not ab(xor1(N)) implies (half(N) iff not (a(N) iff b(N))),
                      not ab(xor2(N)) implies (sum(N) iff not (half(N) iff carry(M))),
                      not ab(and1(N)) implies (both(N) iff a(N) and b(N)),
                      not ab(and2(N)) implies (passed(N) iff half(N) and carry(M)),
                      not ab(or1(N)) implies (carry(N) iff both(N) or passed(N))
                    ]).

% Every tenth default is blocked. All extensions are asked for, so it must also rule out a second.
defaults(Size, findall(E, default_extension(Theory, E), [Extension]), length(Extension, Flying)) :-
    findall(Statement,
            ( between(1, Size, N),
              (   member(Statement, [ bird(N), flies(N) implies winged(N),
                                      default(bird(N), flies(N))
                                    ])
              ;   N mod 10 =:= 0,
                  Statement = (not winged(N))
              )
            ),
            Theory),
    Flying is Size - Size // 10.
