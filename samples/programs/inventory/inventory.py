"""A command-line tool with a package of its own, whose data file travels inside the JAR."""
import argparse
import json
from dataclasses import asdict

from stock import load

parser = argparse.ArgumentParser(description="Lists the items that need to be ordered.")
parser.add_argument("--below", type=int, default=10, help="the smallest acceptable count")
options = parser.parse_args()

items = load()
for item in items:
    if item.count < options.below:
        print(json.dumps(asdict(item), default=str, ensure_ascii=False))
print("Value of the stock:", sum(item.value for item in items))
