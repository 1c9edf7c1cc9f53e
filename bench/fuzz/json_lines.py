"""JSON Lines, single JSON documents, and Vowpal Wabbit's DSJSON."""

import json
import random
import zlib
from collections.abc import Iterator
from pathlib import Path
from unittest import mock

from logitbandit import _thresholds, logs

SUFFIX = ".json"
TOKENS = [
    *(bytes([byte]) for byte in b'{}[],:"\\ \r\n\x1e\xe9#-.01'),
    *(b"null", b"true", b"NaN", b"-Infinity", b"1e999", b"9" * 20, b"[]", b"{}", b'""', b"//"),
    *(b"\\ud800", b"\\u0000", b"\xef\xbb\xbf", b'{"a":', b'"x":[1,2],', b'"x":[{"y":1}],'),
    *(b'"item":', b'"reward":', b'"data":', b'"columns":', b'"x":{"y":"z"},', b'"x.y":1,'),
    *(b'"_multi":', b'"_skipLearn":true,', b'"pdrop":0.5,', b'"_slots":[],', b'"_text":"a b",'),
    *(b'"_tag":"a",', b'"id":1,', b'"eligible":["a","b"],', b'"weight":2,', b'"time":1,'),
]


def seeds() -> Iterator[bytes]:
    rng = random.Random(0)
    users = [
        {"device": rng.choice(["pc", "téléphone"]), "age": rng.randrange(60), "new": k % 3 == 0}
        for k in range(14)
    ]
    rows = [
        {"item": rng.choice("abc"), "user": user, "tags": rng.sample("xyz", 2), "reward": k % 2}
        for k, user in enumerate(users)
    ]
    columns = {key: {str(k): row[key] for k, row in enumerate(rows)} for key in rows[0]}
    split = {"columns": list(rows[0]), "data": [list(row.values()) for row in rows]}
    for document in rows, {"rows": rows}, columns, split:
        yield json.dumps(document, indent=1 if document is rows else None).encode()
    decisions = []
    for k, user in enumerate(users):
        actions = [{"_tag": own, "i": {"id": own, "v": [0.5, k]}} for own in rng.sample("abc", 2)]
        label = {"_label_cost": -(k % 2), "_label_probability": 0.5, "_labelIndex": 1}
        facts = {"EventId": f"e{k}", "Timestamp": f"2025-03-01T10:{k:02}:00.0000000Z"}
        ranking = {"a": [2, 1], "p": [0.5, 0.5]}
        decisions.append(label | facts | ranking | {"c": {"u": user, "_multi": actions}})
    numbered = [
        {"_label_cost": -(k % 2), "a": rng.sample([1, 2, 3], 2), "p": [0.5, 0.5], "c": user}
        for k, user in enumerate(users)
    ]
    for records in rows, decisions, numbered:
        yield "\n".join(json.dumps(record, separators=(",", ":")) for record in records).encode()


def read(path: Path) -> None:
    """A third of the inputs are cut into blocks, as a large file is."""
    luck = zlib.crc32(path.read_bytes())
    with mock.patch.object(
        _thresholds, "BLOCK_BYTES", _thresholds.BLOCK_BYTES if luck % 3 else 512
    ):
        logs.fit(path, reward="reward")
