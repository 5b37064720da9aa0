/** <module> Reading Turtle and TriG
Reads RDF 1.1 Turtle, TriG and N-Triples as terms `rdf(Subject, Predicate, Object)`. An IRI is an
atom, and a blank node is `node(Number)`. A literal is `literal(Text)`, `literal(lang(Tag, Text))`
or `literal(type(IRI, Text))`. A triple of a named graph has a fourth argument, `Graph:Line`.
@autoload false
*/
:- module(turtle, [rdf_read_turtle/3, rdf_load_turtle/3, rdf_process_turtle/3]).

:- use_module(library(semweb/turtle/statements)).
:- use_module(library(semweb/turtle/tokens)).

:- meta_predicate rdf_process_turtle(+, 2, +).

%!  rdf_read_turtle(+Input, -Triples, +Options) is det.
%!  rdf_load_turtle(+Input, -Triples, +Options) is det.
%   Triples are those of Input, which is a file, `stream(Stream)` or `atom(Text)`. The options are:
%
%   - `base_uri(IRI)`: what relative IRIs start from. The default is the URL of the file.
%   - `anon_prefix(Atom)`: a blank node is this atom with a number added.
%   - `graph(Name)`: the graph of the triples that are in no other.
%   - `format(Format)`: `trig`, or `turtle` to drop the names of graphs with a warning. The default,
%     `auto`, is `turtle` for a file whose name ends in `.ttl`.
%   - `on_error(Action)`: `warning`, the default, prints the error and skips its statement. `error`
%     raises it.
%   - `prefixes(Pairs)` or `namespaces(Pairs)`: gives `Prefix-IRI` for each prefix but the empty one.
%   - `base_used(IRI)` and `error_count(Count)`: give the last base, and the number of errors.
%
%       ?- use_module(library(semweb/turtle)),
%          rdf_read_turtle(atom('<a> <name> "Ann"@en.'), [Triple], [base_uri('http://x/')]).
%       Triple = rdf('http://x/a', 'http://x/name', literal(lang(en, 'Ann'))).
rdf_read_turtle(Input, Triples, Options) :-
    read_input(Input, collect, Found, [], Options),
    Triples = Found.

rdf_load_turtle(Input, Triples, Options) :-
    rdf_read_turtle(Input, Triples, Options).

collect(Triples, _, All, Rest) :-
    append(Triples, Rest, All).

%!  rdf_process_turtle(+Input, :Goal, +Options) is det.
%   Calls `Goal(Triples, Base:Line)` for each statement of Input, and keeps none of them in memory.
rdf_process_turtle(Input, Goal, Options) :-
    read_input(Input, announce(Goal), _, _, Options).

announce(Goal, Triples, Place, Same, Same) :-
    ignore(call(Goal, Triples, Place)).

read_input(Input, Action, Result, Rest, Options) :-
    must_be(nonvar, Input),
    must_be(list, Options),
    (   Input = stream(In)
    ->  read_stream(In, Action, Result, Rest, Options)
    ;   setup_call_cleanup(opened(Input, In),
                           read_stream(In, Action, Result, Rest, Options),
                           close(In))
    ).

opened(Input, In) :-
    (   Input = atom(Text)
    ->  open_string(Text, In)
    ;   (   atomic(Input), uri_file_name(Input, Name) -> true ; Name = Input ),
        absolute_file_name(Name, File, [access(read), extensions(['', ttl, trig])]),
        open(File, read, In, [encoding(utf8)])
    ).

read_stream(In, Action, Result, Rest, Options) :-
    (   stream_property(In, file_name(File))
    ->  absolute_file_name(File, Path),
        uri_file_name(Default, Path)
    ;   Default = 'http://www.example.com/'
    ),
    option(base_uri(Given), Options, Default),
    atom_string(Base, Given),
    option(on_error(OnError), Options, warning),
    must_be(oneof([warning, error]), OnError),
    option(format(Asked), Options, auto),
    must_be(oneof([auto, turtle, trig]), Asked),
    (   Asked == auto, file_name_extension(_, ttl, Default) -> Format = turtle ; Format = Asked ),
    first_context(Base, Format, Options, First),
    setup_call_cleanup(as_utf8(In, Encoding),
                       ( get_code(In, Code),
                         statements([], Code, reader(In, Base, OnError, Action), First-0,
                                    Last-Errors, Result, Rest)
                       ),
                       restore_encoding(In, Encoding)),
    context_names(Last, Used, Prefixes),
    maplist(give(Options),
            [prefixes(Prefixes), namespaces(Prefixes), base_used(Used), error_count(Errors)]).

give(Options, Option) :-
    functor(Option, Name, 1),
    functor(Wanted, Name, 1),
    (   option(Wanted, Options) -> Wanted = Option ; true ).

% Turtle is always in UTF-8, so a stream of bytes is decoded as that.
as_utf8(In, Encoding) :-
    stream_property(In, encoding(Encoding)),
    (   Encoding == octet -> set_stream(In, encoding(utf8)) ; true ).

restore_encoding(In, Encoding) :-
    (   Encoding == octet -> set_stream(In, encoding(octet)) ; true ).

statements(Pending, Code, Reader, Context0-Errors0, Last, Result, Rest) :-
    Reader = reader(In, Base, OnError, Action),
    statement_tokens(In, Pending-Code, Tokens, Later-Next),
    catch(statement(Tokens, Context0, Context, Triples), turtle_fault(Formal, Place), true),
    (   nonvar(Formal)
    ->  report(OnError, Formal, Place, In),
        Errors is Errors0 + 1,
        after_fault(Tokens, Context0, Context),
        Result = More
    ;   Errors = Errors0,
        Tokens = [First-at(Line, _, _)|_],
        (   First == end
        ->  Result = More
        ;   call(Action, Triples, Base:Line, Result, More)
        )
    ),
    (   memberchk(end-_, Tokens)
    ->  Last = Context-Errors,
        More = Rest
    ;   statements(Later, Next, Reader, Context-Errors, Last, More, Rest)
    ).

report(OnError, Formal, at(Line, Column, Offset), In) :-
    (   stream_property(In, file_name(File))
    ->  Error = error(Formal, file(File, Line, Column, Offset))
    ;   Error = error(Formal, stream(In, Line, Column, Offset))
    ),
    (   OnError == error -> throw(Error) ; print_message(error, Error) ).
