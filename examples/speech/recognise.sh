#!/bin/sh
# Makes word lattices with pocketsphinx, from recordings or from sentences that flite speaks.
set -eu

usage() {
    cat >&2 <<END
Usage: $0 install               install the programs with apt-get (Debian or Ubuntu)
       $0 speak TEXT FOLDER     speak each line of TEXT into FOLDER/NNNN.wav, and list the lines in FOLDER/references.txt
       $0 recognise FOLDER      turn each FOLDER/NAME.wav into FOLDER/NAME.lat, and list the results in FOLDER/recognised.txt
END
    exit 2
}

fail() {
    echo "$0: $1" >&2
    exit 1
}

need() {
    command -v "$1" >/dev/null || fail "$1 is missing: run '$0 install'"
}

install() {
    [ "$(id -u)" = 0 ] && sudo= || sudo=sudo
    $sudo apt-get update
    $sudo apt-get install -y pocketsphinx pocketsphinx-en-us flite sox
}

speak() {
    need flite
    [ -f "$1" ] || fail "$1 is not a file"
    mkdir -p "$2"
    awk '{ sub(/\r$/, "") } NF { printf "%04d %s\n", NR, $0 }' "$1" >"$2/references.txt"
    while read -r name sentence; do
        flite -voice slt -t "$sentence" -o "$2/$name.wav" </dev/null
    done <"$2/references.txt"
}

recognise() {
    need pocketsphinx_batch
    need sox
    model=${POCKETSPHINX_MODEL:-/usr/share/pocketsphinx/model/en-us}
    work=$(mktemp -d)
    trap 'rm -rf "$work"' EXIT

    # The acoustic model wants 16 kHz mono. Without dither (-D), every run gives the same lattices.
    for wav in "$1"/*.wav; do
        [ -f "$wav" ] || fail "$1 holds no .wav file"
        name=$(basename "$wav" .wav)
        case $name in *[[:space:]]*) fail "$wav: pocketsphinx cannot take a name with a space" ;; esac
        sox -D "$wav" -r 16000 -c 1 -b 16 -e signed -L "$work/$name.raw"
        echo "$name" >>"$work/names"
    done

    # With its usual beams, pocketsphinx drops many words that are rare in general English, and no rescoring brings them back.
    # These take about three times as long. Set BEAMS to other options, or to nothing for the usual ones.
    beams=${BEAMS--beam 1e-60 -pbeam 1e-60 -wbeam 1e-40 -lpbeam 1e-55 -lponlybeam 1e-40 -outlatbeam 1e-10}
    pocketsphinx_batch $beams -hmm "$model/en-us" -lm "$model/en-us.lm.bin" -dict "$model/cmudict-en-us.dict" \
        -adcin yes -cepdir "$work" -cepext .raw -ctl "$work/names" -hyp "$work/hypotheses" \
        -outlatdir "$1" -outlatfmt htk 2>"$work/log" || fail "$(tail -n 3 "$work/log")"

    # "words (name score)" becomes "name words".
    sed -E 's/^(.*)\(([^ ]+) [-0-9]+\)$/\2 \1/; s/ +$//' "$work/hypotheses" >"$1/recognised.txt"
}

case "${1:-} $#" in
    "install 1") install ;;
    "speak 3") speak "$2" "$3" ;;
    "recognise 2") recognise "$2" ;;
    *) usage ;;
esac
