:- begin_tests(goal_spans).

% Loads a text into a new module, and gives what was written for each goal of each clause of p/N.
written(Text, Goals) :-
    gensym(spans, Module),
    setup_call_cleanup(open_string(Text, In), load_files(Module:Module, [stream(In)]), close(In)),
    split_string(Text, "\n", "", Lines),
    current_predicate(Module:p/Arity),
    functor(Head, p, Arity),
    clause(Module:Head, _, Reference),
    '$goal_spans'(Reference, Spans),
    maplist(quoted(Lines), Spans, Goals).

quoted(Lines, (Line:From)-(EndLine:To), Goal) :-
    nth1(Line, Lines, Text),
    (   Line == EndLine
    ->  Length is To - From,
        sub_atom(Text, From, Length, _, Goal)
    ;   Goal = Line-(EndLine:To)
    ).

test(a_fact_has_none, all(G == [[]])) :-
    written("p(a :- b).", G).
test(each_goal_of_a_construct_has_one, all(G == [[a, 'b(X)', !, 'X', c, 'once((d, e))']])) :-
    written("p(X) :- ( a, b(X) -> ! ; \\+ X ),\n  m:(c, once((d, e))).", G).
test(a_goal_may_end_on_a_later_line, all(G == [[1-(2:2), b]])) :-
    written("p :- a = 'x\ny', b.", G).
test(a_rule_may_be_in_parentheses, all(G == [[a, b]])) :-
    written("(p :- a, b).", G).
test(two_rules_may_share_a_line, all(G == [[a], [b]])) :-
    written("p :- a. p :- b.", G).
test(a_grammar_rule_keeps_them, all(G == [['a(X)', '[x]', 'X = 1', !, '"s"', 'a(2)']])) :-
    written("p --> a(X), [x], {X = 1}, !, \"s\", a(2).", G).
test(what_a_grammar_adds_belongs_to_the_goal_before, all(G == [[a, a, '[b]', c, c]])) :-
    written("p --> ( {a} ; [b] ), \\+ c.", G).
test(the_neck_after_a_guard_is_its_cut, all(G == [['X > 1', =>, a, b], [c]])) :-
    written("p(f(X)), X > 1 => a, b.\np(_) => c.", G).
test(each_dot_has_its_own, all(G == [[a, 'D.x', 'D.y', 'b(D.x, D.y)', c]])) :-
    written("p(D) :- a, b(D.x, D.y), c.", G).
test(a_dot_in_the_head_has_the_span_of_that, all(G == [['p(D, D.x)', a]])) :-
    written("p(D, D.x) :- a.", G).
test(an_expansion_has_that_of_its_goal, all(G == [['a(Y)', 'two(X)', 'two(X)', 'a(Y)', 'b(X)']])) :-
    written("goal_expansion(two(X), (a(X), c(X))).\np(X, Y) :- a(Y), two(X), a(Y), b(X).", G).
test(a_goal_that_a_hook_puts_first_leaves_the_others, all(G == [[a, a, b]])) :-
    written("term_expansion((p :- B), (p :- log, B)).\np :- a, b.", G).
test(a_rule_with_its_own_arrow_keeps_them, all(G == [[a, b]])) :-
    written(":- op(1150, xfx, if).\nterm_expansion((H if B), (H :- B)).\np if a, b.", G).
test(a_long_grammar_rule_keeps_them, G == Goals) :-
    findall(Goal, ( between(1, 700, N), format(atom(Goal), "a(~d)", [N]) ), Goals),
    atomic_list_concat(Goals, ', ', Body),
    format(string(Text), "p --> ~w.", [Body]),
    once(written(Text, G)).

:- end_tests(goal_spans).

:- begin_tests(expansion_positions).

:- dynamic seen/1.

% Gives the text at each position that a hook in front of some clauses passes to see/1.
seen_in(Hook, Clauses, Seen) :-
    gensym(positions, Module),
    format(string(Text), "~w~n~w", [Hook, Clauses]),
    assertz((Module:see(Position) :- assertz(seen(Position)), fail)),
    setup_call_cleanup(open_string(Text, In), load_files(Module:Module, [stream(In)]), close(In)),
    findall(Part, ( retract(seen(Position)), part(Text, Position, Part) ), Seen).

part(Text, Position, Part) :-
    (   var(Position)
    ->  Part = unknown
    ;   arg(1, Position, From),
        arg(2, Position, To),
        Length is To - From,
        sub_atom(Text, From, Length, _, Part)
    ).

test(a_term_hook_gets_that_of_a_fact, S == ['t( 1 )']) :-
    seen_in("term_expansion(t(_), P, _, _) :- see(P).", "a. t( 1 ).", S).
test(a_goal_hook_gets_that_of_its_goal, S == ['g(1)', 'g(2)', 'g(3)', 'g(4)']) :-
    seen_in("goal_expansion(g(_), P, _, _) :- see(P).",
            "p :- (g(1)), ( a -> g(2) ; \\+ g(3) ), bagof(X, Y^g(4), X-Y).", S).
test(they_pass_through_grammars_guards_and_dots, S == ['g(1)', 'g(2)', 'g(D.a)', 'g(3)']) :-
    seen_in("goal_expansion(g(_), P, _, _) :- see(P).",
            "p --> a, {g(1)}. q, g(2) => a. r(D) :- g(D.a), g(3).", S).
test(a_goal_that_a_hook_made_has_none, S == [unknown]) :-
    seen_in("goal_expansion(f, g). goal_expansion(g, P, _, _) :- see(P).", "p :- f.", S).
test(a_hook_may_hand_its_position_on, S == [f]) :-
    seen_in("goal_expansion(f, P, g, P). goal_expansion(g, P, _, _) :- see(P).", "p :- f.", S).
test(a_term_that_stays_keeps_its_position, Q == P) :-
    term_string(Term, "p(X) :- a(X), (b ; c)", [subterm_positions(P)]),
    expand_term(Term, P, _, Q).
test(so_does_a_goal, Q == P) :-
    term_string(Goal, "a(X), (b -> m:c ; findall(X, d, _))", [subterm_positions(P)]),
    expand_goal(Goal, P, _, Q).
test(a_nonterminal_gets_two_empty_arguments,
     Q == term_position(0, 10, 2, 5, [ term_position(0, 1, 0, 1, [1-1, 1-1]),
                                       term_position(6, 10, 6, 7, [8-9, 10-10, 10-10])
                                     ])) :-
    term_string(Rule, "a --> b(1)", [subterm_positions(P)]),
    dcg_translate_rule(Rule, P, _, Q).
test(a_grammar_rule_needs_no_position, true(var(Q))) :-
    dcg_translate_rule((a --> b), _, (a(S, E) :- b(S, E)), Q).

:- end_tests(expansion_positions).
