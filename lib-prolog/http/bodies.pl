/** <module> The bodies of HTTP messages
A body to send is a list of parts. Each is text, which goes as UTF-8, or `bytes(Text)`.
*/
:- module('$http_bodies', [body_parts/3, file_part/2, read_body/4, with_encoding/3]).

:- use_module(library(http/fields)).
:- use_module(library(http/html_write)).
:- use_module(library(json)).
:- use_module(library(http/mimetype)).
:- use_module(library(uri)).

:- meta_predicate with_encoding(+, +, 0).

%!  body_parts(+Data, -Type, -Parts) is det.
%   Data is as in the option `post(Data)` of http_open/3.
body_parts(Data, Type, Parts) :-
    must_be(nonvar, Data),
    (   body(Data, Type, Parts)
    ->  true
    ;   domain_error(http_post_data, Data)
    ).

body(atom(Text), Type, Parts) :- body(string(text/plain, Text), Type, Parts).
body(codes(Text), Type, Parts) :- body(string(text/plain, Text), Type, Parts).
body(string(Text), Type, Parts) :- body(string(text/plain, Text), Type, Parts).
body(atom(Given, Text), Type, Parts) :- body(string(Given, Text), Type, Parts).
body(codes(Given, Text), Type, Parts) :- body(string(Given, Text), Type, Parts).
body(string(Given, Text), Type, [String]) :-
    (   number(Text) -> number_string(Text, String) ; text_to_string(Text, String) ),
    format(atom(Plain), "~w", [Given]),
    (   sub_atom(Plain, 0, _, _, 'text/'),
        \+ sub_atom_icasechk(Plain, _, charset)
    ->  atom_concat(Plain, '; charset=UTF-8', Type)
    ;   Type = Plain
    ).
body(bytes(Type, Bytes), Type, [bytes(Text)]) :-
    text_to_string(Bytes, Text).
body(file(File), Type, [Part]) :-
    file_mime_type(File, Type),
    file_part(File, Part).
body(file(Type, File), Type, [Part]) :-
    file_part(File, Part).
body(memory_file(Type, Handle), Type, [bytes(Text)]) :-
    memory_file_to_string(Handle, Text, octet).
body(html(Tokens), 'text/html; charset=UTF-8', [Text]) :-
    with_output_to(string(Text), print_html(Tokens)).
body(xml(Document), Type, Parts) :- body(xml(text/xml, Document, []), Type, Parts).
body(xml(Given, Document), Type, Parts) :- body(xml(Given, Document, []), Type, Parts).
body(xml(Given, Document, Options), Type, Parts) :-
    with_output_to(string(Text), xml_write(current_output, Document, Options)),
    body(string(Given, Text), Type, Parts).
body(json(Term), Type, Parts) :- body(json(Term, []), Type, Parts).
body(json(Term, Options), 'application/json', [Text]) :-
    (   is_dict(Term) -> Write = json_write_dict ; Write = json_write ),
    with_output_to(string(Text), call(Write, current_output, Term, Options)).
body(form(Fields), 'application/x-www-form-urlencoded', [Text]) :-
    uri_query_components(Text, Fields).
body(form_data(Fields), Type, Parts) :-
    must_be(list, Fields),
    uuid(Boundary, [version(4)]),
    atom_concat('multipart/form-data; boundary=', Boundary, Type),
    foldl(form_part(Boundary), Fields, Parts, ["--", Boundary, "--\r\n"]).
body([Field|Fields], Type, Parts) :-
    body(form_data([Field|Fields]), Type, Parts).

form_part(Boundary, Field) -->
    { (   Field = (Name=Value) -> true ; Field =.. [Name, Value] ),
      uri_encoded(fragment, Name, Label)
    },
    ["--", Boundary, "\r\nContent-Disposition: form-data; name=\"", Label, "\""],
    (   { atomic(Value) }
    ->  ["\r\n\r\n", Value]
    ;   (   { Value = file(File) ; Value = file(_, File) }
        ->  { file_base_name(File, Base), uri_encoded(fragment, Base, FileName) },
            ["; filename=\"", FileName, "\""]
        ;   []
        ),
        { body_parts(Value, Type, [Part]),
          header_text(Type, Line)
        },
        ["\r\nContent-Type: ", Line, "\r\n\r\n", Part]
    ),
    ["\r\n"].

%!  file_part(+File, -Part) is det.
file_part(File, bytes(Text)) :-
    absolute_file_name(File, Path, [access(read)]),
    setup_call_cleanup(open(Path, read, In, [type(binary)]), read_string(In, _, Text), close(In)).

%!  read_body(+Stream, +Type, -Data, +Options) is det.
%   As http_read_data/3. JSON is read as such only in a program that has loaded library(http/http_json),
%   itself or through library(http/http_server), whose imports load only when they are called.
read_body(In, Type, Data, Options) :-
    (   has_charset(Type, Encoding) -> true ; Encoding = octet ),
    (   option(to(Target), Options)
    ->  read_to(Target, In, Encoding, Data)
    ;   media_type(Type, media(Media, Parameters)),
        reader(Media, Parameters, Type, Options, Reader)
    ->  call(Reader, In, Read),
        Data = Read
    ;   read_to(atom, In, Encoding, Data)
    ).

read_to(stream(Out), In, _, _) :-
    !,
    with_encoding(In, octet, copy_stream_data(In, Out)).
read_to(Target, In, Encoding, Data) :-
    must_be(oneof([atom, string, codes]), Target),
    with_encoding(In, Encoding, read_string(In, _, Text)),
    (   Target == atom -> atom_string(Atom, Text), Data = Atom
    ;   Target == codes -> string_codes(Text, Data)
    ;   Data = Text
    ).

reader(application/'x-www-form-urlencoded', _, _, _, read_form).
reader(multipart/'form-data', Parameters, _, Options, read_parts(Boundary, Options)) :-
    memberchk(boundary=Boundary, Parameters).
reader(application/'x-prolog', _, _, _, read_prolog).
reader(_, _, Type, Options, read_json(Options)) :-
    is_json_type(Type),
    once(( current_module(http_json) ; current_module(http_server) )).

read_form(In, Fields) :-
    read_to(string, In, utf8, Text),
    uri_query_components(Text, Fields).

read_prolog(In, Term) :-
    with_encoding(In, utf8, read_term(In, Term, [])).

read_json(Options, In, Term) :-
    (   option(json_object(dict), Options) -> Read = json_read_dict ; Read = json_read ),
    with_encoding(In, utf8, call(Read, In, Term, Options)).

read_parts(Boundary, Options, In, Fields) :-
    read_to(string, In, octet, Body),
    string_concat("\r\n", Body, Text),
    atom_concat('\r\n--', Boundary, Delimiter),
    atomic_list_concat([_|Pieces], Delimiter, Text),
    (   append(Parts, [Last], Pieces),
        sub_atom(Last, 0, _, _, --),
        maplist(named_part, Parts, Named)
    ->  maplist(part_field(Options), Named, Fields)
    ;   syntax_error(illegal_multipart_body)
    ).

named_part(Part, part(Name, Parameters, Bytes)) :-
    once(sub_atom(Part, Before, _, After, '\r\n\r\n')),
    sub_string(Part, 0, Before, _, HeadBytes),
    sub_string(Part, _, After, 0, Bytes),
    decoded(HeadBytes, Head),
    split_string(Head, "\n", "\r", Lines),
    member(Line, Lines),
    sub_atom_icasechk(Line, 0, 'content-disposition:'),
    parameters(Line, [_|Parameters]),
    memberchk(name=Name, Parameters),
    !.

part_field(Options, part(Name, Parameters, Bytes), Name=Value) :-
    (   memberchk(filename=File, Parameters)
    ->  (   option(on_filename(Save), Options)
        ->  setup_call_cleanup(open_string(Bytes, In),
                               call(Save, In, Value, [name(Name), filename(File)]),
                               close(In))
        ;   atom_string(Value, Bytes)
        )
    ;   decoded(Bytes, Text),
        atom_string(Value, Text)
    ).

decoded(Bytes, Text) :-
    string_codes(Bytes, Codes),
    string_bytes(Text, Codes, utf8).

%!  with_encoding(+Stream, +Encoding, :Goal) is semidet.
%   Sets the encoding, and proves Goal once.
with_encoding(Stream, Encoding, Goal) :-
    set_stream(Stream, encoding(Encoding)),
    once(Goal).
