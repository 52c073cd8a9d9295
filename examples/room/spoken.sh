#!/bin/sh
# Measures what the world is worth on spoken commands. It needs hhmm on PATH, python3, and what speech/recognise.sh installs.
set -eu
[ $# -ge 1 ] || { echo "Usage: $0 FOLDER [tune|test] [COUNT]" >&2; exit 2; }
here=$(dirname "$0")
folder=$1
room=$here/../../grammars/room

if [ ! -f "$folder/recognised.txt" ]; then
    mkdir -p "$folder"
    python3 "$here/spoken.py" draw "$room.json" "${2:-test}" "${3:-300}" >"$folder/commands.tsv"
    cut -f 1 "$folder/commands.tsv" >"$folder/commands.txt"
    sh "$here/../speech/recognise.sh" speak "$folder/commands.txt" "$folder"
    sh "$here/../speech/recognise.sh" recognise "$folder"
fi

measure() {
    results=$folder/$1.json
    shift

    # Exit code 1 only says that some command is outside the grammar. The score notices a missing result.
    hhmm interpret --grammar "$room.pcfg" --world "$room.json" --format json "$@" >"$results" || [ $? = 1 ]
    python3 "$here/spoken.py" score "$folder/commands.tsv" "$results"
}

measure unguided --lattices --unguided "$folder"/*.lat
measure guided --lattices "$folder"/*.lat
measure strict-unguided --lattices --strict --unguided "$folder"/*.lat
measure strict-guided --lattices --strict "$folder"/*.lat
measure typed-unguided --unguided "$folder/commands.txt"
measure typed-guided "$folder/commands.txt"
