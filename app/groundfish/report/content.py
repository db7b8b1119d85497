"""What a report is made of, whatever its format. All text here is plain; each renderer escapes it."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Literal, NamedTuple


class Cell(NamedTuple):
    text: str
    is_number: bool = False
    tone: Literal["", "strong", "heading", "alert"] = ""
    span: int = 1
    link: str = ""  # the stem of another page
    meaning: str = ""


@dataclass(frozen=True)
class Text:
    text: str
    tone: Literal["", "note", "alert", "equation", "subheading"] = ""
    lead: str = ""  # in bold, before the text
    marts: Sequence[str] = ()


@dataclass(frozen=True)
class Table:
    caption: str
    head: list[list[Cell]]
    body: list[list[Cell]]
    marts: Sequence[str] = ()
    note: str = ""


@dataclass(frozen=True)
class Mark:
    """One series. A level is a horizontal line at y[0], and an upright is a vertical one at x[0]."""

    kind: Literal["line", "points", "bars", "spans", "area", "bubbles", "level", "upright", "notes"]
    x: Sequence[float]
    y: Sequence[float]
    label: str = ""
    colour: str = "black"
    dash: str = "-"
    lower: Sequence[float] = ()  # of an interval; for bars, spans and areas, where they start
    upper: Sequence[float] = ()
    sizes: Sequence[float] = ()  # of bubbles, which are open where negative
    texts: Sequence[str] = ()  # of notes
    is_open: bool = False


@dataclass(frozen=True)
class Panel:
    title: str
    x_label: str
    y_label: str
    marks: list[Mark]
    from_zero: bool = True
    y_names: dict[float, str] = field(default_factory=dict)  # in place of the numbers on that axis
    top_names: dict[float, str] = field(default_factory=dict)
    height_in: float = 0.0  # of the plot, where the usual one will not do
    description: str = ""  # for a reader who cannot see it, where its marks do not tell enough


@dataclass(frozen=True)
class Figure:
    caption: str
    panels: list[Panel]
    marts: Sequence[str] = ()
    has_wide_panels: bool = False

    @property
    def is_wide(self) -> bool:
        return self.has_wide_panels or len(self.panels) == 1


Block = Text | Table | Figure


@dataclass(frozen=True)
class Section:
    title: str
    blocks: list[Block]

    @property
    def anchor(self) -> str:
        return self.title.lower().replace(" ", "-")


@dataclass(frozen=True)
class Document:
    title: str
    subtitle: str
    alerts: list[Text]
    sections: list[Section]
    footer: str
    contents_after: int = 0  # the count of sections before the contents; with none, there are no contents
    is_simulated: bool = False

    def numbered(self) -> Iterator[tuple[Section, list[tuple[int, Block]]]]:
        """Tables and figures are each numbered through the whole document."""
        counts: Counter[type] = Counter()
        for section in self.sections:
            blocks = []
            for block in section.blocks:
                counts[type(block)] += 1
                blocks.append((counts[type(block)], block))
            yield section, blocks

    def caption(self, block: Table | Figure) -> str:
        return block.caption + " Simulated data." * self.is_simulated


def footnote(block: Table | Figure) -> str:
    source = f"Source: {', '.join(f'marts.{mart}' for mart in block.marts)}." if block.marts else ""
    return f"{block.note if isinstance(block, Table) else ''} {source}".strip()
