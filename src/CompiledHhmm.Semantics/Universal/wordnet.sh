#!/bin/sh
# Remakes Data/wordnet.txt from WordNet 3.0, such as Debian's wordnet-base.
# Usage: wordnet.sh [FOLDER]
set -eu
cd "$(dirname "$0")"
wordnet=${1:-/usr/share/wordnet}
export LC_ALL=C
{
    echo "# Made by wordnet.sh. A line has a word, its classes (see WordClasses.cs), and for an irregular form its base."
    sed -n 's/^  [0-9]* \{0,1\}\(.*[^ ]\)\{0,1\} *$/# \1/p' "$wordnet/data.adv" | sed 's/ $//'
    cd "$wordnet"
    awk '
        function add(word, class) {
            if (word ~ /^[a-z][a-z]+$/ && !index(classes[word], class)) classes[word] = classes[word] class
        }
        /^  / { next }
        # A sense key is word%part:..., and the third field counts the sense in tagged text.
        FILENAME == "cntlist.rev" { split($1, key, /[%:]/); count[key[1], key[2] == 5 ? 3 : key[2]] += $3 }
        FILENAME == "data.noun" {
            for (i = 5; $i ~ /^[A-Za-z]/ && $(i + 1) ~ /^[0-9a-f]$/; i += 2) {
                if ($i ~ /^[a-z]+$/ && count[$i, 1] > 0) add($i, "n")
                if ($i ~ /^[a-z]+(ie|[sxzo]e|[cs]he|s|men)$/) add($i, "s")
                # File 18 holds people, and @i marks an individual.
                if ($2 == 18 && / @i / && $i ~ /^[A-Z][a-z]+_[A-Z]/) given[tolower(substr($i, 1, index($i, "_") - 1))]++
            }
        }
        FILENAME == "data.adj" {
            for (i = 5; $i ~ /^[A-Za-z]/ && $(i + 1) ~ /^[0-9a-f]$/; i += 2) {
                if ($i ~ /^[A-Z][a-z]+$/) capital[tolower($i)]; else small[$i]
            }
        }
        # Frames 8 to 11 have a direct object, and the index lists the commonest sense first.
        FILENAME == "data.verb" && / \+ (0[89]|1[01]) 00 / { transitive[$1] }
        FILENAME == "index.verb" { add($1, "v"); if ($(NF - $3 + 1) in transitive) add($1, "t") }
        FILENAME == "index.adj" && count[$1, 3] > 0 { add($1, "a"); if (count[$1, 3] > count[$1, 1]) add($1, "m") }
        FILENAME ~ /exc$/ && $1 $2 ~ /^[a-z]+$/ && !($1 in base) {
            base[$1] = " " $2; add($1, FILENAME == "verb.exc" ? "V" : FILENAME == "noun.exc" ? "N" : "A")
        }
        FILENAME == "noun.exc" && base[$1] == " " $2 { add($1, "N") }
        END {
            for (word in capital) if (!(word in small)) add(word, "p")
            # A name must not be much commoner as an ordinary word.
            for (word in given) if (count[word, 1] + count[word, 3] < 5 * given[word]) add(word, "g")
            for (word in classes) if (classes[word] != "") print word, classes[word] base[word]
        }
    ' cntlist.rev data.noun data.adj data.verb index.verb index.adj verb.exc noun.exc adj.exc | sort
} > Data/wordnet.txt
