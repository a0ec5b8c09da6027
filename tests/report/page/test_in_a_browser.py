import re

import pytest

from html_pages import COMMANDS

_A4_TEXT_WIDTH = 680  # 180 mm
_SPILLS = "document.documentElement.scrollWidth > innerWidth"
_LETTER_HEIGHTS = """[...document.querySelectorAll('.plot text')]
    .filter(text => getComputedStyle(text.ownerSVGElement).display != 'none')
    .map(text => parseFloat(getComputedStyle(text).fontSize)
        * text.ownerSVGElement.getScreenCTM().a)"""
_CUT_TABLES = """[...document.querySelectorAll('.scroll')]
    .filter(box => box.scrollWidth > box.clientWidth).map(box => box.ariaLabel)"""


@pytest.mark.parametrize("name", COMMANDS)
def test_a_report_fits_a_phone_and_a4_and_asks_for_nothing(browser, example_report, tmp_path, name):
    file, page, complaints, asked = tmp_path / "report.html", browser.new_page(), [], []
    file.write_text(example_report(name), "utf-8")
    page.set_default_timeout(300_000)
    page.on("console", lambda message: complaints.append(message.text))
    page.on("request", lambda request: asked.append(request.url))
    page.set_viewport_size({"width": 360, "height": 800})
    page.goto(file.as_uri())
    assert not page.evaluate(_SPILLS)
    assert min(page.evaluate(_LETTER_HEIGHTS), default=9) >= 8
    page.emulate_media(media="print")
    page.set_viewport_size({"width": _A4_TEXT_WIDTH, "height": 800})
    assert (page.evaluate(_SPILLS), page.evaluate(_CUT_TABLES)) == (False, [])
    size = re.search(rb"MediaBox \[0 0 ([\d.]+) ([\d.]+)", page.pdf(prefer_css_page_size=True))
    assert [float(points) for points in size.groups()] == pytest.approx([595, 842], abs=1)
    assert (complaints, asked) == ([], [file.as_uri()])
    page.close()
