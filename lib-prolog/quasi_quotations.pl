/** <module> Quasi-quotations
Text in another language, written into a clause as `{|Syntax||Text|}`. When the clause has been
read, `call(Name, Content, Arguments, VariableNames, Result)` parses the text, and Result takes the
quotation's place. Name and Arguments are those of Syntax, and VariableNames has `Name = Variable`
for each variable of the clause.
*/
:- module(quasi_quotations,
          [ quasi_quotation_syntax/1, with_quasi_quotation_input/3, phrase_from_quasi_quotation/2,
            quasi_quotation_syntax_error/1
          ]).
:- meta_predicate
    quasi_quotation_syntax(:),
    with_quasi_quotation_input(+, -, 0),
    phrase_from_quasi_quotation(//, +).

%!  quasi_quotation_syntax(:Name) is det.
%   Declares that Name/4 parses the quotations of the syntax Name.
quasi_quotation_syntax(Module:Name) :-
    must_be(atom, Name),
    '$set_predicate_attribute'(Module:Name/4, quasi_quotation_syntax, true).

% A bundled library keeps no properties of that kind, so its syntaxes are listed here.
bundled_syntax(strings, string).
bundled_syntax(html_write, html).

% The reader calls this.
parse_all([], _, _).
parse_all([quoted(Syntax, Content, Result)|Quotations], Context, Names) :-
    strip_module(Context:Syntax, Module, Plain),
    (   atom(Plain)
    ->  Name = Plain,
        Arguments = []
    ;   compound(Plain)
    ->  compound_name_arguments(Plain, Name, Arguments)
    ;   faulty(Content, invalid_quasi_quotation_syntax(Plain))
    ),
    (   \+ is_syntax(Module, Name)
    ->  faulty(Content, unknown_quasi_quotation_syntax(Plain, Module))
    ;   call(Module:Name, Content, Arguments, Names, Result)
    ->  true
    ;   faulty(Content, quasi_quotation_parser_failed)
    ),
    parse_all(Quotations, Context, Names).

is_syntax(Module, Name) :-
    functor(Parser, Name, 4),
    (   predicate_property(Module:Parser, quasi_quotation_syntax)
    ->  true
    ;   bundled_syntax(Library, Name),
        predicate_property(Module:Parser, implementation_module(Library))
    ).

faulty('$quasi_quotation'(_, File, Line, Column), Reason) :-
    (   File == []
    ->  true
    ;   Place = file(File, Line, Column, 0)
    ),
    throw(error(syntax_error(Reason), Place)).

%!  with_quasi_quotation_input(+Content, -Stream, :Goal) is det.
%   Calls Goal once, while Stream reads the quoted text. The stream has the file name, line and
%   column of that text. It is a syntax error if Goal fails.
with_quasi_quotation_input(Content, Stream, Goal) :-
    (   subsumes_term('$quasi_quotation'(_, _, _, _), Content)
    ->  Content = '$quasi_quotation'(Text, File, Line, Column)
    ;   must_be(nonvar, Content),
        type_error(quasi_quotation, Content)
    ),
    setup_call_cleanup(open_string(Text, Stream),
                       ( set_stream_position(Stream, '$stream_position'(0, Line, Column, 0)),
                         ( File == [] -> true ; set_stream(Stream, file_name(File)) ),
                         parsed(Content, Stream, Goal)
                       ),
                       close(Stream)).

parsed(Content, Stream, Goal) :-
    (   nb_current('$quasi_quotation', Outer) -> true ; Outer = [] ),
    b_setval('$quasi_quotation', Content-Stream),
    (   call(Goal)
    ->  b_setval('$quasi_quotation', Outer)
    ;   quasi_quotation_syntax_error(quasi_quotation_parser_failed)
    ).

%!  phrase_from_quasi_quotation(:Grammar, +Content) is det.
%   Grammar describes the codes of the quoted text. It is a syntax error if it does not.
phrase_from_quasi_quotation(Grammar, Content) :-
    with_quasi_quotation_input(Content, Stream,
                               ( stream_to_lazy_list(Stream, Codes), phrase(Grammar, Codes) )).

%!  quasi_quotation_syntax_error(+Reason) is det.
%   Raises `syntax_error(Reason)` at the place that the parser of a quotation has read up to.
quasi_quotation_syntax_error(Reason) :-
    (   nb_current('$quasi_quotation', '$quasi_quotation'(Text, File, _, _)-Stream)
    ->  line_count(Stream, Line),
        line_position(Stream, Column),
        faulty('$quasi_quotation'(Text, File, Line, Column), Reason)
    ;   throw(error(syntax_error(Reason), _))
    ).
