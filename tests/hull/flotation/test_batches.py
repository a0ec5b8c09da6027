import os
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest
from pytest import approx

from floating_bodies import AT_5_M, BARGE, barge
from keelrule.hull.flotation import Body, Conditions, Outcome, RoomLists, solve
from keelrule.hull.flotation.kernel import compiling
from keelrule.hull.model import Mesh

KG = np.linspace(3, 9, 600)
MANY = Conditions(AT_5_M, np.column_stack([KG * 0 + 50, KG * 0, KG]))
GM = 2.5 + 20**2 / 60 - KG


def test_several_threads_may_solve_batches_on_one_body():
    body = barge()
    with ThreadPoolExecutor(4) as pool:
        for found in pool.map(lambda _: solve(body, MANY), range(4)):
            assert found.gm == approx(GM)


def test_progress_counts_every_condition_once():
    counts = []
    solve(barge(), MANY, progress=counts.append)
    assert len(counts) > 1 and sum(counts) == len(KG)


def test_an_interruption_stops_the_batch(monkeypatch):
    from keelrule.hull.flotation.kernel import entries

    calls, kernel = [], entries.solve
    monkeypatch.setattr(entries, "solve", lambda *given: calls.append(kernel(*given)))

    def interrupt(done):
        raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        solve(barge(), Conditions(np.full(128_000, AT_5_M), (50, 0, 7)), progress=interrupt)
    assert len(calls) < 500  # of 1,000 chunks


def test_an_empty_batch_has_no_results():
    assert len(solve(barge(), Conditions([], (50, 0, 7)), heels=[10]).outcome) == 0


def test_a_condition_that_cannot_be_solved_neither_floats_nor_sinks():
    body = barge()
    body.forest.triangles[:, 9] = np.nan
    found = solve(body, Conditions(AT_5_M, (50, 0, 7)))
    assert found.outcome[0] == Outcome.NOT_CONVERGED
    assert np.isnan([found.heel, found.range, found.gz_max]).all()


@pytest.mark.parametrize(
    "wrong",
    [
        Conditions(0, (50, 0, 7)),
        Conditions(AT_5_M, (50, 0, np.nan)),
        Conditions(AT_5_M, (50, 0, 7), flooded=RoomLists.of([{1: 1}])),
        Conditions(AT_5_M, (50, 0, 7), flooded=RoomLists.of([{0: 1.5}])),
    ],
)
def test_wrong_conditions_do_not_reach_the_kernel(wrong):
    with pytest.raises(ValueError):
        solve(barge(((0, -10, 0), (10, 10, 10))), wrong)


def test_a_mesh_that_is_inside_out_is_refused():
    with pytest.raises(ValueError, match="inward"):
        Body(Mesh(BARGE.vertices, BARGE.faces[:, ::-1]))


def doubled(number):
    return 2 * number


@pytest.fixture
def compile_in(monkeypatch):
    def compiled(folder):
        monkeypatch.setenv("NUMBA_CACHE_DIR", str(folder))
        return compiling.entry("f8(f8)")(doubled)

    return compiled


def test_machine_code_is_kept_and_a_damaged_copy_is_replaced(compile_in, tmp_path):
    assert not compile_in(tmp_path).stats.cache_hits
    for file in tmp_path.rglob("*.nb?"):
        file.write_bytes(b"damaged")
    assert compile_in(tmp_path)(2) == 4
    assert compile_in(tmp_path).stats.cache_hits


def test_an_edit_to_any_file_of_the_kernel_compiles_it_again(compile_in, tmp_path, monkeypatch):
    monkeypatch.setattr(compiling, "__file__", os.fspath(tmp_path / "compiling.py"))
    compile_in(tmp_path)
    (tmp_path / "other.py").write_text("STEP = 1")
    assert not compile_in(tmp_path).stats.cache_hits


def test_it_compiles_where_no_cache_can_be_written(compile_in, tmp_path):
    (tmp_path / "file").write_text("")
    assert compile_in(tmp_path / "file" / "folder")(2) == 4
