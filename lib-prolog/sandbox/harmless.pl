/** <module> The bundled predicates that library(sandbox) accepts
This is a list of what is allowed, so a new builtin is refused until it is added here.
*/
:- module('$sandbox_harmless', [harmless/2]).

%!  harmless(+Goal, -Called) is semidet.
%   The qualified Goal, which is bundled, does no harm unless one of the goals in Called does.
harmless(Module:Goal, Called) :-
    functor(Goal, Name, Arity),
    (   Name == (>>)
    ->  lambda_body(Goal, Body),
        Called = [Body]
    ;   Goal = format(Sink, Format, _)
    ->  compound(Sink),
        compound_name_arity(Sink, Kind, _),
        memberchk(Kind, [atom, string, codes, chars]),
        must_be(text, Format),
        text_to_string(Format, Text),
        \+ ( sub_atom(Text, _, 1, _, Letter), memberchk(Letter, [@, 'W']) ),
        Called = []
    ;   Goal =.. [phrase, Body|_]
    ->  goal_argument(//, Body, Called, [])
    ;   Goal = aggregate_all(_, Inner, _)
    ->  Called = [Inner]
    ;   allowed(Name, Module:Goal),
        (   predicate_property(Module:Goal, meta_predicate(Declaration))
        ->  Declaration =.. [_|Kinds],
            Goal =.. [_|Arguments],
            foldl(goal_argument, Kinds, Arguments, Called, [])
        ;   Name == call
        ->  Goal =.. [_, Closure|Extra],
            Count is Arity - 1,
            length(Extra, Count),
            goal_argument(Count, Closure, Called, [])
        ;   \+ calling(Name),
            \+ predicate_property(Module:Goal, transparent),
            Called = []
        )
    ).

% The parameters stay unbound, so a body that calls one of them is refused.
lambda_body(Lambda, Goal) :-
    Lambda =.. [_, Head, Body|Arguments],
    (   subsumes_term(_/_, Head) -> Head = _/Parameters ; Parameters = Head ),
    must_be(list, Parameters),
    length(Parameters, Taken),
    length(Arguments, Given),
    Extra is max(0, Given - Taken),
    goal_argument(Extra, Body, [Goal], []).

goal_argument(Kind, Argument, Called, Rest) :-
    (   ( integer(Kind) ; Kind == (^) ; Kind == (//) )
    ->  completed(Kind, Argument, Goal),
        Called = [Goal|Rest]
    ;   Kind \== (:),
        Called = Rest
    ).

completed(Kind, Argument, Goal) :-
    must_be(nonvar, Argument),
    (   Argument = Module:Inner
    ->  must_be(atom, Module),
        completed(Kind, Inner, Completed),
        Goal = Module:Completed
    ;   Kind == (^)
    ->  (   Argument = _^Inner -> completed(^, Inner, Goal) ; Goal = Argument )
    ;   Kind == (//)
    ->  dcg_translate_rule((body --> Argument), (_ :- Goal))
    ;   must_be(callable, Argument),
        length(Extra, Kind),
        extend_goal(Argument, Extra, Goal)
    ).

allowed(Name, Goal) :-
    (   ( plain(Names) ; control(Names) ), memberchk(Name, Names)
    ;   predicate_property(Goal, implementation_module(Library)),
        memberchk(Library, [lists, apply, pairs, ordsets, assoc, rbtrees, heaps, ugraphs, occurs,
                            aggregate, solution_sequences, dif, dcg_basics, dcg_high_order])
    ),
    !.

calling(Name) :-
    control(Names),
    memberchk(Name, Names).

control([call, not, once, ignore, catch, findall, findnsols, forall, bagof, setof, freeze, when,
         predsort, tnot]).

plain([true, fail, false, otherwise, !, repeat, throw, =, \=, ==, \==, @<, @>, @=<, @>=, =@=, \=@=,
       ?=, compare, unify_with_occurs_check, subsumes_term, unifiable, dif]).
plain([var, nonvar, atom, number, integer, float, rational, atomic, compound, callable, is_list,
       string, is_dict, ground, cyclic_term, acyclic_term]).
plain([is, <, >, =<, >=, =:=, =\=, succ, plus, between, divmod, truncate,
       nth_integer_root_and_remainder]).
plain([functor, arg, =.., compound_name_arity, compound_name_arguments, copy_term, copy_term_nat,
       duplicate_term, term_variables, term_singletons, numbervars, term_hash, variant_sha1]).
plain([atom_codes, atom_chars, char_code, atom_length, atom_number, number_codes, number_chars,
       name, atom_string, number_string, atom_concat, atomic_list_concat, sub_atom, upcase_atom,
       downcase_atom, char_type, code_type, string_concat, string_length, string_chars,
       string_codes, string_code, string_lower, string_upper, sub_string, split_string, text_concat,
       text_to_string]).
plain([length, memberchk, member, append, reverse, nth0, nth1, msort, sort, keysort]).
plain([get_dict, put_dict, del_dict, dict_pairs, dict_create, :<, >:<, b_getval, nb_getval]).
plain([get_time, stamp_date_time, date_time_stamp, date_time_value, parse_time, day_of_the_week]).
plain([must_be, type_error, domain_error, existence_error, permission_error, instantiation_error]).
