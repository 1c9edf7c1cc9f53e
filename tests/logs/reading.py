"""What the tests of reading files share."""

from logitbandit.logs import TableFile
from logitbandit.logs._io import read_table


def read(folder, content, expected=("click",), **spelling):
    path = folder / "log.dat"
    path.write_bytes(content.encode() if isinstance(content, str) else content)
    return read_table(TableFile(path, **spelling), "log", expected)


def labels(column):
    codes, names = column.labels
    return [names[code] for code in codes]


def cells(table):
    return {name: labels(table[name]) for name in table.names}
