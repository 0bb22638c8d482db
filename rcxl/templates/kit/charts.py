"""Native charts in one style, placed on a page's grid."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from openpyxl.chart import BarChart, ScatterChart
from openpyxl.chart.axis import ChartLines
from openpyxl.chart.data_source import AxDataSource, NumDataSource, NumFmt, NumRef, StrRef
from openpyxl.chart.label import DataLabelList
from openpyxl.chart.layout import Layout, ManualLayout
from openpyxl.chart.legend import LegendEntry
from openpyxl.chart.marker import DataPoint, Marker
from openpyxl.chart.series import Series, SeriesLabel, XYSeries
from openpyxl.chart.shapes import GraphicalProperties
from openpyxl.chart.text import RichText, Text
from openpyxl.chart.title import Title
from openpyxl.drawing.line import LineProperties
from openpyxl.drawing.spreadsheet_drawing import AnchorMarker, TwoCellAnchor
from openpyxl.drawing.text import (
    CharacterProperties,
    Font,
    Paragraph,
    ParagraphProperties,
    RegularTextRun,
    RichTextProperties,
)
from openpyxl.utils.units import pixels_to_EMU, points_to_pixels

from rcxl.templates.kit import style
from rcxl.templates.kit.data import Data, DataColumn, point
from rcxl.templates.kit.page import ROW_POINTS, Page

_EMU_A_POINT = 12_700
_MARGINS, _LEGEND_PIXELS = (66, 22, 36, 76), 24  # left, right, top, bottom
_LEGEND_ROW, _ENTRY_PIXELS, _NARROW_PIXELS = 16, 135, 350
_UPRIGHT = -5_400_000
_MARKS = (
    ("circle", style.GREEN),
    ("diamond", style.GOLD),
    ("square", style.RED),
    ("triangle", style.BLUE),
)


class ChartPlace(NamedTuple):
    """Rows of a page, and the shares of its width between which a chart lies."""

    row: int
    rows: int
    left: float = 0.0
    right: float = 1.0

    @property
    def last_row(self) -> int:
        return self.row + self.rows - 1

    def halves(self) -> tuple["ChartPlace", "ChartPlace"]:
        return self._replace(right=0.5), self._replace(left=0.5)


def below(page: Page, row: int, rows: int) -> ChartPlace:
    """Return the page's whole width, after a narrow gap under a row."""
    page.height(row + 1, 7.5)
    return ChartPlace(row + 2, rows)


def _letters(size: float, colour: str, bold: bool) -> CharacterProperties:
    return CharacterProperties(
        sz=round(100 * size), b=bold, solidFill=colour, latin=Font(typeface=style.TYPEFACE)
    )


def _lettering(
    size: float = 9, colour: str = style.INK, text: str = "", rotation: int | None = None
) -> RichText:
    letters = _letters(size, colour, colour == style.NAVY)
    paragraph = Paragraph(ParagraphProperties(defRPr=letters), endParaRPr=letters)
    paragraph.r = [RegularTextRun(letters, text)] if text else []
    return RichText(RichTextProperties(rot=rotation), p=[paragraph])


def _stroke(colour: str | None, points: float = 0.75, dash: str | None = None) -> LineProperties:
    if colour is None:
        return LineProperties(noFill=True)
    return LineProperties(solidFill=colour, w=round(points * _EMU_A_POINT), prstDash=dash)


def _series_label(name: str | None) -> SeriesLabel | None:
    """Return the label of a series. A name with a sheet's address in it follows that cell."""
    if name is None:
        return None
    return SeriesLabel(strRef=StrRef(name)) if "!$" in name else SeriesLabel(v=name)


def line(
    x: str,
    y: str,
    name: str | None = None,
    colour: str | None = style.NAVY,
    points: float = 1.75,
    dash: str | None = None,
) -> Series:
    """Return a line through two ranges. One with no name is left out of the legend."""
    return XYSeries(
        tx=_series_label(name),
        xVal=AxDataSource(NumRef(x)),
        yVal=NumDataSource(NumRef(y)),
        spPr=GraphicalProperties(ln=_stroke(colour, points, dash)),
        marker=Marker("none"),
        smooth=False,
    )


def dots(
    x: str,
    y: str,
    name: str | None,
    colour: str,
    symbol: str = "circle",
    size: int = 7,
    joined: float = 0,
) -> Series:
    """Return markers, joined by a line of that many points if it is given."""
    series = line(x, y, name, colour if joined else None, joined)
    series.marker = Marker(symbol, size, GraphicalProperties(solidFill=colour, ln=_stroke(colour)))
    return series


def labelled(
    series: Series, position: str, colour: str = style.INK, values: bool = False
) -> Series:
    """Write the series' name beside its point, or else its values as their cells show them."""
    lettering = _lettering(9, colour)
    vars(lettering.bodyPr)["wrap"] = "none"  # its setter takes this word for no value
    series.dLbls = DataLabelList(
        dLblPos=position,
        txPr=lettering,
        showSerName=not values,
        showVal=values,
        showCatName=False,
        showLegendKey=False,
        showPercent=False,
        showBubbleSize=False,
    )
    return series


def marks(data: Data, points: dict[str, tuple[str, str]]) -> list[Series]:
    """Return a marker for each named pair of expressions, drawn only if both are numbers."""
    rows = [[name, *point(x, y)] for name, (x, y) in points.items()]
    _, xs, ys = data.rows("Marked points", rows, {"Point": "text", "x": "text", "y": "text"})
    return [
        dots(xs.cell(place), ys.cell(place), name, colour, symbol)
        for place, (name, (symbol, colour)) in enumerate(zip(points, _MARKS, strict=False))
    ]


def _corner(page: Page, share: float, row: int) -> AnchorMarker:
    pixels, column = round(share * sum(page.pixels)), 0
    while column < len(page.pixels) - 1 and pixels >= page.pixels[column]:
        pixels, column = pixels - page.pixels[column], column + 1
    inside = min(pixels, page.pixels[column] - 2)  # or it would spill from the print area
    return AnchorMarker(column, pixels_to_EMU(inside), row - 1, pixels_to_EMU(points_to_pixels(1)))


def plain(chart: Any, series: Sequence[Series]) -> Any:
    """Return a chart with these series and no frame."""
    for place, one in enumerate(series):
        one.idx = one.order = place
    chart.series, chart.roundedCorners, chart.varyColors = list(series), False, False
    chart.graphical_properties = GraphicalProperties(solidFill="FFFFFF", ln=_stroke(None))
    chart.plot_area.graphicalProperties = GraphicalProperties(noFill=True, ln=_stroke(None))
    return chart


def _add(page: Page, place: ChartPlace, title: str, chart: Any) -> None:
    chart.title = Title(Text(rich=_lettering(10, style.NAVY, title)), overlay=False)
    hidden = [i for i, one in enumerate(chart.series) if one.tx is None or one.dLbls]
    if len(chart.series) - len(hidden) < 1:
        chart.legend = None
    else:
        chart.legend.position, chart.legend.overlay, chart.legend.txPr = "b", False, _lettering()
        chart.legend.legendEntry = [LegendEntry(i, delete=True) for i in hidden]
    chart.anchor = TwoCellAnchor(
        "twoCell", _corner(page, place.left, place.row), _corner(page, place.right, place.last_row)
    )
    page.sheet.add_chart(chart)


def _style_axis(
    axis: Any, title: str | None, position: str, number_format: str = "General"
) -> None:
    axis.delete, axis.axPos, axis.tickLblPos, axis.majorTickMark = False, position, "low", "out"
    axis.numFmt = NumFmt(number_format, sourceLinked=False)
    axis.txPr, axis.spPr = _lettering(), GraphicalProperties(ln=_stroke(style.GREY))
    axis.majorGridlines = None
    if title:
        axis.majorGridlines = ChartLines(GraphicalProperties(ln=_stroke(style.RULE, 0.5)))
        lettering = _lettering(rotation=_UPRIGHT if position == "l" else None)
        axis.title = Title(Text(strRef=StrRef(title)), overlay=False, txPr=lettering)


def scatter(
    page: Page,
    place: ChartPlace,
    title: str,
    x: DataColumn,
    y: DataColumn,
    series: Sequence[Series],
) -> ScatterChart:
    """Add a chart whose axes take their titles, with their units, from two columns."""
    chart = plain(ScatterChart(scatterStyle="lineMarker"), series)
    _style_axis(chart.x_axis, x.title, "b")
    _style_axis(chart.y_axis, y.title, "l")
    _add(page, place, title, chart)
    _fix_margins(page, place, chart)
    return chart


def _fix_margins(page: Page, place: ChartPlace, chart: ScatterChart) -> None:
    """Give every chart the same margins, so that two side by side line up."""
    width = (place.right - place.left) * sum(page.pixels)
    height = points_to_pixels((place.rows - 1) * ROW_POINTS)
    left, right, top, bottom = _MARGINS
    # Calc drops the entries that do not fit, so a long legend has a second row.
    entries = len(chart.series) - len(chart.legend.legendEntry) if chart.legend else 0
    second_row = _LEGEND_ROW * (entries * _ENTRY_PIXELS > width)
    bottom += second_row
    if width < _NARROW_PIXELS:
        chart.x_axis.txPr = _lettering(7.5)
    across, down = 1 - (left + right) / width, 1 - (top + bottom) / height
    chart.layout = Layout(
        ManualLayout("inner", "edge", "edge", x=left / width, y=top / height, w=across, h=down)
    )
    if chart.legend:
        strip = (_LEGEND_PIXELS + second_row) / height
        chart.legend.layout = Layout(
            ManualLayout(None, "edge", "edge", x=0.03, y=1 - strip, w=0.96, h=strip)
        )


def bars(
    page: Page,
    place: ChartPlace,
    title: str,
    axis_title: str,
    names: DataColumn,
    columns: Sequence[DataColumn],
    number_format: str = "General",
) -> BarChart:
    """Add level bars, from the top down: labelled if there is one column, stacked if several."""
    series = [
        Series(
            tx=_series_label(column.title),
            cat=AxDataSource(strRef=StrRef(names.cells)),
            val=NumDataSource(NumRef(column.cells)),
            spPr=GraphicalProperties(solidFill=colour, ln=_stroke(None)),
            invertIfNegative=False,
        )
        for column, colour in zip(columns, (style.NAVY, style.SKY, style.GOLD), strict=False)
    ]
    chart = plain(BarChart(barDir="bar", gapWidth=70), series)
    if len(series) > 1:
        chart.grouping, chart.overlap = "stacked", 100
    else:
        labelled(series[0], "outEnd", values=True)
    _style_axis(chart.x_axis, None, "l")
    _style_axis(chart.y_axis, axis_title, "b", number_format)
    chart.x_axis.scaling.orientation, chart.x_axis.majorTickMark = "maxMin", "none"
    chart.y_axis.crosses, chart.y_axis.tickLblPos, chart.y_axis.scaling.min = "max", "nextTo", 0
    _add(page, place, title, chart)
    return chart


def set_apart(chart: BarChart, index: int) -> None:
    """Give one bar another colour."""
    fill = GraphicalProperties(solidFill=style.STRONG_RULE)
    chart.series[0].dPt = [DataPoint(index, invertIfNegative=False, spPr=fill)]
