"""The meshes of a lattice of holes and of a channel: one period, cut open along seams."""

import math
from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise
from typing import Any

import numpy as np

from ...codegen.derive.planar.shape import Shape
from ...support.arrays import Array
from . import library
from .boundary import MOST_PIECES, SEAM, SEAM_COPY, Piece, Ring, as_complex
from .cells import Beyond, Cells
from .grading import Grading
from .meshing import mesh_of
from .territory import gathering_shifts, seam_around, translations_near

LOWER, UPPER = 0, 1  # the numbers of a channel's walls

_LONGEST_PIECE = 3.0  # over its distance from another hole, or from an image
_SAMPLES_ON_A_PIECE = 8


def lattice(rings: Sequence[Ring], cell: tuple[float, float], grading: Grading) -> Cells:
    """One period about the holes, which may lie anywhere. Their rings run clockwise."""
    periods = np.array(cell, float)
    middles = np.array([_samples(ring).mean(axis=0) for ring in rings])
    into_cell = -periods * np.round(middles / periods)
    rings = _resolving_gaps(_shifted(rings, into_cell), periods)
    together = gathering_shifts([_samples(ring) for ring in rings], periods)
    rings = _shifted(rings, together)
    seam = seam_around([_samples(ring) for ring in rings], _corners(rings), periods)
    shifts = as_complex(into_cell + together)
    return replace(
        mesh_of([seam, *rings], grading),
        beyond=Beyond(period=cell[0], period_y=cell[1]),
        wall_shifts={ring[0].wall: shift for ring, shift in zip(rings, shifts, strict=True)},
    )


def _shifted(rings: Sequence[Ring], shifts: Array) -> list[Ring]:
    """Each ring, moved by its row of `shifts`."""

    def moved(piece: Piece, shift: Array) -> Piece:
        return replace(piece, path=lambda t: piece.path(t) + shift)

    pairs = zip(rings, shifts, strict=True)
    return [[moved(piece, shift) for piece in ring] for ring, shift in pairs]


def _lines(pieces: Sequence[Piece]) -> Any:
    shapely = library("shapely")
    return np.array([shapely.LineString(piece.points) for piece in pieces])


def _samples(ring: Ring) -> Array:
    """Evenly spaced points on each piece, as rows of x and y."""
    shapely = library("shapely")
    shares = np.arange(_SAMPLES_ON_A_PIECE) / _SAMPLES_ON_A_PIECE
    points = shapely.line_interpolate_point(_lines(ring)[:, None], shares, normalized=True)
    return np.asarray(shapely.get_coordinates(points))


def _corners(rings: Sequence[Ring]) -> Array:
    """The points at which two sides of a polygon meet, as rows of x and y."""
    corners = [
        piece.points[0]
        for ring in rings
        for previous, piece in pairwise([ring[-1], *ring])
        if piece.side != previous.side
    ]
    return np.reshape(corners, (-1, 2))


def _resolving_gaps(rings: Sequence[Ring], cell: Array) -> Sequence[Ring]:
    """Halves the pieces that are long beside their distance from another hole or an image."""
    shapely = library("shapely")
    while sum(map(len, rings)) <= MOST_PIECES:
        lines = _lines([piece for ring in rings for piece in ring])
        hole_of = np.repeat(np.arange(len(rings)), [len(ring) for ring in rings])
        tree = shapely.STRtree(lines)
        reaches = shapely.length(lines) / _LONGEST_PIECE
        is_long = np.zeros(len(lines), bool)
        for translation in translations_near(shapely.get_coordinates(lines), cell):
            images = shapely.transform(lines, translation.__add__)
            piece, near = tree.query(images, "dwithin", reaches)
            is_another_hole = translation.any() | (hole_of[piece] != hole_of[near])
            is_long[piece[is_another_hole]] = True
        if not is_long.any():
            return rings
        halves = iter(is_long)
        rings = [[part for piece in ring for part in _parts(piece, next(halves))] for ring in rings]
    raise ValueError(
        f"the mesh would pass its limit of {MOST_PIECES} pieces of wall: use fewer points, or"
        " wider gaps between the holes and their images"
    )


def _parts(piece: Piece, is_halved: bool) -> list[Piece]:
    return [piece.part(0, 0.5), piece.part(0.5, 1)] if is_halved else [piece]


def one_period(shape: Shape, wall: int, mean: float = 0.0) -> list[Piece]:
    """A corrugated wall about the height `mean`, from x = 0 to the right."""

    def path(x: Array) -> Array:
        return np.stack([x, mean + shape.height(x)], axis=-1)

    count = 4 * max(1, math.ceil(len(shape.harmonics) / 2))
    cuts = np.linspace(0, shape.period, count + 1)
    return [Piece(path, first, last, wall) for first, last in pairwise(cuts)]


def channel(lower: Shape, upper: Shape, width: float, grading: Grading) -> Cells:
    """The period from x = 0 between two walls, whose mean heights are 0 and `width`."""
    floor = one_period(lower, LOWER)
    ceiling = [piece.part(1, 0) for piece in reversed(one_period(upper, UPPER, mean=width))]
    ring = [
        *floor,
        Piece.straight(floor[-1].points[-1], ceiling[0].points[0], SEAM),
        *ceiling,
        Piece.straight(ceiling[-1].points[-1], floor[0].points[0], SEAM_COPY),
    ]
    return replace(mesh_of([ring], grading), beyond=Beyond(period=lower.period))
