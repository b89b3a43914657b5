"""Prints the three most common words of its arguments, leaving out those in stopwords.txt."""
import re
import sys
from collections import Counter
from importlib.resources import files

stopwords = set(files("wordcount").joinpath("stopwords.txt").read_text().split())
words = re.findall(r"\w+", " ".join(sys.argv[1:]).lower())
for word, count in Counter(word for word in words if word not in stopwords).most_common(3):
    print(count, word)
