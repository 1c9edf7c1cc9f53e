"""A model in a file that processes share, and in a pickle."""

import os
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import replace
from pathlib import Path
from typing import Any, cast

import filelock

from logitbandit._archive import (
    archive_from_bytes,
    archive_to_bytes,
    checksum_of,
    pack_archive,
    read_with_checksum,
)
from logitbandit._atomic import prepare_lock, write_atomically
from logitbandit.logs._messages import report
from logitbandit.logs._model.state import State
from logitbandit.logs._model.stored_format import (
    Stored,
    export_model,
    export_schema,
    history_of,
    parse_model,
    parse_schema,
)
from logitbandit.logs._schema import Schema


@contextmanager
def locked(path: str | os.PathLike[str]) -> Iterator[None]:
    """The lock is a file beside the model, since saving replaces the model's own."""
    target = Path(os.path.realpath(path))
    if not target.is_file():  # nothing can be updating it
        yield
        return
    file = target.with_name(f".{target.name}.lock")
    lock = filelock.FileLock(file, mode=prepare_lock(file, target))
    lock.acquire()
    try:
        yield
    finally:
        with suppress(OSError):  # the model may be saved already, and then nothing has failed
            lock.release()


def write_model(path: str | os.PathLike[str], state: State) -> None:
    """It first warns if the file is no longer the one that this model read or wrote."""
    state.require_history("be saved")
    parts = pack_archive(path, "model", *export_model(state), history_of(state))
    key, present = os.path.realpath(path), checksum_of(path)
    known = state.checksums.get(key, [present])
    if present and present not in known:
        report(
            f"{path} has changed since this model last loaded or saved it, and saving discards "
            "those changes; to add rows to a file that others update, use `logs.update`"
        )
    checksum = bytes(parts[-1])
    state.checksums[key] = [*known, checksum]  # after an error or an interrupt, any may be there
    write_atomically(path, parts)
    state.checksums[key] = [checksum]


def is_written(path: str | os.PathLike[str], state: State, before: bytes) -> bool:
    """Whether this model has replaced the file that had the checksum `before`."""
    present = checksum_of(path)
    return present != before and present in state.checksums[os.path.realpath(path)]


def read_model(path: str | os.PathLike[str], history: bool = True) -> State:
    (kind, header, arrays), checksum = read_with_checksum(path, history)
    if kind != "model":
        raise ValueError(
            f"{path} holds a bare {kind}, with no columns to read tables by; "
            "open it with logitbandit.load, or make a model with `fit`"
        )
    try:
        state = parse_model(header, arrays, history)
    except (KeyError, TypeError, ValueError) as error:
        cause = f"it lacks {error}" if isinstance(error, KeyError) else error
        raise ValueError(f"{path} is corrupt: {cause}; restore it, or fit it again") from None
    return replace(state, checksums={os.path.realpath(path): [checksum]})


def to_bytes(state: State) -> bytes:
    return archive_to_bytes("schema", *export_schema(state))


def from_bytes(content: bytes) -> Stored:
    return parse_schema(*archive_from_bytes(content)[1:])


def state_of_old_model(attributes: dict[str, Any]) -> State:
    """Turns the three attributes of a model from 0.1.0 or 0.2.0 into one. Threads may race."""
    old = attributes.copy()
    if "_state" not in old:
        if "_schema" not in old:
            raise AttributeError("the model is empty; make one with `fit`, `start` or `load`")
        if isinstance(stored := old["_schema"], Schema):
            stored = Stored(replace(stored, roles=replace(stored.roles, late=False)))
        attributes.setdefault("_state", stored.with_policy(old["_policy"], old["_digests"]))
        for name in "_schema", "_policy", "_digests":
            attributes.pop(name, None)
    return cast(State, attributes["_state"])
