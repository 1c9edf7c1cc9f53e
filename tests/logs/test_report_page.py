"""The report in Chromium, which these tests need with its driver."""

import shutil

import numpy as np
import pandas as pd
import pytest

from logitbandit import logs

webdriver = pytest.importorskip("selenium.webdriver")
pytestmark = pytest.mark.skipif(not shutil.which("chromedriver"), reason="needs chromedriver")

NAMES = {
    "hat": "<script>document.title='run'</script>",
    "scarf": '"><img src=x onerror="document.title=1"></svg>',
    "boots": "{{ 7 * 7 }} $x^2$ &amp; 帽子 שלום \u202e" + "long" * 40,
}


@pytest.fixture(scope="module")
def browser():
    options = webdriver.ChromeOptions()
    options.binary_location = shutil.which("chromium") or ""
    for flag in "headless", "no-sandbox", "disable-dev-shm-usage", "disable-background-networking":
        options.add_argument(f"--{flag}")
    options.set_capability("goog:loggingPrefs", {"browser": "ALL"})
    service = webdriver.ChromeService(shutil.which("chromedriver"))
    with webdriver.Chrome(options, service) as driver:
        yield driver


@pytest.fixture
def show(browser, tmp_path):
    def run(found, width=1100):
        found.save(tmp_path / "report.html")
        screen = {"width": width, "height": 800, "deviceScaleFactor": 1, "mobile": False}
        browser.execute_cdp_cmd("Emulation.setDeviceMetricsOverride", screen)
        browser.get((tmp_path / "report.html").as_uri())
        assert browser.get_log("browser") == []  # where a blocked request or a bad path would be
        return lambda script: browser.execute_script(f"return {script}")

    return run


def texts(selector):
    return f"[...document.querySelectorAll('{selector}')].map(own => own.textContent)"


@pytest.fixture(scope="module")
def hostile(tmp_path_factory):
    log = logs.example(6000).rename(columns={"age": "<b>age</b>", "click": "<i>click</i>"})
    log = log.assign(item=log["item"].map(NAMES), side=np.where(log.index % 10, "<u>", "</td>"))
    log.drop(columns="propensity").to_csv(
        path := tmp_path_factory.mktemp("log") / "&lt;title.csv", index=False
    )
    model = logs.fit(path, reward="<i>click</i>")
    with pytest.warns(logs.LogWarning, match="title.csv has no propensity column"):
        return logs.report(path, model, holdout="side=</td>")


def test_users_text_stays_text(show, hostile):
    ask = show(hostile)
    assert ask("document.title") == "Report on &lt;title.csv"
    assert "/&lt;title" not in ask("document.body.textContent")  # nor its folder
    assert ask("document.querySelectorAll('script, img, u, i:not(:empty), svg b').length") == 0
    shown = {name.replace("\u202e", "\\u202e") for name in NAMES.values()}
    assert shown <= set(ask(texts("tbody th")))
    assert shown <= set(ask(texts(".legend li")))
    labels = ask(texts("svg text"))
    assert "<b>age</b>" in labels
    assert any("{{ 7 * 7 }} $x^2$ &amp; 帽子" in label for label in labels)
    assert "\u202e" not in ask("document.body.textContent")


@pytest.mark.parametrize("width", [360, 1100])
def test_the_page_is_whole_and_fits_the_screen(show, hostile, width):
    ask = show(hostile, width)
    assert ask("performance.getEntriesByType('resource').length") == 0
    assert ask("document.documentElement.scrollWidth") <= width
    assert ask("document.body.innerText").startswith(hostile.verdict.split(". ")[0])
    assert ask("document.querySelector('h1 + p').getBoundingClientRect().bottom") < 800
    sections = ask("[...document.querySelectorAll('h2')].map(own => own.id)")
    assert sections == ["holdout", "items", "time", "effects", "calibration", "checks", "reading"]
    sizes = ask("[...document.querySelectorAll('figure > svg')].map(own => own.clientHeight)")
    assert len(sizes) == 7
    assert min(sizes) > 100


def test_a_thousand_items_are_folded_away(show, browser):
    draw = np.random.default_rng(0)
    log = pd.DataFrame({"item": draw.integers(1000, size=40_000), "propensity": 0.001})
    log["time"] = pd.date_range("2025-03-01", periods=len(log), freq="min")
    found = logs.report(log.assign(click=draw.random(len(log)) < 0.1), reward="click")
    ask = show(found)
    seen = "[...document.querySelectorAll('.spark')].filter(own => own.checkVisibility()).length"
    assert ask(seen) == 2 * 20
    browser.find_element("tag name", "summary").click()
    assert ask(seen) == 2 * 1000
    assert len(found.html) < 10**6
