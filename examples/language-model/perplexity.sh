#!/bin/sh
# Trains IRSTLM's trigram, mixes the parser with it, and prints the perplexity of each. See docs/language-model.md.
set -eu
if [ $# -lt 2 ]; then
    echo "usage: $0 TRAIN.tokens TEST.tokens [options for hhmm score]" >&2
    exit 2
fi
command -v irstlm >/dev/null || { echo "$0: needs IRSTLM; on Debian, apt-get install irstlm" >&2; exit 1; }

export LC_ALL=C
train=$1 test=$2
shift 2
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

marked() { awk 'NF { print "<s>", $0, "</s>" }' <"$1"; }
irst() { (cd "$work" && irstlm "$@" 2>log) || { cat "$work/log" >&2; exit 1; }; }
score() { "${HHMM:-hhmm}" score --tokenized --by word --arpa "$work/trigram.arpa" "$@"; }

# Improved Kneser-Ney, interpolated and unpruned, is the best of IRSTLM's smoothings on MASC.
marked "$train" >"$work/train"
irst tlm -tr=train -n=3 -lm="${SMOOTHING:-ikn}" -ps=no -o=trigram.arpa >/dev/null

# Each half is scored with the weight that suits the other.
marked "$test" >"$work/test"
half=$(($(wc -l <"$work/test") / 2))
head -n "$half" "$work/test" >"$work/first"
tail -n "+$((half + 1))" "$work/test" >"$work/second"
score "$work/first" --tune "$work/second" "$@" >"$work/ours"
score "$work/second" --tune "$work/first" "$@" >>"$work/ours"

# With room for just one more word in its dictionary, IRSTLM adds no penalty to the probability of <unk>.
words=$(awk -F= '/^ngram +1=/ { print $2 + 1; exit }' "$work/trigram.arpa")
irst compile-lm trigram.arpa --eval=test --debug=2 --dub="$words" >"$work/theirs"
awk '/-gram\] / { print $NF }' "$work/theirs" >"$work/logs"

grep -v '^sentence_number' "$work/ours" | paste - "$work/logs" | awk -F'\t' '
    {
        events++; known += !$4
        for (model = 5; model <= 7; model++) { bits[model] += $model; knownBits[model] += $4 ? 0 : $model }
        gap = $8 + $7 * log(2) / log(10)
        if (gap * gap > widest * widest) widest = gap < 0 ? -gap : gap
    }
    END {
        split("mix parser trigram", names, " ")
        print "model\tperplexity\twithout_unknown"
        for (model = 7; model >= 5; model--)
            printf "%s\t%.2f\t%.2f\n", names[model - 4], 2 ^ (bits[model] / events), 2 ^ (knownBits[model] / known)
        printf "The mix is %.1f%% below the trigram, over %d events.\n", 100 - 100 * 2 ^ ((bits[5] - bits[7]) / events), events
        printf "IRSTLM prints two decimals of log10; our trigram scores are at most %.4f from them. Its total:\n", widest
    }'
grep '^%%' "$work/theirs"
