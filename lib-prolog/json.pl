/** <module> JSON
Reads and writes JSON, as dicts or as terms. Programs may also load it as `library(http/json)`.

| JSON | With dicts | With terms |
|---|---|---|
| Object | `_{name: Value}` | `json([name=Value])` |
| Array | A list | A list |
| String | A string | An atom |
| `true`, `false`, `null` | These atoms | `@(true)`, `@(false)`, `@(null)` |

The options `true(Term)`, `false(Term)` and `null(Term)` choose other terms for the constants.
Reading also accepts comments, a comma before a closing bracket, and line ends inside strings.
*/
:- module(json,
          [ json_read/2, json_read/3, json_read_dict/2, json_read_dict/3,
            json_write/2, json_write/3, json_write_dict/2, json_write_dict/3,
            atom_json_term/3, atom_json_dict/3, is_json_term/1, is_json_term/2
          ]).

%!  json_read(+Stream, -Term) is det.
%!  json_read(+Stream, -Term, +Options) is det.
%   Term is the next value in Stream, and what follows it stays unread. The option `string(Type)`
%   makes strings into an `atom`, a `string` or `codes`. With `end_of_file(End)`, Term is End if no
%   value is left.
json_read(Stream, Term) :-
    json_read(Stream, Term, []).

json_read(Stream, Term, Options) :-
    style(terms, Options, Style),
    option(string(Strings), Options, atom),
    read_value(Stream, Style, Strings, Options, Term).

%!  json_read_dict(+Stream, -Dict) is det.
%!  json_read_dict(+Stream, -Dict, +Options) is det.
%   As json_read/3, with dicts. `value_string_as(atom)` makes strings into atoms. `tag(Key)` takes
%   each dict's tag from that key, and `default_tag(Tag)` is the tag of the others.
json_read_dict(Stream, Dict) :-
    json_read_dict(Stream, Dict, []).

json_read_dict(Stream, Dict, Options) :-
    style(dicts, Options, Style),
    option(value_string_as(Strings), Options, string),
    read_value(Stream, Style, Strings, Options, Dict).

read_value(Stream, Style, Strings, Options, Value) :-
    must_be(oneof([atom, string, codes]), Strings),
    option(default_tag(Tag), Options, _),
    (   option(end_of_file(End), Options),
        End \== error
    ->  MayEnd = true
    ;   MayEnd = false
    ),
    '$json_read'(Stream, Style, Strings, Tag, MayEnd, Read),
    (   Read = value(Found)
    ->  Value = Found
    ;   Value = End
    ).

style(terms, Options, style(false, Null, True, False, '')) :-
    option(null(Null), Options, @(null)),
    option(true(True), Options, @(true)),
    option(false(False), Options, @(false)).
style(dicts, Options, style(true, Null, True, False, TagKey)) :-
    option(null(Null), Options, null),
    option(true(True), Options, true),
    option(false(False), Options, false),
    option(tag(TagKey), Options, '').

%!  json_write(+Stream, +Term) is det.
%!  json_write(+Stream, +Term, +Options) is det.
%   Writes Term as JSON. A pair is `Name=Value`, `Name-Value` or `Name(Value)`, and `#(Term)` is
%   written as a string. So is any other term, with the option `serialize_unknown(true)`.
%
%   What does not fit in `width(72)` columns is spread over lines, which are indented by `step(2)`
%   from `indent(0)`, with a tab for each `tab(8)` columns. `width(0)` writes one line.
json_write(Stream, Term) :-
    json_write(Stream, Term, []).

json_write(Stream, Term, Options) :-
    write_value(terms, Stream, Term, Options).

%!  json_write_dict(+Stream, +Dict) is det.
%!  json_write_dict(+Stream, +Dict, +Options) is det.
%   As json_write/3, with the constants of dicts. `tag(Key)` writes each dict's tag under that key.
json_write_dict(Stream, Dict) :-
    json_write_dict(Stream, Dict, []).

json_write_dict(Stream, Dict, Options) :-
    write_value(dicts, Stream, Dict, Options).

write_value(Kind, Stream, Value, Options) :-
    style(Kind, Options, Style),
    option(indent(Indent), Options, 0),
    option(width(Width), Options, 72),
    option(step(Step), Options, 2),
    option(tab(Tab), Options, 8),
    option(serialize_unknown(Unknown), Options, false),
    '$json_write'(Stream, Value, Style, layout(Indent, Width, Step, Tab), Unknown).

%!  atom_json_term(?Text, ?Term, +Options) is det.
%   Text is Term in JSON. If Text is unbound, the option `as(Type)` makes it an `atom`, a `string`,
%   `codes` or `chars`. The other options are those of reading and writing.
%
%       ?- atom_json_term('{"a": [1, "b"]}', Term, []).
%       Term = json([a=[1, b]]).
atom_json_term(Text, Term, Options) :-
    converted(Text, Term, json_read, json_write, Options).

%!  atom_json_dict(?Text, ?Dict, +Options) is det.
%   As atom_json_term/3, with dicts.
atom_json_dict(Text, Dict, Options) :-
    converted(Text, Dict, json_read_dict, json_write_dict, Options).

converted(Text, Value, Read, Write, Options) :-
    (   nonvar(Text)
    ->  setup_call_cleanup(open_string(Text, In), call(Read, In, Value, Options), close(In))
    ;   option(as(Type), Options, atom),
        must_be(oneof([atom, string, codes, chars]), Type),
        Sink =.. [Type, Text],
        with_output_to(Sink, call(Write, current_output, Value, Options))
    ).

%!  is_json_term(@Term) is semidet.
%!  is_json_term(@Term, +Options) is semidet.
%   json_write/3 can write Term.
is_json_term(Term) :-
    is_json_term(Term, []).

is_json_term(Term, Options) :-
    setup_call_cleanup(open_null_stream(Out),
                       catch(json_write(Out, Term, [width(0)|Options]), error(_, _), fail),
                       close(Out)).
