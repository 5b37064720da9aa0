/** <module> The scripts and styles that a page needs
Any part of a page may ask for them. Each appears once in its head, after those that it needs.

@autoload false
*/
:- module(html_head, [html_resource/2, html_requires//1, html_current_resource/1]).

:- use_module(library(http/html_write)).
:- use_module(library(http/http_path)).
:- use_module(library(http/mimetype)).

:- dynamic resource/2.

%!  html_resource(+Resource, +Properties) is det.
%   Resource is a URL, a location such as `css('site.css')`, or any name with `virtual(true)`. The other
%   properties are `requires(Resources)` and `mime_type(Type)`.
html_resource(Resource, Properties) :-
    must_be(ground, Resource),
    must_be(list, Properties),
    retractall(resource(Resource, _)),
    assertz(resource(Resource, Properties)).

%!  html_current_resource(?Resource) is nondet.
%   Resource has been declared.
html_current_resource(Resource) :-
    resource(Resource, _).

%!  html_requires(+Resources)// is det.
%   The head of the page gets a resource, or each of a list.
html_requires(Resources) -->
    { must_be(ground, Resources) },
    required([], Resources).

required(Dependents, Resources) -->
    (   { is_list(Resources) }
    ->  foldl(required(Dependents), Resources)
    ;   { memberchk(Resources, Dependents) }
    ->  []
    ;   { (   resource(Resources, Properties) -> true ; Properties = [] ),
          findall(Needed, member(requires(Needed), Properties), Needs)
        },
        required([Resources|Dependents], Needs),
        (   { memberchk(virtual(true), Properties) }
        ->  []
        ;   { head_element(Resources, Properties, Element) },
            html_post(head, Element)
        )
    ).

head_element(Resource, Properties, Element) :-
    http_absolute_location(Resource, Url, []),
    (   option(mime_type(Type), Properties)
    ->  true
    ;   atomic_list_concat([File|_], ?, Url),
        file_mime_type(File, Type)
    ),
    (   Type == text/css
    ->  Element = link([rel(stylesheet), type('text/css'), href(Url)])
    ;   Type = _/javascript
    ->  Element = script([type('text/javascript'), src(Url)], [])
    ;   domain_error(html_resource, Resource)
    ).
