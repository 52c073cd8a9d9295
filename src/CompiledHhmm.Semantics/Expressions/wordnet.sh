#!/bin/sh
# Remakes Data/wordnet-expressions.txt.gz from WordNet 3.0, such as Debian's wordnet-base.
# Usage: wordnet.sh [FOLDER]
set -eu
cd "$(dirname "$0")"
wordnet=${1:-/usr/share/wordnet}
export LC_ALL=C
{
    echo "# Made by wordnet.sh. A line has a phrase label, and then the words of an expression."
    sed -n 's/^  [0-9]* *\(.*\)$/# \1/p' "$wordnet/index.adv" | sed 's/ *$//'
    # Of two entries with the same words the first wins, so verbs come first.
    cd "$wordnet"
    awk '
        BEGIN {
            label["v"] = "VP"; label["r"] = "ADVP"; label["a"] = "ADJP"; label["n"] = "NP"
            n = split("make makes made making take takes took taking give gives gave giving do does did doing", forms)
            for (i = 1; i <= n; i++) light[forms[i]] = forms[i - (i - 1) % 4]
        }
        /^ / { next }
        # A synset is in a lexicographer file: 04 holds acts, and 38 verbs of motion. An index lists the commonest sense first.
        FILENAME ~ /^data/ {
            file[$3, $1] = $2
            n = split(tolower(substr($0, index($0, "|"))), gloss, /[^a-z]+/)
            for (i = 1; i + 2 <= n; i++)
                if (gloss[i] in light && gloss[i + 1] ~ /^an?$/)
                    objects[light[gloss[i]], gloss[i + 2]] = objects[light[gloss[i]], gloss[i + 3]] = 1
            next
        }
        { kind[$2, $1] = file[$2, $(NF - $3 + 1)] }
        $1 ~ /[^-][_-][^-]/ {
            # Left out, since in text they nearly always mean just what their two words do: "the city", "very well", "go to".
            if (split($1, words, "_") == 2) {
                if ($2 == "n" && words[1] == "the" || $2 == "r" && words[1] ~ /^(and|very|too|most)$/) next
                if ($2 == "v" && (words[2] == "to" && kind["v", words[1]] == 38 || $1 ~ /^be_(on|after)$/)) next
            }
            gsub("_", " ", $1); print label[$2], $1
        }
        # Light verbs: "make a mistake" counts if a gloss has it, and its noun is mostly an act and could be no modifier.
        END {
            for (pair in objects) {
                split(pair, words, SUBSEP)
                if (kind["n", words[2]] == "04" && !kind["a", words[2]] && words[2] !~ /ing$/) print "VP", words[1], words[2]
            }
        }
    ' data.noun data.verb data.adj data.adv index.verb index.adv index.adj index.noun | sort -u -k1,1r -k2
} | gzip -9n > Data/wordnet-expressions.txt.gz
