def test_the_copied_examples_work_and_a_changed_file_is_kept(keelrule, tmp_path):
    assert keelrule("examples", tmp_path / "mine").status == 0
    tanker = tmp_path / "mine" / "oil-tanker-2022.yaml"
    assert keelrule("check", tanker, "--only", "asbestos").status == 0  # from its survey file
    tanker.write_text("type: tug")
    assert "oil-tanker-2022.yaml exists" in keelrule("examples", tmp_path / "mine").err
    assert tanker.read_text() == "type: tug"


def test_a_file_in_place_of_the_folder_is_refused(keelrule, tmp_path):
    (tmp_path / "file").touch()
    run = keelrule("examples", tmp_path / "file")
    assert (run.status, "name a folder" in run.err) == (2, True)
