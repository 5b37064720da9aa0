% library(json) and library(json_convert).

:- use_module(library(http/json)).
:- use_module(library(http/json_convert)).

:- json_object point(x:integer, y:integer=0) + [type=point],
               path(points:list(point/2), open:boolean).

nested(Depth, Text) :-
    format(string(Text), "~*c~*c", [Depth, 0'[, Depth, 0']]).

random_value(Depth, Value) :-
    random_between(0, Depth, Kind),
    (   Kind =:= 0
    ->  random_member(Value, [null, true, -7, 0.1, 1.0e30, 123456789012345678901234567890,
                              "", "a\"\\/\n\x1\", "</é😀>", "null"])
    ;   Below is Depth - 1,
        random_between(0, 4, Length),
        length(Items, Length),
        maplist(random_value(Below), Items),
        (   maybe
        ->  Value = Items
        ;   findall(Key-Item, ( nth1(N, Items, Item), atom_concat('k\t', N, Key) ), Pairs),
            dict_pairs(Value, t, Pairs)
        )
    ).

:- begin_tests(json).

test(terms_have_atoms_and_marked_constants, T == json([a=[1, 2.5, x, @(null)], b=json([])])) :-
    atom_json_term('{"a": [1, 2.5, "x", null], "b": {}}', T, []).
test(dicts_have_strings_and_plain_constants, D =@= _{a: ["x", true], '1': 2}) :-
    atom_json_dict('{"a": ["x", true], "1": 2}', D, []).
test(a_key_gives_the_tag, D == p{x: s}) :-
    atom_json_dict('{"type": "p", "x": "s"}', D, [tag(type), value_string_as(atom)]).
test(a_pair_of_escapes_is_one_character, Codes == [0x1F600]) :-
    atom_json_dict('"\\ud83d\\ude00"', S, []),
    string_codes(S, Codes).
test(what_follows_a_value_stays_unread, Read == [1, ' ', ["😀"], x]) :-
    open_string("1 [\"😀\"]x", In),
    json_read_dict(In, A), get_char(In, B), json_read_dict(In, C), get_char(In, D),
    Read = [A, B, C, D].
test(the_end_can_be_a_value, X == done) :-
    atom_json_dict(' \n', X, [end_of_file(done)]).
test(a_mark_and_crlf_are_accepted, X == [1, 2]) :-
    atom_json_dict('\xFEFF\[1,\r\n\t2]', X, []).
test(a_value_is_read_before_its_pipe_ends, X == [1]) :-
    process_create(path(cat), [], [stdin(pipe(In)), stdout(pipe(Out))]),
    write(In, '[1]'), flush_output(In),
    call_with_time_limit(20, json_read(Out, X)),
    close(In), close(Out).
test(an_error_has_its_line, throws(error(syntax_error(json(_)), stream(_, 3, 2, _)))) :-
    atom_json_dict('[1,\n2,\n ?]', _, []).
test(a_cut_text_is_an_error, error(syntax_error(json(unexpected_end_of_file)))) :-
    atom_json_dict('{"a": [1', _, []).
test(a_key_occurs_once_in_a_dict, throws(error(duplicate_key(a), context(_, Place)))) :-
    Place = 'in the object that ends on line 1',
    atom_json_dict('{"a": 1, "a": 2}', _, []).
test(nesting_up_to_the_limit_is_read_and_written, Again == Value) :-
    nested(1000, Text),
    atom_json_dict(Text, Value, []),
    atom_json_dict(Written, Value, [width(0)]),
    atom_json_dict(Written, Again, []).
test(deeper_nesting_is_refused, error(syntax_error(json(_)))) :-
    nested(1001, Text),
    atom_json_dict(Text, _, []).
test(a_cyclic_term_is_refused, error(resource_error(nesting))) :-
    X = [X],
    atom_json_dict(_, X, [width(0)]).
test(what_fits_is_on_one_line, A == '{"a":1, "b": [ {"c":1},  [1, 2 ] ]}') :-
    atom_json_dict(A, _{a: 1, b: [_{c: 1}, [1, 2]]}, []).
test(what_does_not_fit_is_indented, A == '{\n  "a": [1, 2 ],\n  "b": {\n    "c":2\n  }\n}') :-
    atom_json_dict(A, _{a: [1, 2], b: _{c: 2}}, [width(9)]).
test(text_cannot_end_a_script, A == '"<\\/script>"') :-
    atom_json_dict(A, "</script>", []).
test(another_term_is_not_json, error(type_error(json_term, f(x)))) :-
    atom_json_dict(_, [f(x)], []).
test(what_is_written_is_read_back, Changed == []) :-
    set_random(seed(1)),
    findall(Value,
            ( between(1, 100, Width),
              random_value(3, Value),
              atom_json_dict(Text, Value, [width(Width), as(string)]),
              \+ atom_json_dict(Text, Value, [default_tag(t)])
            ),
            Changed).

test(a_declared_term_becomes_an_object,
     J == json([points=[json([x=1, y=2, type=point])], open = @(true)])) :-
    prolog_to_json(path([point(1, 2)], true), J).
test(an_object_becomes_its_term_with_defaults, T == [point(1, 0), json([x=1])]) :-
    json_to_prolog([json([type=point, x=1]), json([x=1])], T).
test(a_field_has_its_type, error(type_error(json_term, point(a, 1)))) :-
    prolog_to_json(point(a, 1), _).
test(an_error_names_no_private_builtin, true(var(Context))) :-
    catch(json_read(nowhere, _), error(existence_error(stream, nowhere), Context), true).
test(writing_with_no_options, [X, Y] == ["[1, \"a\" ]", "{\"a\":null}"]) :-
    with_output_to(string(X), json_write(current_output, [1, a])),
    with_output_to(string(Y), json_write_dict(current_output, _{a: null})).
test(json_terms_are_recognised) :-
    is_json_term(json([a=[1, @(null)]])),
    \+ is_json_term(f(x)).

:- end_tests(json).
