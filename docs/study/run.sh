#!/bin/sh
# The study's tables, plots and profiles. Usage: run.sh DATA OUT BASE, or `make study DATA=folder`.
# Nothing that it leaves in OUT holds a word of the data.
set -eu
data=$1 out=$2 base=$3 here=$(dirname "$0")
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
mkdir -p "$out"

# Unit costs against fitted ones: fit on one file, and test on the other.
held_out() {
    wazn costs fit "$data/errors-$1.tsv" --costs paper --trust 10 --smoothing 3 -o "$out/paper-fitted-on-$1.yaml"
    wazn costs fit "$data/errors-$1.tsv" --costs "$base" -o "$out/base-fitted-on-$1.yaml"
    wazn costs compare "$data/errors-$2.tsv" --costs paper --costs "$out/paper-fitted-on-$1.yaml" \
        --costs "$base" --costs "$out/base-fitted-on-$1.yaml" --csv "$out/$2.csv" --plot "$out/$2.png"
}
held_out news essays
held_out essays news

# One error a word. A pair of any kind but "other" is one use of one rule, whatever the lexicon holds.
# "Found" is the share that one error also reaches through the lexicon, by Damerau's edits or by any rule.
for set in news essays; do
    wazn costs compare "$data/errors-$set.tsv" -n 1000 --costs "$here/damerau.yaml" --costs paper \
        --csv "$out/one-error-$set.csv"
done

# What the Semitic rules add to Damerau's, on synthetic errors in vocalised text.
# Few words can take a repair or the glottal change, so more are given to those.
wazn corrupt "$data/news-vocalised.txt" --seed 1995 -o "$scratch/synthetic.tsv" \
    --rate shifted_mark=0.03 --rate unchanged_hamza=0.3 --rate broken_plural=0.15 --rate sound_plural=0.1 \
    --rate deverbal_noun=0.15 --rate verb_vowel=0.15 \
    --rate missing_consonant=0.015 --rate missing_long_vowel=0.015 --rate insertion=0.015 \
    --rate substitution=0.015 --rate transposition=0.03 --rate wrong_vowel=0.015
wazn costs compare "$scratch/synthetic.tsv" --costs "$here/damerau.yaml" --costs "$here/semitic.yaml" \
    --csv "$out/synthetic.csv" --plot "$out/synthetic.png"
