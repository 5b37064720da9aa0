/** <module> The bundled predicates that library(sandbox) accepts
This is a list of what is allowed, so a new builtin is refused until it is added here. A name alone
is not enough: append/3 joins lists, but append/1 opens a file.
*/
:- module('$sandbox_harmless', [is_public/1, harmless/2]).

:- use_module(library(prolog_format), [format_spec/2]).

%!  is_public(+Goal) is semidet.
%   The qualified Goal is a builtin or an export of a library. A library's private predicates do not
%   declare the goals that they call, and may have the name of a harmless builtin.
is_public(Module:Goal) :-
    predicate_property(Module:Goal, implementation_module(Owner)),
    (   is_pure_library(Owner)
    ->  predicate_property(Owner:Goal, exported)
    ;   predicate_property(Goal, implementation_module(Owner))
    ).

%!  harmless(+Goal, -Called) is semidet.
%   The qualified Goal, which is public, does no harm unless one of the goals in Called does.
harmless(Module:Goal, Called) :-
    functor(Goal, Name, Arity),
    (   Name == (>>)
    ->  lambda_body(Goal, Body),
        Called = [Body]
    ;   Goal = format(Sink, Format, _)
    ->  compound(Sink),
        compound_name_arity(Sink, Kind, _),
        memberchk(Kind, [atom, string, codes, chars]),
        format_calls(Format, Called)
    ;   Goal =.. [phrase, Body|_]
    ->  goal_argument(//, Body, Called, [])
    ;   Goal =.. [call, Closure|Extra]
    ->  length(Extra, Count),
        goal_argument(Count, Closure, Called, [])
    ;   allowed(Name/Arity, Module:Goal),
        (   predicate_property(Module:Goal, meta_predicate(Declaration))
        ->  Declaration =.. [_|Kinds],
            Goal =.. [_|Arguments],
            foldl(goal_argument, Kinds, Arguments, Called, [])
        ;   \+ predicate_property(Module:Goal, transparent),
            Called = []
        )
    ).

% `~@` calls its argument, `~W` takes an option that does, and `~p` calls the hook portray/1.
format_calls(Format, Called) :-
    must_be(text, Format),
    catch(format_spec(Format, Parts), error(existence_error(format_character, _), _), fail),
    \+ ( member(escape(_, _, Action), Parts),
         (   memberchk(Action, [@, 'W'])
         ;   char_code(Action, Code),
             current_format_predicate(Code, _:_)
         )
       ),
    (   memberchk(escape(_, _, p), Parts),
        predicate_property(user:portray(_), defined)
    ->  Called = [user:portray(_)]
    ;   Called = []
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

allowed(Indicator, Goal) :-
    (   listed(Indicators),
        memberchk(Indicator, Indicators)
    ;   predicate_property(Goal, implementation_module(Library)),
        is_pure_library(Library)
    ),
    !.

is_pure_library(Module) :-
    memberchk(Module, [lists, apply, pairs, ordsets, assoc, rbtrees, heaps, ugraphs, occurs,
                       aggregate, solution_sequences, dif, dcg_basics, dcg_high_order]).

listed([not/1, once/1, ignore/1, catch/3, findall/3, findall/4, findnsols/4, findnsols/5, forall/2,
        bagof/3, setof/3, freeze/2, when/2, predsort/3, tnot/1]).
listed([true/0, fail/0, false/0, otherwise/0, !/0, repeat/0, throw/1]).
listed([(=)/2, (\=)/2, (==)/2, (\==)/2, (@<)/2, (@>)/2, (@=<)/2, (@>=)/2, (=@=)/2, (\=@=)/2, (?=)/2,
        compare/3, unify_with_occurs_check/2, subsumes_term/2, unifiable/3]).
listed([var/1, nonvar/1, atom/1, number/1, integer/1, float/1, rational/1, rational/3, atomic/1,
        compound/1, callable/1, is_list/1, string/1, is_dict/1, is_dict/2, ground/1, cyclic_term/1,
        acyclic_term/1]).
listed([(is)/2, (<)/2, (>)/2, (=<)/2, (>=)/2, (=:=)/2, (=\=)/2, succ/2, plus/3, between/3, divmod/4,
        nth_integer_root_and_remainder/4]).
listed([functor/3, functor/4, arg/3, (=..)/2, compound_name_arity/3, compound_name_arguments/3,
        copy_term/2, copy_term/3, copy_term/4, copy_term_nat/2, duplicate_term/2, term_variables/2,
        term_variables/3, term_singletons/2, numbervars/1, numbervars/3, numbervars/4, term_hash/2,
        term_hash/4, variant_sha1/2]).
listed([atom_codes/2, atom_chars/2, char_code/2, atom_length/2, atom_number/2, number_codes/2,
        number_chars/2, name/2, atom_string/2, number_string/2, atom_concat/3, atomic_list_concat/2,
        atomic_list_concat/3, sub_atom/5, upcase_atom/2, downcase_atom/2, char_type/2, code_type/2,
        string_concat/3, string_length/2, string_chars/2, string_codes/2, string_code/3,
        string_lower/2, string_upper/2, sub_string/5, split_string/4, text_concat/3,
        text_to_string/2]).
listed([length/2, memberchk/2, msort/2, sort/2, sort/4, keysort/2]).
listed([get_dict/3, get_dict/5, put_dict/3, put_dict/4, del_dict/4, dict_pairs/3, dict_create/3,
        (:<)/2, (>:<)/2, b_getval/2, nb_getval/2]).
listed([get_time/1, stamp_date_time/3, date_time_stamp/2, date_time_value/3, parse_time/2,
        parse_time/3, day_of_the_week/2]).
listed([must_be/2, type_error/2, domain_error/2, existence_error/2, existence_error/3,
        permission_error/3, instantiation_error/1]).
