/** <module> Any term as JSON
@autoload false
*/
:- module(term_to_json, [term_to_json/2, term_to_json/3]).

%!  term_to_json(+Term, -Json) is det.
%!  term_to_json(+Term, +Bindings, -Json) is det.
%   Json is a value for json_write_dict/2 that stands for Term. Lists and dicts keep their form, and
%   another compound is `json{functor: Name, args: Arguments}`. A variable is a string: its name in
%   the list Bindings of `Name = Variable`, or else a letter, or `"_"` if it occurs once. An integer
%   that JavaScript cannot hold exactly, or a rational number, is an atom.
term_to_json(Term, Json) :-
    term_to_json(Term, [], Json).

term_to_json(Term, Bindings, Json) :-
    must_be(acyclic, Term),
    must_be(list, Bindings),
    copy_term_nat(Term-Bindings, Copy-Named),
    maplist(name_variable, Named),
    term_singletons(Copy, Singletons),
    maplist(=("_"), Singletons),
    term_variables(Copy, Shared),
    foldl(letter_variable(Bindings), Shared, 0, _),
    json_of(Copy, Json).

name_variable(Name = Value) :-
    (   var(Value) -> atom_string(Name, Value) ; true ).

letter_variable(Bindings, Variable, Number, Next) :-
    format(atom(Name), "~W", ['$VAR'(Number), [numbervars(true)]]),
    Following is Number + 1,
    (   memberchk(Name = _, Bindings)
    ->  letter_variable(Bindings, Variable, Following, Next)
    ;   atom_string(Name, Variable),
        Next = Following
    ).

json_of(Term, Json) :-
    (   is_list(Term)
    ->  maplist(json_of, Term, Json)
    ;   is_dict(Term)
    ->  dict_pairs(Term, _, Pairs),
        maplist(json_pair, Pairs, Converted),
        dict_pairs(Json, _, Converted)
    ;   compound(Term)
    ->  compound_name_arguments(Term, Name, Arguments),
        maplist(json_of, Arguments, Converted),
        dict_pairs(Json, json, [functor-Name, args-Converted])
    ;   ( atom(Term) ; string(Term) ; float(Term) ; integer(Term), abs(Term) < 1 << 53 )
    ->  Json = Term
    ;   format(atom(Json), "~w", [Term])
    ).

json_pair(Key-Value, Key-Json) :-
    json_of(Value, Json).
