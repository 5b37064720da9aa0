% library(semweb/turtle).

:- use_module(library(semweb/turtle)).

triples(Text, Triples) :-
    triples(Text, Triples, []).

triples(Text, Triples, Options) :-
    append(Options, [base_uri('x:/'), on_error(error)], All),
    rdf_read_turtle(atom(Text), Triples, All).

objects(Text, Objects) :-
    format(atom(Statement), "@prefix : <n:> . :s :p ~w.", [Text]),
    triples(Statement, Triples),
    findall(Object, member(rdf('n:s', 'n:p', Object), Triples), Objects).

local_name(IRI, Name) :-
    atomic_list_concat([_, Name], #, IRI).

:- begin_tests(turtle).

test(an_empty_text_has_no_triples, Ts == []) :-
    triples('# nothing', Ts).
test(commas_and_semicolons_repeat_parts,
     Ts == [rdf('x:/a', 'x:/b', 'x:/c'), rdf('x:/a', 'x:/b', 'x:/d'),
            rdf('x:/a', 'x:/e', 'x:/f')]) :-
    triples('<a> <b> <c>, <d> ;;\r\n\t<e> <f> ; .', Ts).
test(a_name_may_have_dots_but_not_end_in_one, Os == ['n:a.b', 'n:c.', 'n:', 'n:d']) :-
    objects(':a.b, :c\\., :, :d', Os).
test(numbers_keep_their_text,
     all(Name-Text == [decimal-'-1.50', decimal-'.5', double-'1.e+3', boolean-true,
                       integer-'007'])) :-
    objects('-1.50, .5, 1.e+3, true, 007', Os),
    member(literal(type(Type, Text)), Os),
    local_name(Type, Name).
test(strings_have_four_forms,
     Os == [literal(''), literal('a\té'), literal(lang('en-GB', b)),
            literal(type('n:t', '"c"\n'))]) :-
    objects('"", \'a\\t\\u00e9\', \'\'\'b\'\'\'@en-GB, """"c"\n"""^^:t', Os).
test(a_label_names_one_node, Os == [node(1), node(2), node(1)]) :-
    objects('_:a, [], _:a', Os).
test(blank_nodes_take_a_prefix, Ts == [rdf(b1, 'x:/p', b2)]) :-
    triples('[ <p> [] ] .', Ts, [anon_prefix(b)]).
test(a_collection_is_a_chain,
     all(S-Name == [node(1)-first, node(1)-rest, node(2)-first, node(2)-rest])) :-
    triples('(<a> <b>) <p> <o>.', Ts),
    member(rdf(S, P, _), Ts),
    local_name(P, Name).
test(directives_are_reported, Prefixes-Base == [p-'http://h/a/c#']-'http://h/a/b') :-
    triples('BASE <http://h/a/b> prefix p: <c#>', _, [prefixes(Prefixes), base_used(Base)]).
test(trig_names_graphs,
     Ts == [rdf('x:/a', 'x:/b', 'x:/c', 'x:/g':2), rdf('x:/d', 'x:/e', 'x:/f')]) :-
    triples('GRAPH <g> {\n<a> <b> <c> }\n{ <d> <e> <f> . }', Ts, [format(trig)]).
test(a_fault_has_its_place, error(syntax_error(_), stream(_, 2, 4, _))) :-
    triples('<a>\n<b> .', _).
test(an_unknown_prefix_is_named, error(existence_error(turtle_prefix, u))) :-
    triples('u:a <b> <c>.', _).
test(unfinished_text_is_a_syntax_error,
     [ forall(member(Text, ['<a', '<a> <b> "c', '<a> <b> <c>', '<g> { <a> <b> <c>.', '<a> <b> (',
                            'PREFIX', '@prefix', '<a> <b> -.', '<a> <b> "\\x".', '}', '[] .'])),
       error(syntax_error(_))
     ]) :-
    triples(Text, _).
test(a_malformed_name_or_tag_is_a_syntax_error,
     [ forall(member(Text, [':c\\q', ':d%zz', ':e%4', '_:', ':f..', '"x"@', '"x"@1', '"x"@en-',
                            '"x"@en_GB'])),
       error(syntax_error(_))
     ]) :-
    objects(Text, _).
test(a_name_keeps_its_percent_escapes, Os == ['n:a%20b', literal(lang('de-CH-1996', x))]) :-
    objects(':a%20b, "x"@de-CH-1996', Os).
test(a_full_stop_after_a_name_has_its_own_place,
     [forall(member(End, ['', '\n'])), error(syntax_error(_), stream(_, 2, 7, 24))]) :-
    atom_concat('@prefix : <n:> .\n:a :bbb.', End, Text),
    triples(Text, _).
test(each_statement_goes_to_the_goal, Output == "1-1 2-2 ") :-
    with_output_to(string(Output),
                   rdf_process_turtle(atom('<a> <b> <c>.\n<a> <b> 1, 2.'),
                                      [Ts, _:Line]>>( length(Ts, N), format("~w-~w ", [Line, N]) ),
                                      [])).

:- end_tests(turtle).
