"""MkDocs hooks, by which pages that are written for GitHub work as a site too.

A link may lead out of docs/, to any file of the repository. Each such file gets a page in source/.
"""

import os
import posixpath
import re
from collections.abc import Callable
from pathlib import Path

from mkdocs.config.defaults import MkDocsConfig
from mkdocs.structure.files import File, Files, InclusionLevel
from mkdocs.structure.pages import Page

ROOT = Path(__file__).resolve().parents[2]
DOCS = ROOT / "docs"
IMAGES = {".jpg", ".png", ".svg"}
# Code comes first in each, so that what only looks like a link or a table is passed over.
FENCED = r"^(?P<fence>`{3,})(?s:.*?)^(?P=fence)"
LINK = re.compile(rf"{FENCED}|`[^`\n]*`|(?<=\]\()(?P<found>[^)#:\s]+)(?=[)#])", re.MULTILINE)
TABLE_ROW = re.compile(rf"{FENCED}|^(?P<found>\|.*)", re.MULTILINE)


def on_files(files: Files, config: MkDocsConfig) -> Files:
    waiting = [DOCS / page.src_uri for page in files.documentation_pages()]
    while waiting:
        page = waiting.pop()
        for link in LINK.finditer(_markdown_of(page)):
            target = link["found"] and _outside(page, link["found"])
            if target and _address(target) not in files.src_uris:
                is_image = target.suffix in IMAGES
                content = target.read_bytes() if is_image else _linked(target)
                files.append(
                    File.generated(
                        config,
                        _address(target),
                        content=content,
                        inclusion=InclusionLevel.NOT_IN_NAV,
                    )
                )
                waiting += [] if is_image else [target]
    return files


def on_page_markdown(markdown: str, page: Page, **_: object) -> str:
    if page.file.generated_by:
        page.meta["search"] = {"exclude": True}
    else:
        markdown = _linked(DOCS / page.file.src_uri, markdown)
    return _replace(TABLE_ROW, _with_plain_bars, markdown)


def _markdown_of(path: Path) -> str:
    name = path.relative_to(ROOT).as_posix()
    if path.is_dir():
        inside = sorted(each.name for each in path.glob("[!.]*") if each.name != "__pycache__")
        return f"# {name}/\n\n" + "".join(f"- [`{each}`]({path.name}/{each})\n" for each in inside)
    text = path.read_text("utf-8")
    if path.suffix == ".md":
        return text
    fence = "```" + max(re.findall("`+", text), key=len, default="")
    return f"# `{name}`\n\n{fence}{path.suffix[1:]}\n{text}\n{fence}\n"


def _linked(page: Path, markdown: str | None = None) -> str:
    """With links as the site needs them. A broken one is left, for MkDocs to report."""

    def moved(link: str) -> str:
        target = _target(page, link)
        if target is None:
            return link
        return posixpath.relpath(_address(target), posixpath.dirname(_address(page)) or ".")

    return _replace(LINK, moved, _markdown_of(page) if markdown is None else markdown)


def _target(page: Path, link: str) -> Path | None:
    target = Path(os.path.normpath(page.parent / link))
    return target if target.is_relative_to(ROOT) and target.exists() else None


def _outside(page: Path, link: str) -> Path | None:
    target = _target(page, link)
    return None if target is None or target.is_relative_to(DOCS) else target


def _address(path: Path) -> str:
    if path.is_relative_to(DOCS):
        return path.relative_to(DOCS).as_posix()
    ending = "" if path.suffix in {".md", *IMAGES} else ".md"
    return f"source/{path.relative_to(ROOT).as_posix()}{ending}"


def _with_plain_bars(row: str) -> str:
    """GitHub needs a backslash before a bar in a cell's code, and MkDocs would print it."""
    return re.sub("`[^`]*`", lambda code: code[0].replace(r"\|", "|"), row)


def _replace(pattern: re.Pattern[str], change: Callable[[str], str], text: str) -> str:
    return pattern.sub(lambda match: change(match[0]) if match["found"] else match[0], text)
