"""Work in proportion to the number on the command line: building, indexing, sorting and encoding records."""
import json
import sys
from collections import defaultdict, deque


def main(count: int) -> None:
    records = [{"id": n, "name": f"user{n * 7919 % count}", "tags": (n % 7, n % 11)} for n in range(count)]
    by_name = {record["name"]: record for record in records}
    groups = defaultdict(list)
    report = ""
    pending = deque(records)
    while pending:
        record = pending.popleft()
        groups[record["tags"]].append(record["id"])
        report += f"{record['id']},"
    print(len(json.loads(json.dumps(sorted(by_name)))), len(groups), len(report))


main(int(sys.argv[1]))
