from concurrent.futures import ThreadPoolExecutor

import calcgraph


def replace_in(path, old, new):
    path.write_text(path.read_text().replace(old, new))


def test_saving_keeps_comments_aliases_and_line_ends(serve, mill):
    written = mill.read_bytes().replace(b"\n", b"\r\n")
    mill.write_bytes(written)
    tab = serve(mill).open()
    tab("edit", name="head", text="12,5", unit="m")
    assert not tab("save")["status"]["is_edited"]
    assert mill.read_bytes() == written.replace(b"H: 10 m", b"H: 12.5 m")
    assert tab("undo")["status"]["is_edited"]
    tab("save")
    assert mill.read_bytes() == written


def test_a_file_that_changed_on_disk_is_merged_and_never_overwritten(tab, mill):
    tab("edit", name="head", text="20", unit="m")
    replace_in(mill, "500 l/s", "250 l/s  # gauged")
    theirs = mill.read_text()
    assert "has changed on disk" in tab("save").fault
    assert mill.read_text() == theirs
    assert tab("poll")["status"]["is_outdated"]
    assert tab("merge").values["power"] == 50
    tab("save")
    assert mill.read_text() == theirs.replace("H: 10 m", "H: 20 m")


def test_saving_under_a_name_that_is_taken_is_refused(tab, mill):
    assert "flat.yaml already exists" in tab("save", name="flat").fault
    assert tab("save", name="copy")["status"]["file"] == "copy.yaml"
    assert mill.with_name("copy.yaml").read_text() == mill.read_text()


def test_of_two_tabs_that_save_at_once_one_is_refused(tab, mill):
    tabs = [tab, tab.open()]
    for each, head in zip(tabs, ("20", "40"), strict=True):
        each("edit", name="head", text=head, unit="m")
    assert [each("view").values["power"] for each in tabs] == [100, 200]
    with ThreadPoolExecutor() as pool:
        codes = list(pool.map(lambda each: each("save").status, tabs))
    assert sorted(codes) == [200, 422]
    assert calcgraph.load(mill)["power"].magnitude == [100, 200][codes.index(200)]


def test_a_reloaded_page_keeps_its_edits_apart_from_the_first(tab):
    tab("edit", name="head", text="20", unit="m")
    twin = tab.open(like=tab.tab)
    assert twin("view").values["power"] == 100
    assert twin("undo").values["power"] == 50
    assert tab("view").values["power"] == 100


def test_files_edited_on_disk_are_taken_up_and_a_broken_one_keeps_the_results(tab, mill):
    replace_in(mill, "10 m", "20.0 m")
    assert tab("poll").values["income"] == 10000
    tab("edit", name="flow", text="1", unit="m^3/s")
    replace_in(mill.with_name("flat.yaml"), "100", "100 kg")
    assert "flat.yaml:4: price: kg" in tab("poll")["status"]["disk_faults"][0]
    assert tab("view").values["income"] == 20000
    assert tab("download", kind="case").status == 200
    replace_in(mill.with_name("flat.yaml"), "100 kg", "110")
    polled = tab("poll")
    assert (polled.values["income"], polled["status"]["disk_faults"]) == (22000, [])
    assert tab("compare")["moves"][0]["shares"] == [[["price"], 2000]]


def test_a_bundled_case_is_saved_as_a_copy_with_its_data(serve, tmp_path):
    tab = serve().open(reference="weekly-gauge")
    shown = tab("save").values["mean_flow"]
    assert {each.name for each in tmp_path.iterdir()} == {"weekly-gauge.yaml", "weekly-stages.csv"}
    assert calcgraph.load("./weekly-gauge.yaml")["mean_flow"].magnitude == shown
