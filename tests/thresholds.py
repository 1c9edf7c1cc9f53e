"""Sizes at which small tests take the paths of large logs and large models."""

from logitbandit import _thresholds

LOW = {
    "BLOCK_BYTES": 2**12,
    "PARQUET_ROWS": 50,
    "CODED_ROWS": 0,
    "CODED_SHARE": 1,
    "PENDING_ROWS": 0,
    "PARTITIONS_AT_ONCE": 2,
    "GLANCE_FOR_TWINS": 2,
    "GLANCE_FOR_ATTRIBUTES": 2,
    "TRIMMED_ROWS": 250,
    "ARCHIVE_BLOCK_BYTES": 100,
    "CACHED_ROWS": 97,
    "NARROW_INDEX": 0,
    "DENSE_NUMBERS": 3000,
    "DENSE_REQUEST_NUMBERS": 100,
    "SPARSE_ENTRIES": 500,
    "CROSSED_ENTRIES": 100,
    "CROSSED_MOMENTS": 0,
    "SOLVED_EFFECTS": 2,
    "SPARSE_EFFECTS": 2,
    "COMPARED_ITEMS": 2,
    "NORMALS_AT_ONCE": 2**10,
    "REPLAYED_DENSE_ROWS": 7,
    "REPLAYED_SPARSE_ROWS": 250,
    "REPLAYED_DENSE_NUMBERS": 0,
    "REMEMBERED_CELLS": 1,
    "LONG_JOB": 1,
    "SAMPLED_BYTES": 2**10,
    "SAMPLED_WORDS": 100,
    "SAMPLED_DISTINCT_WORDS": 20,
    "SAMPLED_CELLS": 20,
    "HEAD_ROWS": 250,
    "HEAD_BYTES": 2**14,
    "UNORDERED_DIGEST_ROWS": 0,
    "THINNED_CELLS": 20,
    "MEMORY_WARNING_ROWS": 2**14,
    "WHOLE_PARAMETERS": 0,
    "WHOLE_PARAMETERS_WITH_ITEMS": 0,
    "HISTORY_ENTRIES": 2**17,
    "REMEMBERED_EVENTS": 4000,
    "REMEMBERED_LOGS": 4,
    "PENDING_NUMBERS": 2**15,
    "TAG_NUMBERS": 0,
    "STRATA_ENTRIES": 200,
    "RATED_ENTRIES": 0,
    "DRAWN_NORMALS": 2**16,
    "JOINT_ITEMS": 2,
}


def lower(monkeypatch, but=()):
    for name in LOW.keys() - but:
        monkeypatch.setattr(_thresholds, name, LOW[name])
