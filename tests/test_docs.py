"""The code and the commands in the docs run, their links work, and the reference is complete."""

import re
import shlex
import shutil
import subprocess
import sys
from pathlib import Path

import matplotlib
import pandas as pd
import pytest
from click.testing import CliRunner

import logitbandit as lb
from logitbandit import logs
from logitbandit._cli import main
from logitbandit._cli.logs import COMMANDS

ROOT = Path(__file__).parents[1]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
REFERENCE = ROOT / "docs" / "reference.md"
# The site gives the reference a heading for each public name.
ENTRIES = {
    f"logitbandit.logs.{name}"
    for name in [*logs.__all__, *(f"Model.{name}" for name in vars(logs.Model) if name[0] != "_")]
}


def blocks(page):
    return re.findall(r"^```(python|console)\n(.*?)^```", page.read_text("utf-8"), re.S | re.M)


def transcripts(block):
    """Each command, with the lines shown for it. A line of dots stands for omitted ones."""
    for step in re.split(r"^\$ logitbandit ", block, flags=re.MULTILINE)[1:]:
        line, *shown = step.splitlines()
        yield shlex.split(line), [text for text in shown if text != "..."]


def printed_by(arguments):
    result = CliRunner().invoke(main, arguments, catch_exceptions=False)
    assert result.exit_code == 0, result.output
    return result


def words_and_figures(line):
    figure = re.compile(r"-?\d+\.\d+(?:e-\d+)?")
    return figure.sub("#", line).split(), list(map(float, figure.findall(line)))


def anchors(page):
    headings = re.findall(r"^#+ (.*)", page.read_text("utf-8"), re.M)
    written = {re.sub(r"[^\w\- ]", "", heading.lower()).replace(" ", "-") for heading in headings}
    return written | ENTRIES if page.resolve() == REFERENCE.resolve() else written


@pytest.mark.parametrize(
    "page", [page for page in PAGES if blocks(page)], ids=lambda page: page.name
)
@pytest.mark.may_warn("the rates do not stand still", "share of the rows where 'opened'")
def test_the_code_on_a_page_runs(page, tmp_path, monkeypatch):
    matplotlib.use("Agg")
    monkeypatch.chdir(tmp_path)
    namespace = {"__name__": "__main__"}
    for kind, block in blocks(page):
        if kind == "python":
            exec(compile(block, page.name, "exec"), namespace)
            continue
        for arguments, shown in transcripts(block):
            printed = map(words_and_figures, printed_by(arguments).output.splitlines())
            for words, figures in map(words_and_figures, shown):
                assert (words, pytest.approx(figures, rel=0.01)) in printed, (arguments, words)
            if "--plot" in arguments:
                assert Path(arguments[-1]).read_bytes().startswith(b"\x89PNG")


def test_the_manual_shows_every_command_on_logs():
    consoles = [block for page in PAGES for kind, block in blocks(page) if kind == "console"]
    used = {arguments[0] for block in consoles for arguments, _ in transcripts(block)}
    assert used >= {command.name for command in COMMANDS}


@pytest.mark.may_warn("has no propensity column")
@pytest.mark.parametrize("source", ["made up", "Hillstrom"])
def test_the_readme_leads_from_a_log_to_a_report_and_a_decision(source, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    readme = PAGES[0].read_text("utf-8")
    lines = [shlex.split(line, True) for line in re.findall("^logitbandit (.*)", readme, re.M)]
    if source == "made up":
        printed_by(lines[0])
    elif (path := ROOT.parent / "shared" / "data" / "hillstrom.csv.gz").exists():
        pd.read_csv(path).rename(columns={"visit": "click"}).to_csv("log.csv", index=False)
    else:
        pytest.skip("Hillstrom's experiment is absent")
    items, _, model, chosen = (
        printed_by(line[: line.index(">")] if ">" in line else line).stdout for line in lines[1:]
    )
    assert "is the best item" in items
    assert model.startswith("The model would earn more")
    assert chosen.count("\n") == len(pd.read_csv("log.csv")) + 1
    if source == "made up":
        decision = eval(re.search(r"`(logs\.load\(.*?)`", readme)[1], {"logs": logs})
        assert decision.item in {"boots", "hat", "scarf"}
        compared = printed_by(re.search("`logitbandit (evaluate .*?)`", readme)[1].split())
        assert re.search("^model .* better$", compared.stdout, re.M)


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    for path, anchor in re.findall(
        r"\]\((?!https?:)([^)#\s]*)#?([^)\s]*)\)", page.read_text("utf-8")
    ):
        target = page.parent / path if path else page
        assert target.exists()
        assert not anchor or anchor in anchors(target)


def test_the_readme_lists_every_page():
    readme = PAGES[0].read_text("utf-8")
    assert [page.name for page in PAGES[1:] if f"docs/{page.name}" not in readme] == []


def test_the_reference_names_everything_public():
    reference = (ROOT / "docs" / "api.md").read_text("utf-8")
    members = [
        name for kind in (lb.Policy, lb.ConfidenceSet) for name in dir(kind) if name[0] != "_"
    ]
    names = [*lb.__all__, *lb.baselines.__all__, *members]
    assert [name for name in names if not re.search(rf"\b{name}\b", reference)] == []


def test_the_reference_of_logs_links_to_every_entry():
    """The site's strict build then fails unless each of them is there."""
    linked = set(re.findall(r"\]\(#(.*?)\)", REFERENCE.read_text("utf-8")))
    assert ENTRIES - linked == set()


def build_site(folder, files):
    """With the real settings and hooks, but these files, and only index.md in the navigation."""
    pytest.importorskip("mkdocs")
    shutil.copy(ROOT / "mkdocs.yml", folder / "real.yml")
    shutil.copytree(ROOT / "docs" / "site", folder / "docs" / "site")
    settings = "INHERIT: real.yml\nnav: [index.md]\nplugins: []\n"
    for name, text in (files | {"mkdocs.yml": settings}).items():
        (folder / name).parent.mkdir(exist_ok=True)
        (folder / name).write_text(text, "utf-8")
    command = [sys.executable, "-m", "mkdocs", "build"]
    return subprocess.run(command, cwd=folder, capture_output=True, text=True)


def test_the_site_reads_a_page_as_github_does(tmp_path):
    page = (
        "# Title\n\n## What's `--new`, at S = 5?\n\n"
        "[code](../examples/shop.py), [more](../README.md#limits), `[kept](../README.md)`\n\n"
        "| list |\n|---|\n| `a\\|b` |\n"
    )
    files = {
        "docs/index.md": page,
        "README.md": "## Limits\n\n[back](docs/index.md#title) [all](examples)\n",
        "examples/shop.py": 'fence = """\n```\n[no link](nowhere.md)\n"""\n',
    }
    built = build_site(tmp_path, files)
    assert built.returncode == 0, built.stderr
    site = tmp_path / "build" / "site"
    html = (site / "index.html").read_text("utf-8")
    assert set(re.findall(r'<h\d id="(.*?)"', html)) == anchors(tmp_path / "docs" / "index.md")
    assert '<a href="source/examples/shop.py.html">code</a>' in html
    assert '<a href="source/index.html#limits">more</a>' in html
    assert "<code>[kept](../README.md)</code>" in html
    assert "<code>a|b</code>" in html
    assert not re.search(r'<(link|script|img)[^>]*"(https?:)?//', html)  # it needs no network
    assert "[no link](nowhere.md)" in (site / "source/examples/shop.py.html").read_text("utf-8")
    assert 'href="examples/shop.py.html"' in (site / "source/examples.html").read_text("utf-8")


def test_the_site_refuses_broken_links_and_unlisted_pages(tmp_path):
    links = ["gone.md", "../gone.py", "#nowhere", "../README.md#nothing"]
    page = " ".join(f"[a]({link})" for link in links)
    built = build_site(tmp_path, {"docs/index.md": page, "docs/unlisted.md": "", "README.md": ""})
    assert "Aborted with 5 warnings" in built.stdout + built.stderr
