#!/bin/sh
# Remakes english.hhmm from MASC, GUM, raw text and GloVe. Run it again to resume it. The README names the sources.
set -eu
gum=${1:?name a checkout of GUM} vectors=${2:?name the file of GloVe vectors} data=${HHMM_DATA:?set HHMM_DATA}
root=$(dirname "$0")/../..
work=$root/artifacts/english

# WithoutEnglish builds the tool without this parser, so that it works even when the model no longer compiles.
hhmm() { dotnet run --project "$root/src/CompiledHhmm.Cli" -p:WithoutEnglish=true -- "$@"; }

# These genres ask only for credit. MASC has NML where GUM has NX.
mkdir -p "$work/gum"
for name in $(sed -n '/^## train/,$p' "$gum/splits.md" | grep -oE 'GUM_(academic|court|interview|news)_[a-z0-9]+'); do
  sed 's/(NX/(NML/g' "$gum/const/$name.ptb" > "$work/gum/$name.ptb"
done

[ -f "$work/masc.hhmm" ] || hhmm train "$data/masc/train" --dev "$data/masc/dev" --grammars 8 --cycles 5 --spans -o "$work/masc.hhmm"

hhmm train "$data/masc/train" "$work/gum" --from "$work/masc.hhmm" --raw "$data"/raw/*.gz --vectors "$vectors" \
  --english --spans --guide -o "$root/grammars/English/english.hhmm" \
  --credit "MASC 3.0.0 (Ide et al. 2010), CC BY 3.0 US. GUM (Zeldes), CC BY. Ubuntu IRC logs (Kummerfeld et al. 2019), CC BY 4.0. Open ANC. GloVe, PDDL."
