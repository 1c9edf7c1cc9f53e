"""The forms in which users hold an array of whole numbers."""

import numpy as np
import pytest


def read_only(array):
    array = array.copy()
    array.flags.writeable = False
    return array


def unaligned(array):
    buffer = b"\0" + array.astype(float).tobytes()
    return np.frombuffer(buffer, float, offset=1).reshape(array.shape)


DISGUISES = {
    "list": lambda array: array.tolist(),
    "float32": lambda array: array.astype(np.float32),
    "int8": lambda array: array.astype(np.int8),
    "bool": lambda array: array.astype(bool) if np.isin(array, (0, 1)).all() else array,
    "big-endian": lambda array: array.astype(">f8"),
    "column-major": np.asfortranarray,
    "strided": lambda array: np.repeat(array, 2, axis=-1)[..., ::2],
    "reversed strides": lambda array: np.flip(np.flip(array).copy()),
    "read-only": read_only,
    "unaligned": unaligned,
}
every_disguise = pytest.mark.parametrize("disguise", DISGUISES.values(), ids=DISGUISES)
