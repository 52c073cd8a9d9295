"""Chooses the open-domain sentences of docs/speech.md: python3 sentences.py TOKENS FIRST COUNT

TOKENS has one tokenised sentence a line. Those of 4 to 10 words without digits or symbols are shuffled with a fixed seed,
and COUNT of them are written from number FIRST on, as a speaker would read them.
"""
import random
import re
import sys

path, first, count = sys.argv[1], int(sys.argv[2]), int(sys.argv[3])
sentences = {}
with open(path, encoding="utf-8") as lines:
    for line in lines:
        text = re.sub(r" (n't|'(s|re|ve|ll|d|m))\b", r"\1", line.replace("’", "'").lower())
        text = re.sub(r"\b(gon|wan|got|can) (na|ta|not)\b", r"\1\2", text)
        words = [word for word in text.split() if not re.fullmatch(r"[-.,;:!?\"'`“”]+", word)]
        if 4 <= len(words) <= 10 and all(re.fullmatch(r"[a-z]+('[a-z]+)?", word) for word in words):
            sentences[" ".join(words)] = None

chosen = list(sentences)
random.Random(1).shuffle(chosen)
print("\n".join(chosen[first:first + count]))
