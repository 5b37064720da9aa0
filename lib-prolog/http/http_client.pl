/** <module> HTTP requests that give terms
Each makes a request with http_open/3, whose options it takes, and reads the reply with http_read_data/3.
The option `reply_header(-Fields)` gives the headers of the reply.
*/
:- module(http_client,
          [http_get/3, http_delete/3, http_post/4, http_put/4, http_patch/4, http_read_data/3]).

:- use_module(library(http/bodies)).
:- use_module(library(http/http_open)).

:- meta_predicate http_read_data(+, -, :).

%!  http_get(+Url, -Reply, +Options) is det.
%!  http_delete(+Url, -Reply, +Options) is det.
%   Make a request with no body.
http_get(Url, Reply, Options) :-
    setup_call_cleanup(
        http_open(Url, In, [headers(Fields), header(content_length, Length)|Options]),
        (   ( Length == 0 ; Length == '', at_end_of_stream(In) ; option(method(head), Options) )
        ->  http_read_data([input(In)], Reply, Options)
        ;   http_read_data([input(In)|Fields], Reply, Options)
        ),
        close(In)),
    (   option(reply_header(Wanted), Options) -> Wanted = Fields ; true ).

http_delete(Url, Reply, Options) :-
    http_get(Url, Reply, [method(delete)|Options]).

%!  http_post(+Url, +Data, -Reply, +Options) is det.
%!  http_put(+Url, +Data, -Reply, +Options) is det.
%!  http_patch(+Url, +Data, -Reply, +Options) is det.
%   Send Data, which is as in the option `post(Data)` of http_open/3.
http_post(Url, Data, Reply, Options) :-
    http_get(Url, Reply, [post(Data)|Options]).

http_put(Url, Data, Reply, Options) :-
    http_post(Url, Data, Reply, [method(put)|Options]).

http_patch(Url, Data, Reply, Options) :-
    http_post(Url, Data, Reply, [method(patch)|Options]).

%!  http_read_data(+Request, -Data, :Options) is det.
%   Reads the body of a request. A form gives a list of `Name=Value`, `application/x-prolog` a term, and
%   anything else an atom. JSON gives a term if library(http/http_json) is loaded.
%
%   | Option | Meaning |
%   |---|---|
%   | `to(Target)` | No conversion. Target is `atom`, `string`, `codes` or `stream(Out)` |
%   | `content_type(Type)` | The type, in place of the header's |
%   | `json_object(dict)` | JSON gives dicts |
%   | `on_filename(:Save)` | For a file in a form, `call(Save, Stream, Value, [name(Name), filename(File)])` gives the value |
http_read_data(Request, Data, Module:Given) :-
    meta_options(==(on_filename), Module:Given, Options),
    memberchk(input(In), Request),
    (   ( option(content_type(Type), Options) ; memberchk(content_type(Type), Request) )
    ->  true
    ;   Type = 'application/octet-stream'
    ),
    read_body(In, Type, Data, Options).
