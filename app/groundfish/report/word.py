"""A report as a Word document, with Word's own tables, headings and numbered captions."""

import io
from collections.abc import Sequence
from typing import Any
from xml.sax.saxutils import escape

import docx
from docx.document import Document as WordFile
from docx.enum.style import WD_STYLE_TYPE
from docx.opc.constants import RELATIONSHIP_TYPE
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls
from docx.shared import Inches, Pt, RGBColor
from docx.text.paragraph import Paragraph

from groundfish.report.charts import alt_text
from groundfish.report.content import Cell, Document, Figure, Table, Text, footnote
from groundfish.report.drawing import NARROW_IN, WIDE_IN, Canvas
from groundfish.report.tables import column_width
from groundfish.report.words import printable, subscripted

_NAMESPACES = nsdecls("w", "r")
_TEXT_WIDTH_TWIPS, _CHARACTER_TWIPS = 9360, 108
_RED, _PINK, _BLUE = "9C1C15", "FDECEA", "14405E"
# Each style's size, the space before and after it in points, and its colour.
_STYLES = {
    "Normal": (10.5, 0, 6, "000000"),
    "Title": (20, 0, 4, "000000"),
    "Subtitle": (10.5, 0, 8, "555555"),
    "Heading 1": (14, 16, 4, _BLUE),
    "Heading 2": (11, 8, 2, "000000"),
    "Caption": (10, 10, 4, "000000"),
    "Footer": (8, 0, 0, "555555"),
    "Table Text": (8.5, 1, 1, "000000"),
    "Table Text Small": (7, 1, 1, "000000"),
    "Table Note": (8, 3, 10, "555555"),
    "Equation": (10.5, 0, 3, "000000"),
    "Note": (10, 2, 6, "000000"),
    "Alert": (11, 2, 6, "000000"),
    "Contents": (10.5, 0, 1, _BLUE),
}
_TONES = {"": "Normal", "note": "Note", "alert": "Alert", "equation": "Equation", "subheading": "Heading 2"}
_KEPT_WHOLE_ROWS = 25


def render(document: Document) -> bytes:
    file, canvas = _blank(document), Canvas()
    _paragraph(file, "Title", _runs(document.title))
    if document.subtitle:
        _paragraph(file, "Subtitle", _runs(document.subtitle))
    for alert in document.alerts:
        _text(file, alert)
    for i, (section, blocks) in enumerate(document.numbered(), 1):
        mark = f'<w:bookmarkStart w:id="{i}" w:name="section_{i}"/>{_runs(section.title)}<w:bookmarkEnd w:id="{i}"/>'
        _paragraph(file, "Heading 1", mark)
        for number, block in blocks:
            if isinstance(block, Text):
                _text(file, block)
            elif isinstance(block, Table):
                _caption(file, "Table", number, document.caption(block)).paragraph_format.keep_with_next = True
                _table(file, block)
                _paragraph(file, "Table Note", _runs(footnote(block)))
            else:
                _figure(file, canvas, block)
                _caption(file, "Figure", number, f"{document.caption(block)} {footnote(block)}".strip())
        if i == document.contents_after:
            _paragraph(file, "Heading 1", _runs("Contents"))
            for j, each in enumerate(document.sections, 1):
                _paragraph(file, "Contents", f'<w:hyperlink w:anchor="section_{j}">{_runs(each.title)}</w:hyperlink>')
    saved = io.BytesIO()
    file.save(saved)
    return saved.getvalue()


def _blank(document: Document) -> WordFile:
    file = docx.Document()
    about = file.core_properties
    about.title, about.author, about.comments = printable(document.title)[:255], "", document.footer
    page = file.sections[0]
    page.page_width, page.page_height = Inches(8.5), Inches(11)
    page.left_margin = page.right_margin = page.top_margin = page.bottom_margin = Inches(1)
    for name, (size, before, after, colour) in _STYLES.items():
        if name not in file.styles:
            file.styles.add_style(name, WD_STYLE_TYPE.PARAGRAPH).base_style = file.styles["Normal"]
        style: Any = file.styles[name]
        for theme in style.element.xpath(".//w:rFonts | .//w:rPr/w:spacing"):
            theme.getparent().remove(theme)
        style.font.name, style.font.size, style.font.color.rgb = (
            "Times New Roman",
            Pt(size),
            RGBColor.from_string(colour),
        )
        style.font.italic, style.font.bold = False, name.startswith(("Heading", "Title"))
        if name in ("Note", "Alert"):
            edge, fill = (_RED, _PINK) if name == "Alert" else ("8A949B", "F2F4F5")
            border = f'<w:left w:val="single" w:sz="36" w:space="6" w:color="{edge}"/>'
            style.element.get_or_add_pPr().extend(_parsed(f"<w:pBdr>{border}</w:pBdr>{_shading(fill)}"))
        form = style.paragraph_format
        form.space_before, form.space_after, form.line_spacing = Pt(before), Pt(after), 1
        form.left_indent = Inches({"Equation": 0.3, "Note": 0.15, "Alert": 0.15}.get(name, 0))
    page.footer.paragraphs[0]._p.extend(_parsed(_runs(f"{document.footer} Page ") + _field("PAGE", 1)))
    return file


def _parsed(xml: str) -> list[Any]:
    return list(parse_xml(f"<w:body {_NAMESPACES}>{xml}</w:body>"))


def _shading(fill: str) -> str:
    return f'<w:shd w:val="clear" w:color="auto" w:fill="{fill}"/>'


def _runs(text: str, is_bold: bool = False, colour: str = "") -> str:
    """All text enters the document here, escaped."""
    look = "<w:b/>" * is_bold + f'<w:color w:val="{colour}"/>' * bool(colour)
    low = '<w:vertAlign w:val="subscript"/>'
    return "".join(
        f'<w:r><w:rPr>{look}{low * is_low}</w:rPr><w:t xml:space="preserve">{escape(piece)}</w:t></w:r>'
        for piece, is_low in subscripted(text)
    )


def _field(code: str, value: int, is_bold: bool = False) -> str:
    start, middle, end = (f'<w:r><w:fldChar w:fldCharType="{kind}"/></w:r>' for kind in ("begin", "separate", "end"))
    return f"{start}<w:r><w:instrText>{code}</w:instrText></w:r>{middle}{_runs(str(value), is_bold)}{end}"


def _paragraph(file: WordFile, style: str, xml: str) -> Paragraph:
    paragraph = file.add_paragraph()
    paragraph._p.style = style.replace(" ", "")
    paragraph._p.extend(_parsed(xml))
    return paragraph


def _text(file: WordFile, text: Text) -> None:
    lead = _runs(f"{text.lead} ", True, _RED * (text.tone == "alert")) if text.lead else ""
    _paragraph(file, _TONES[text.tone], lead + _runs(text.text))


def _caption(file: WordFile, kind: str, number: int, caption: str) -> Paragraph:
    """The number is a field, so that Word renumbers it in the chapter that it is pasted into."""
    label = _runs(f"{kind} ", True) + _field(rf"SEQ {kind} \* ARABIC", number, True) + _runs(". ", True)
    return _paragraph(file, "Caption", label + _runs(caption))


def _figure(file: WordFile, canvas: Canvas, figure: Figure) -> None:
    across = 1 if figure.is_wide else 2
    for start in range(0, len(figure.panels), across):
        paragraph = file.add_paragraph()
        paragraph.paragraph_format.keep_with_next = len(figure.panels) - start <= 2 * across
        for panel in figure.panels[start : start + across]:
            image = io.BytesIO(canvas.picture(panel, figure.is_wide, "png"))
            shape = paragraph.add_run().add_picture(
                image, width=Inches(1.13 * WIDE_IN if figure.is_wide else NARROW_IN)
            )
            shape._inline.attrib.update(dict.fromkeys(("distL", "distR"), "0"))  # or two would not fit on a line
            shape._inline.docPr.set("descr", printable(alt_text(panel)))


def _table(file: WordFile, table: Table) -> None:
    """Written as XML, since python-docx takes a millisecond per cell."""
    widths, is_tight = _widths(table)
    style = "TableTextSmall" if is_tight else "TableText"
    rules = "".join(f'<w:{side} w:val="single" w:sz="8" w:color="333333"/>' for side in ("top", "bottom"))
    margins = "".join(f'<w:{side} w:w="60" w:type="dxa"/>' for side in ("left", "right"))
    xml = f'<w:tbl><w:tblPr><w:tblW w:w="{sum(widths)}" w:type="dxa"/><w:tblBorders>{rules}</w:tblBorders>'
    xml += f'<w:tblLayout w:type="fixed"/><w:tblCellMar>{margins}</w:tblCellMar></w:tblPr><w:tblGrid>'
    xml += "".join(f'<w:gridCol w:w="{width}"/>' for width in widths) + "</w:tblGrid>"
    rows = []
    for i, row in enumerate([*table.head, *table.body]):
        is_head = i < len(table.head)
        is_kept = len(table.body) <= _KEPT_WHOLE_ROWS or i < 3 or i >= len(table.body) - 1
        cells, at = [], 0
        for cell in row:
            rule = "bottom" if i == len(table.head) - 1 else "top" if cell.tone == "heading" else ""
            cells.append(_cell(file, cell, style, sum(widths[at : at + cell.span]), is_head, is_kept, rule))
            at += cell.span
        rows.append(f"<w:tr><w:trPr><w:cantSplit/>{'<w:tblHeader/>' * is_head}</w:trPr>{''.join(cells)}</w:tr>")
    file.element.body.sectPr.addprevious(*_parsed(f"{xml}{''.join(rows)}</w:tbl>"))


def _widths(table: Table) -> tuple[list[int], bool]:
    """Figures get what they need, and prose shares what is left of the page. Also whether the type must be smaller."""
    head = table.head[-1]
    columns: list[Sequence[Cell]] = list(zip(head, *(row for row in table.body if len(row) == len(head)), strict=True))
    needs = [_CHARACTER_TWIPS * column_width([Cell(""), *column[1:]], column[:1]) for column in columns]
    wants = [_CHARACTER_TWIPS * (2 + max(len(cell.text) for cell in column)) for column in columns]
    if len(table.head) > 1:  # the headings above span two columns
        wants = [max(want, 1150) for want in wants]
    more = [max(want - need, 0) for want, need in zip(wants, needs, strict=True)]
    share = min(1, max(_TEXT_WIDTH_TWIPS - sum(needs), 0) / (sum(more) or 1))
    shrink = min(1, _TEXT_WIDTH_TWIPS / sum(needs))
    return [int(shrink * need + share * extra) for need, extra in zip(needs, more, strict=True)], shrink < 0.95


def _cell(file: WordFile, cell: Cell, style: str, width: int, is_head: bool, is_kept: bool, rule: str) -> str:
    form = f'<w:tcW w:w="{width}" w:type="dxa"/>' + f'<w:gridSpan w:val="{cell.span}"/>' * (cell.span > 1)
    form += f'<w:tcBorders><w:{rule} w:val="single" w:sz="4" w:color="333333"/></w:tcBorders>' * bool(rule)
    form += _shading(_PINK) * (cell.tone == "alert") + '<w:vAlign w:val="bottom"/>' * is_head
    runs = _runs(cell.text, is_head or bool(cell.tone), _RED if cell.tone == "alert" else _BLUE * bool(cell.link))
    if cell.link:
        link = file.part.relate_to(f"{cell.link}.docx", RELATIONSHIP_TYPE.HYPERLINK, is_external=True)
        runs = (
            f'<w:hyperlink r:id="{link}">{runs}</w:hyperlink><w:r><w:br/></w:r>{_runs(cell.meaning, colour="555555")}'
        )
    look = f'<w:pStyle w:val="{style}"/>' + "<w:keepNext/>" * is_kept + '<w:jc w:val="right"/>' * cell.is_number
    return f"<w:tc><w:tcPr>{form}</w:tcPr><w:p><w:pPr>{look}</w:pPr>{runs}</w:p></w:tc>"
