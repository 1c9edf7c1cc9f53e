"""Whether the cells of a column hold tags or vectors."""

import numpy as np

from logitbandit.logs._features import Component, Tag
from logitbandit.logs._messages import quoted, report
from logitbandit.logs._table import Column, as_label, as_vector, is_list, list_values

STRONG_MARKS, WEAK_MARKS = "|;", ", "  # the second also occur in numbers
_TELLING_CELLS = 6
_GLANCE = 2000  # distinct cells


def find_parts(column: Column, marks: str, most_tags: int) -> list[Tag] | list[Component] | None:
    """The features of a column of lists, or of text that one of `marks` divides."""
    cells = _glance(column)
    lists = list(filter(is_list, cells))
    # Brackets alone, as in [deleted], do not make a list.
    if len(lists) > len(cells) / 2 and any(
        not isinstance(cell, str) or len(list_values(cell, ",")) > 1 for cell in lists
    ):
        mark = _commonest_mark(cells)
        length = _vector_length(cells, mark, listed=True)
        return (
            Component.fit_all(column, mark, length)
            if length
            else Tag.fit_all(column, mark, most_tags)
        )
    texts = [cell for cell in cells if isinstance(cell, str)]
    for mark in marks:
        if sum(mark in text.strip() for text in texts) <= len(cells) / 10:
            continue
        if length := _vector_length(cells, mark, listed=False):
            return Component.fit_all(column, mark, length)
        if mark != " " and _recombines(cells, mark):
            return Tag.fit_all(column, mark, most_tags)
    return _numbered_tags(column, texts, most_tags) if marks == STRONG_MARKS else None


def _numbered_tags(column: Column, texts: list[str], most: int) -> list[Tag] | None:
    """3,7 may be a decimal or two ids. Ids change places, and none is in a cell twice."""
    lists = [text.split(",") for text in texts if "," in text]
    if len(lists) < _TELLING_CELLS or not all(text.isdigit() for own in lists for text in own):
        return None
    firsts, later = {own[0] for own in lists}, {text for own in lists for text in own[1:]}
    distinct = all(len(set(own)) == len(own) for own in lists)
    if not (
        distinct and len(firsts & later) > len(firsts) / 2 and len(firsts | later) < len(texts)
    ):
        return None
    if max(map(len, lists)) > 2:
        return Tag.fit_all(column, ",", most)
    report(
        f"{column.table.name}: {quoted(column.name)} is read as numbers; if "
        f"{quoted(','.join(lists[0]))} stands for two ids, put it in the `tags` option"
    )
    return None


def named_tags(column: Column, most: int) -> list[Tag]:
    """For a column that is known to hold tags."""
    cells = _glance(column)
    mark = _commonest_mark(cells)
    if not any(mark in cell for cell in cells if isinstance(cell, str)) and _recombines(cells, " "):
        mark = " "
    return Tag.fit_all(column, mark, most)


def _glance(column: Column) -> list[object]:
    cells = column.distinct
    if cells.dtype != object:
        return []
    cells = cells[:: max(1, len(cells) // _GLANCE)]
    return [cell for cell in cells if not isinstance(cell, str) or cell.strip()]


def _commonest_mark(cells: list[object]) -> str:
    texts = [cell for cell in cells if isinstance(cell, str) and not is_list(cell)]
    return max("|;,", key=lambda mark: sum(mark in text for text in texts))


def _vector_length(cells: list[object], mark: str, listed: bool) -> int:
    """0 for tags. Whole numbers are ids, unless one is below 0 or most cells repeat one."""
    vectors = [as_vector(cell, mark) for cell in cells]
    numbers = [vector for vector in vectors if vector is not None and len(vector)]
    if len(numbers) <= len(cells) / 2:
        return 0
    lengths = np.bincount([len(vector) for vector in numbers])
    repeating = np.mean([len(set(own)) < len(own) for own in numbers]) > 0.5
    measured = repeating or any((own % 1 > 0).any() or (own < 0).any() for own in numbers)
    regular = lengths.max() > 0.9 * len(numbers) and (listed or lengths.argmax() > 1)
    return int(lengths.argmax()) if measured and regular else 0


def _recombines(cells: list[object], mark: str) -> bool:
    """Tags give more cells than there are tags; "Paris, France" and the like do not."""
    lists = [[as_label(text) for text in list_values(cell, mark)] for cell in cells]
    return len({tag for own in lists for tag in own}) < len(lists)
