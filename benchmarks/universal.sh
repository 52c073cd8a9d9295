#!/bin/sh
# Validates and scores `hhmm parse --format conllu` against a treebank: from the treebank's own words, and then from its raw text.
# Usage: universal.sh TOOLS GOLD.conllu [OPTION...]
# TOOLS is a checkout of github.com/UniversalDependencies/tools, with its requirements installed. Options go to hhmm.
set -eu
tools=$1 gold=$2
shift 2
work=$(mktemp -d)
trap 'rm -r "$work"' EXIT

awk -F '\t' '$1 ~ /^[0-9]+$/ { printf "%s%s", ($1 == 1 ? "" : " "), $2 } /^$/ { print "" }' "$gold" > "$work/words.txt"
awk '/^# new(doc|par)/ { printf "\n\n" } sub(/^# text = /, "") { printf "%s ", $0 }' "$gold" > "$work/raw.txt"
hhmm parse --format conllu "$@" --tokenized "$work/words.txt" > "$work/words.conllu"
hhmm parse --format conllu "$@" "$work/raw.txt" > "$work/raw.conllu"

# The scorer aligns by characters, and a multiword token may be spelt otherwise than its words.
grep -Ev '^[0-9]+-' "$gold" > "$work/words.gold"
cp "$gold" "$work/raw.gold"
for input in words raw; do
    echo "From $input:"
    python3 "$tools/validate.py" --lang en --level 2 "$work/$input.conllu"
    python3 "$tools/eval.py" --verbose "$work/$input.gold" "$work/$input.conllu"
done
