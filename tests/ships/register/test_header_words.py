"""Headers that no list has, read by their words and confirmed by their values."""

import pytest

import keelrule
from keelrule.values.errors import InputError
from registers import batch, register, values


def reading_of(rulebook, header, cell):
    return register(rulebook, f"Beam;{header}\n20;{cell}\n").columns[1]


@pytest.mark.parametrize(
    ("fact", "cell", "headers"),
    [
        ("delivery_date", 2015, "year_build|YR_BLT|yearbuilt|ship.build.year|7. Year of Build"),
        ("delivery_date", 2015, "Byggeår|Anno di costruzione|Ano de Construção|Год постройки"),
        ("delivery_date", 2015, "İnşa Yılı|建造年份|DateOfBuild|Built in|Dely Date"),
        ("keel_date", "2015-03-01", "Date on which keel was laid|KEEL_LAID_DT|Kjølstrekking dato"),
        ("contract_date", "2015-03-01", "Date of building contract|vessel_contract_dt"),
        ("type", "Tug", "ShiptypeLevel5|VesselTypeDesc|Skipstype|Тип судна|type_raw"),
        ("type", "Tug", "Class/type|type_or_class"),
        ("", "+1A1 E0", "Class type"),
        ("length_overall", 90, "LengthOverallLOA|dimensions.loa|LEN_OA_M|LOA（ft）"),
        ("length", 90, "Length of ship"),
        ("gross_tonnage", 900, "GROSS_TONS|grossTonnageITC|Bruttotonnasje|Stazza lorda"),
        ("gross_tonnage", 900, "Tonnage (GT)|Gross Tonnage (ITC 69)"),
        ("", 900, "GT '000|GT (1000)|Passengers (100s)"),
        ("", 45000, "Contract value"),
        ("deadweight", 900, "Deadweight Tons|Summer DWT (t)|dwt_mt"),
        ("imo", 9074729, "LRIMOShipNo|imoNumber|IMO Ship Number"),
    ],
)
def test_a_header_is_read_by_its_words(rulebook, fact, cell, headers):
    assert {h: reading_of(rulebook, h, cell).fact for h in headers.split("|")} == dict.fromkeys(
        headers.split("|"), fact
    )


@pytest.mark.parametrize(
    "header", ["Year sold", "Engine built", "engine.year_built", "Rebuild year", "Owner name"]
)
def test_one_more_word_changes_the_meaning(rulebook, header):
    assert reading_of(rulebook, header, 2015).fact == ""


def test_the_values_may_deny_the_words(rulebook):
    reading = reading_of(rulebook, "Built in", "Japan")
    assert (reading.fact, "`Japan`" in reading.note) == ("", True)


def test_a_column_in_which_nothing_can_be_read_is_named(rulebook):
    table = keelrule.check_fleet([{"Type": "tug", "Built": "Japan"}])
    assert "No cell of the column `Built` could be read" in table.warnings[0]


@pytest.mark.parametrize("cells", ["Yes,,,", "100,20,8,8", "0,0,0,0", "0.5,20,8,8"])
def test_lettered_columns_are_not_the_index_and_the_breadth(rulebook, cells):
    columns = register(rulebook, f"Type,A,B,C,D\ntug,{cells}\n").columns
    assert [reading.fact for reading in columns] == ["type", "", "", "", ""]


def test_two_tick_boxes_are_not_the_index_and_the_breadth(rulebook):
    columns = register(rulebook, "Type,A,B\ntug,1,0\ntug,0,1\n").columns
    assert [reading.fact for reading in columns] == ["type", "", ""]


def test_the_symbols_of_the_regulations_are_still_read(rulebook):
    columns = register(rulebook, "Type,L,B,A\ntug,90,20,0.5\n").columns
    assert [reading.fact for reading in columns] == ["type", "length", "breadth", "attained_index"]


def test_commas_win_over_the_spaces_in_long_headers(rulebook):
    text = "Name of ship,Type of ship,Date on which keel was laid\nSea Star,Bulk carrier,1997\n"
    assert values(rulebook, batch(rulebook, text), "keel_date") == ["1997"]


def test_a_date_may_be_in_three_columns(rulebook):
    text = "KeelLaidYear,KeelLaidMonth,KeelLaidDay\n1998,9,20\n1998,Sep,\n1998,0,0\n,9,20\n"
    expected = ["1998-09-20", "1998-09", "1998", None]
    assert values(rulebook, batch(rulebook, text), "keel_date") == expected


def test_two_type_columns_complete_each_other(rulebook):
    read = batch(rulebook, "ship_type,type_name\n80,Oil tanker\n70,\n0,Tug\n30,Tug\n")
    assert values(rulebook, read, "type") == [
        "oil tanker",
        "cargo ship",
        "tug",
        "tug or fishing vessel",
    ]


def test_a_registers_own_numbers_are_not_ais_codes(rulebook):
    assert register(rulebook, "Type,GT\n1,900\n2,900\n30,900\n").columns[0].fact == ""


@pytest.mark.parametrize(
    "groups",
    [
        {"North": [{"loa": 90}], "South": [{"loa": 91}, {"loa": 92}]},
        {"North": {"ships": [{"loa": 90}]}, "South": {"ships": [{"loa": 91}, {"loa": 92}]}},
        [
            {"owner": "N", "ships": [{"loa": 90}]},
            {"owner": "S", "ships": [{"loa": 91}, {"loa": 92}]},
        ],
    ],
)
def test_every_group_of_records_is_read(rulebook, groups):
    assert values(rulebook, batch(rulebook, groups), "length_overall") == [90, 91, 92]
    assert register(rulebook, groups).remarks == []


def test_a_ship_file_may_have_the_labels_of_a_certificate():
    certificate = {
        "Name of ship": "EXAMPLE HOPE",
        "Distinctive number or letters": "XXAB7",
        "Port of registry": "Panama",
        "Deadweight of ship": "73,000",
        "Length of ship": 217,
        "Length overall (ft)": 750,
        "Type of ship": "Bulk carrier",
        "Date of building contract": "10 May 1996",
        "Date on which keel was laid": "15/09/1997",
    }
    report = keelrule.check(certificate)
    shown = {particular.name: particular.text for particular in report.particulars}
    assert report.regime.id == "solas-1992"
    assert (shown["length"], shown["length_overall"]) == ("217 m", "228.6 m")
    assert (shown["call_sign"], shown["port_of_registry"]) == ("XXAB7", "Panama")
    with pytest.raises(InputError, match="`Engine built` is not a key"):
        keelrule.check({"Engine built": 2001})
