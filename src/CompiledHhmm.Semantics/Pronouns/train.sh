#!/bin/sh
# Remakes Data/english.pronouns, and scores it on GUM's dev documents. It needs hhmm on PATH. README.md credits the data.
set -eu
[ $# = 5 ] || { echo "Usage: $0 GUM LITBANK MASC NAMES WORDNET (four git clones, and WordNet's folder)" >&2; exit 2; }
model=$(dirname "$0")/Data/english.pronouns
work=$(mktemp -d)
trap 'rm -r "$work"' EXIT

# take CLONE FOLDER NAME [FILE...] copies files out of a clone.
take() {
    clone=$1 folder=$2 to=$work/$3
    shift 3
    mkdir -p "$to"
    git -C "$clone" archive "HEAD:$folder" "$@" | tar -x -C "$to"
}

# documents SPLIT GENRES names GUM's files. Its Reddit documents come without their words.
gum=$1
documents() {
    git -C "$gum" show HEAD:splits.md |
        awk -v part="$1" -v genres="$2" '/^## / { on = $2 == part } on && $2 ~ genres && $2 !~ /reddit/ { print $2 ".conllu" }'
}

take "$1" dep gum $(documents train '^GUM_(academic|court|interview|news)_')
take "$1" dep dev $(documents dev '^GUM_')
take "$2" coref/tsv litbank
take "$3" 1/coRef-R2 masc
take "$3" 1/txtfiles masc
take "$4" names words dist.male.first dist.female.first
cp "$5/data.noun" "$5/index.noun" "$work/words"

# The Journal and Switchboard are not free to use. Of the other three, one is empty and two do not fit their texts.
(cd "$work/masc" && rm wsj* sw* 117CWL009-* 110CYL069-* chZ-*)

hhmm pronouns train "$work/gum" "$work/litbank" "$work/masc" --dictionaries "$work/words" --output "$model"
hhmm pronouns eval "$work/dev" --model "$model"
