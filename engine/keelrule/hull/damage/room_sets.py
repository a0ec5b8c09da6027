"""A set of rooms is an integer with one bit for each room, which is quick to join and compare."""

from collections.abc import Iterator, Sequence

import numpy as np
from numpy.typing import NDArray

RoomSet = int
Mask = NDArray[np.bool_]


def room_set(chosen: Mask) -> RoomSet:
    return int.from_bytes(np.packbits(chosen, bitorder="little").tobytes(), "little")


def members(rooms: RoomSet) -> Iterator[int]:
    while rooms:
        lowest = rooms & -rooms
        yield lowest.bit_length() - 1
        rooms ^= lowest


def as_matrix(sets: Sequence[RoomSet], count: int) -> Mask:
    """A row for each set and a column for each of `count` rooms."""
    width = count // 8 + 1
    packed = np.frombuffer(b"".join([rooms.to_bytes(width, "little") for rooms in sets]), np.uint8)
    bits = np.unpackbits(packed.reshape(len(sets), width), axis=1, count=count, bitorder="little")
    return bits.view(np.bool_)
