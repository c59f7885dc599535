"""The page in Chromium, beside the native program."""
import pathlib
import statistics
import sys
import urllib.parse

from harness import accessible_dfa, cost_of, print_table, verdict

TOP = pathlib.Path(__file__).resolve().parents[2]
RUNS = 15

# From a change of an option that leaves the work as it is, until the new figure is in the page.
REDRAW = """new Promise((done) => {
    const start = performance.now();
    new MutationObserver(() => done(performance.now() - start)).observe(document.querySelector('#stage'), {childList: true});
    document.querySelector('[name=theme]').dispatchEvent(new Event('input', {bubbles: true}));
})"""
WATCH = """window.firstFigure = new Promise((done) => new MutationObserver(() => document.querySelector('#stage > svg') && done(performance.now()))
    .observe(document, {childList: true, subtree: true}))"""


def web(nerode, folder, _options):
    sys.path.append(str(TOP / "tests" / "publishing"))
    from browser import Browser
    page = (pathlib.Path(nerode).resolve().parent / "web" / "nerode.html").as_uri()
    (folder / "large.csv").write_text(accessible_dfa(12, 2, "web").table())
    browser = Browser(folder / "profile")
    browser.call("Page.addScriptToEvaluateOnNewDocument", source=WATCH)
    rows = []
    for name, file in (("5 states", TOP / "gallery" / "has-ab.txt"), ("8 states", TOP / "gallery" / "eight-states.dot"), ("12 states", folder / "large.csv")):
        link = page + "#" + urllib.parse.urlencode({"command": "minimize", "view": "explain", "text": file.read_text(encoding="utf-8")})
        firsts = []
        for _ in range(5):
            browser.show(link, 1280, 720)
            firsts.append(browser.value("firstFigure"))
        warm = statistics.median(browser.value(REDRAW) for _ in range(RUNS))
        native = 1000 * cost_of([nerode, "minimize", file, "--explain", "-T", "svg"], RUNS).seconds
        for what, time, limit in (("first figure", statistics.median(firsts), 40), ("warm figure", warm, 3)):
            rows.append((f"{name}, {what}", f"{time:.0f} ms", f"{native:.0f} ms", f"{time / native:.1f}", verdict(time / native, limit)))
    browser.close()
    print_table("The page, for minimize --explain", ("Work", "Page", "Native", "Ratio", "Target"), rows)
