/** <module> Terms as bytes
Turns any term into bytes and back, with its variables, their attributes and its cycles. Operators and
the flags of syntax make no difference. The format is Hornbeam's own.
*/
:- module(fastrw,
          [ fast_term_serialized/2, fast_write/1, fast_write/2, fast_read/1, fast_read/2,
            fast_write_to_string/3
          ]).

%!  fast_term_serialized(?Term, ?String) is semidet.
%   String has a character for each byte of Term. A term with a stream or another handle in it
%   raises a permission error.
%
%       ?- forall(fast_term_serialized(f(1r3), S), fast_term_serialized(f(1r3), S)).
%       true.
fast_term_serialized(Term, String) :-
    (   var(String)
    ->  term_bytes(Term, Bytes),
        string_codes(String, Bytes)
    ;   string_codes(String, Bytes),
        bytes_term(Bytes, Term)
    ).

term_bytes(Term, Bytes) :-
    term_attvars(Term, Variables),
    maplist(get_attrs, Variables, Attributes),
    copy_term_nat(term(Term, Variables, Attributes), Plain),
    (   cyclic_term(Plain)
    ->  term_factorized(Plain, Tree, Cycles)
    ;   Tree = Plain,
        Cycles = []
    ),
    forall(( sub_term(Part, Tree-Cycles), blob(Part, _), \+ atom(Part) ),
           permission_error(fast_serialize, blob, Part)),
    format(string(Text), "~W",
           [v1(Tree, Cycles), [quoted(true), ignore_ops(true), module(fastrw)]]),
    string_bytes(Text, Bytes, utf8).

bytes_term(Bytes, Term) :-
    string_bytes(Text, Bytes, utf8),
    (   catch(term_string(Read, Text, [module(fastrw), quasi_quotations([])]),
              error(syntax_error(_), _),
              fail),
        subsumes_term(v1(_, _), Read),
        Read = v1(Tree, Cycles),
        is_list(Cycles),
        maplist(tied, Cycles),
        Tree = term(Found, Variables, Attributes),
        is_list(Variables),
        maplist(var, Variables),
        catch(maplist(put_attrs, Variables, Attributes), error(type_error(_, _), _), fail)
    ->  Term = Found
    ;   syntax_error(serialized_term_expected)
    ).

tied(Part = Part).

%!  fast_write(+Term) is det.
%!  fast_write(+Stream, +Term) is det.
%   Writes Term to a binary stream, by default the current output.
fast_write(Term) :-
    current_output(Stream),
    fast_write(Stream, Term).

% The byte 255 ends a term, since it never occurs in UTF-8.
fast_write(Stream, Term) :-
    require_binary(fast_write, Stream),
    term_bytes(Term, Bytes),
    maplist(put_byte(Stream), Bytes),
    put_byte(Stream, 255).

%!  fast_write_to_string(+Term, -Codes, ?Tail) is det.
%   Codes, up to Tail, are the bytes that `fast_write/2` writes.
fast_write_to_string(Term, Codes, Tail) :-
    term_bytes(Term, Bytes),
    append(Bytes, [255|Tail], Codes).

%!  fast_read(-Term) is det.
%!  fast_read(+Stream, -Term) is det.
%   Reads what `fast_write/2` wrote, or `end_of_file`. The default is the current input.
fast_read(Term) :-
    current_input(Stream),
    fast_read(Stream, Term).

fast_read(Stream, Term) :-
    require_binary(fast_read, Stream),
    get_byte(Stream, First),
    (   First == -1
    ->  Term = end_of_file
    ;   bytes_from(First, Stream, Bytes),
        bytes_term(Bytes, Term)
    ).

bytes_from(Byte, Stream, Bytes) :-
    (   Byte == 255
    ->  Bytes = []
    ;   Byte == -1
    ->  syntax_error(end_of_file)
    ;   Bytes = [Byte|Rest],
        get_byte(Stream, Next),
        bytes_from(Next, Stream, Rest)
    ).

require_binary(Action, Stream) :-
    must_be(nonvar, Stream),
    (   stream_property(Stream, type(binary))
    ->  true
    ;   permission_error(Action, stream, Stream)
    ).
