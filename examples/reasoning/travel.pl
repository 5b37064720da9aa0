% The travel-allowance consultation. The replies in travel.in give the dialogue in travel.out.
:- use_module(library(expert_shell)).
:- prolog_load_context(directory, Folder),
   directory_file_path(Folder, 'travel.kb', File),
   initialization(expert_shell(File), main).
