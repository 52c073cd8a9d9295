#!/bin/sh
# Measures pocketsphinx on spoken commands when it hears only the grammar's sentences, beside its general English model and
# the rescoring of that. It needs hhmm on PATH, python3, and what speech/recognise.sh installs.
set -eu
[ $# -ge 1 ] || { echo "Usage: $0 FOLDER [COUNT]" >&2; exit 2; }
speech=$(dirname "$0")/../speech
grammar=$(dirname "$0")/../../grammars/commands.pcfg
model=${POCKETSPHINX_MODEL:-/usr/share/pocketsphinx/model/en-us}
folder=$1

mkdir -p "$folder"
python3 "$speech/commands.py" "$grammar" "${2:-100}" 1 >"$folder/commands.txt"
sh "$speech/recognise.sh" speak "$folder/commands.txt" "$folder"
sh "$speech/recognise.sh" recognise "$folder"

# A recogniser cannot hear <word>, so the names that the speaker calls take its place.
sed "s/^Name .*/Name -> 'anna' | 'david' | 'home' | 'maria' | 'peter' | 'work'/" "$grammar" >"$folder/spoken.pcfg"
hhmm compile "$folder/spoken.pcfg" --to jsgf -o "$folder"
cut -d ' ' -f 1 "$folder/references.txt" >"$folder/names"
pocketsphinx_batch -hmm "$model/en-us" -dict "$model/cmudict-en-us.dict" -jsgf "$folder/spoken.jsgf" -adcin yes -adchdr 44 \
    -cepdir "$folder" -cepext .wav -ctl "$folder/names" -hyp "$folder/hypotheses" 2>"$folder/log"
sed -E 's/^(.*)\(([^ ]+) [-0-9]+\)$/\2 \1/; s/ +$//' "$folder/hypotheses" >"$folder/constrained.txt"

# Each run reports the errors of a baseline, and then those of rescoring the general model's lattices.
for baseline in recognised constrained; do
    echo "Baseline: $baseline"
    hhmm rescore "$folder"/*.lat --grammar "$folder/spoken.pcfg" --references "$folder/references.txt" \
        --baseline "$folder/$baseline.txt" >/dev/null || [ $? = 1 ]
done
