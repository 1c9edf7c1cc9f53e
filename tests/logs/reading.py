"""What the tests of reading files share."""

import bz2
import gzip
import io
import lzma
import zipfile

import pyarrow as pa

from logitbandit.logs import TableFile
from logitbandit.logs._io import read_table

COMPRESSIONS = {
    "gzip": gzip.compress,
    "bz2": bz2.compress,
    "xz": lzma.compress,
    "zstd": lambda content: pa.compress(content, "zstd", asbytes=True),
}


def zipped(files, method=zipfile.ZIP_DEFLATED):
    with zipfile.ZipFile(file := io.BytesIO(), "w", method) as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return file.getvalue()


def read(folder, content, expected=("click",), **spelling):
    path = folder / "log.dat"
    path.write_bytes(content.encode() if isinstance(content, str) else content)
    return read_table(TableFile(path, **spelling), "log", expected)


def labels(column):
    codes, names = column.labels
    return [names[code] for code in codes]


def cells(table):
    return {name: labels(table[name]) for name in table.names}
