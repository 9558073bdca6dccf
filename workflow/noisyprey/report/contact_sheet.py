"""Lay figures out in rows on one small image."""

from collections.abc import Sequence
from pathlib import Path

from PIL import Image, ImageDraw, ImageFont

from noisyprey.files import replacing

WIDTH, GAP, LABEL = 1600, 16, 24  # in pixels
FONT = ImageFont.load_default(16)


def write_contact_sheet(path: Path, pictures: Sequence[tuple[str, Path]], height: int) -> None:
    rows: list[list[tuple[str, Image.Image]]] = [[]]
    for label, source in pictures:
        with Image.open(source) as picture:
            thumbnail = picture.convert("RGB")
        thumbnail.thumbnail((WIDTH - 2 * GAP, height), Image.Resampling.LANCZOS)
        if _width([*rows[-1], (label, thumbnail)]) > WIDTH:
            rows.append([])
        rows[-1].append((label, thumbnail))
    step = LABEL + height + GAP
    sheet = Image.new("RGB", (max(map(_width, rows)), GAP + step * len(rows)), "white")
    pen = ImageDraw.Draw(sheet)
    for index, row in enumerate(rows):
        left, top = GAP, GAP + step * index
        for label, thumbnail in row:
            pen.text((left, top), label, "black", FONT)
            sheet.paste(thumbnail, (left, top + LABEL))
            left += _cell_width(label, thumbnail)
    with replacing(path) as scratch:
        sheet.quantize(128, Image.Quantize.MAXCOVERAGE, kmeans=1).save(scratch, "png", optimize=True)


def _width(row: Sequence[tuple[str, Image.Image]]) -> int:
    return GAP + sum(_cell_width(*cell) for cell in row)


def _cell_width(label: str, thumbnail: Image.Image) -> int:
    return max(thumbnail.width, round(FONT.getlength(label))) + GAP
