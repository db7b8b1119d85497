"""A report as one HTML page that needs no other file."""

import base64
import re
from functools import cache

import jinja2
from markupsafe import Markup, escape

from groundfish.report.charts import alt_text
from groundfish.report.content import Document, Figure, Panel, Table, footnote
from groundfish.report.drawing import Canvas
from groundfish.report.words import subscripted


def render(document: Document) -> bytes:
    return _template().render(document=document, canvas=Canvas()).encode("utf-8")


def _rich(text: str) -> Markup:
    text = re.sub(r"(?<=\d) (?=(t|lb)\b)", "\N{NO-BREAK SPACE}", text)
    return Markup(
        "".join(f"<sub>{escape(piece)}</sub>" if is_low else escape(piece) for piece, is_low in subscripted(text))
    )


def _address(panel: Panel, canvas: Canvas, is_wide: bool) -> str:
    return "data:image/svg+xml;base64," + base64.b64encode(canvas.picture(panel, is_wide, "svg")).decode()


@cache
def _template() -> jinja2.Template:
    templates = jinja2.Environment(
        loader=jinja2.PackageLoader("groundfish.report"), autoescape=True, trim_blocks=True, lstrip_blocks=True
    )
    templates.filters |= {"rich": _rich, "address": _address, "alt_text": alt_text, "footnote": footnote}
    templates.tests |= {
        "table": lambda block: isinstance(block, Table),
        "figure": lambda block: isinstance(block, Figure),
    }
    return templates.get_template("page.html")
