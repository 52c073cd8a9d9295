"""Reads trees and patterns as JSON, and prints for each pattern the nodes that NLTK matches, as tree:preorder number."""
import json
import sys

from nltk import ParentedTree, tgrep

job = json.load(sys.stdin)
trees = [ParentedTree.fromstring(text) for text in job["trees"]]

# NLTK's >>, asks whether any equal subtree is leftmost. Comparing by identity makes it ask about the node itself.
ParentedTree.__eq__ = lambda one, other: one is other

read = tgrep._build_tgrep_parser()
for pattern in job["patterns"]:
    found = tgrep.tgrep_positions(read.parseString(pattern, parseAll=True)[0], trees, search_leaves=False)
    print(*(f"{i}:{trees[i].treepositions().index(place)}" for i, places in enumerate(found) for place in places))
