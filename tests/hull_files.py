"""Hull files made in memory, and the model of a ship that names them."""

from functools import cache

import numpy as np
import pytest

from keelrule.hull.from_ship import hull_model
from keelrule.hull.geometry.meshes import box_mesh
from keelrule.hull.model import Box, Mesh
from keelrule.rulebook.loading import load_rulebook
from keelrule.ships.reading import read_ship
from keelrule.tables import Upload
from keelrule.values.errors import InputError

_rulebook = cache(load_rulebook)
BARGE = {"box": {"length": 100, "breadth": 20, "depth": 10}}


def model_of(files=None, **ship):
    contents = {name: c.encode() if isinstance(c, str) else c for name, c in (files or {}).items()}
    uploads = [Upload(*file) for file in contents.items()]
    return hull_model(read_ship(ship, _rulebook(), uploads=uploads), _rulebook())


def refusal(files=None, **ship):
    with pytest.raises(InputError) as error:
        model_of(files, **ship)
    return str(error.value)


def block(x=(0, 100), y=(-10, 10), z=(0, 10)):
    return box_mesh(Box(*zip(x, y, z, strict=True)))


def without(mesh, unwanted):
    """`unwanted` gets the x, y and z of the corners of each face."""
    return Mesh(
        mesh.vertices, mesh.faces[~unwanted(*np.moveaxis(mesh.triangles, 2, 0)).all(axis=1)]
    )


def obj(mesh):
    vertices = (f"v {x!r} {y!r} {z!r}\n" for x, y, z in mesh.vertices.tolist())
    return "".join([*vertices, *(f"f {a} {b} {c}\n" for a, b, c in (mesh.faces + 1).tolist())])


def ply(mesh):
    header = ["ply", "format ascii 1.0", f"element vertex {len(mesh.vertices)}"]
    header += [f"property double {axis}" for axis in "xyz"]
    header += [f"element face {len(mesh.faces)}", "property list uchar int vertex_indices"]
    vertices = (f"{x} {y} {z}" for x, y, z in mesh.vertices.tolist())
    return "\n".join(
        [*header, "end_header", *vertices, *(f"3 {a} {b} {c}" for a, b, c in mesh.faces), ""]
    )


def text_stl(mesh):
    facets = (
        "".join(f"vertex {x} {y} {z}\n" for x, y, z in own) for own in mesh.triangles.tolist()
    )
    body = "".join(f"facet normal 0 0 0\nouter loop\n{own}endloop\nendfacet\n" for own in facets)
    return f"solid hull\n{body}endsolid hull\n"


GHS_BARGE = """Barge
P:M
*
S1
2
-300.,3
0.,0.
30.,0.
30.,20.
0.,4
0.,0.
30.,0.
30.,20.
0.,20.
0.,0.,0.
*
S2
2
-200.,4
5.,-1.
15.,-1.
15.,21.
5.,21.
-100.,4
5.,-1.
15.,-1.
15.,21.
5.,21.
0.,0.,0.
**
HULL.C
0
1.
0.,0.,0.
S1
**
WELL.S
1
-1.
0.,0.,0.
S2
***
HULL
SALT WATER
1
1.025
0.,0.,0.
2
HULL.C
WELL.S
****
"""
"""300 by 60 by 20 ft, with a well of 100 by 10 ft through it on the starboard side."""
