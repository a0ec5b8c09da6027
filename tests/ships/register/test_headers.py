import pytest

from keelrule.rulebook.loading import load_rulebook
from keelrule.values.errors import InputError
from registers import batch, register, values
from small_rulebook import rules


def facts_read(rulebook, headers, **options):
    columns = register(rulebook, f"{headers}\n1\n", **options).columns
    return [reading.fact for reading in columns]


@pytest.mark.parametrize(
    ("fact", "headers"),
    [
        ("contract_date", "Contract_Date|Bauvertrag|Fecha de contrato|Contract date (dd/mm/yyyy)"),
        ("keel_date", "Keel_Laid|Date Keel Laid|keelLayingDate|Laid down|Kiellegung|dates.keel"),
        ("delivery_date", "Due_or_Delivered|BUILT|Built (year)|Baujahr|ANNEE DE CONSTRUCTION"),
        ("type", "Main_Vessel_Type|Scheepstype|Tipo de buque|Ship type (StatCode)"),
        ("imo", "IMO_No|IMO#|N° OMI|Vessel IMO"),
        ("length_overall", "LOA|Length|L.O.A. [m]|Länge ü. a.|loa_m|Length (overall)|Eslora"),
        ("length_overall", "Length overall (LOA)|Length in metres|lengthFt|Vessel Length"),
        ("length", "L|L (m)|Load line length"),
        ("gross_tonnage", "Gt|BRZ|Jauge brute|Gross tonnage (t)"),
        ("passengers", "Passengers (max)|Fahrgäste"),
    ],
)
def test_headers_are_known_in_any_spelling_and_five_languages(rulebook, fact, headers):
    for header in headers.split("|"):
        assert facts_read(rulebook, f"Beam;{header}") == ["breadth", fact], header


@pytest.mark.parametrize(
    "header",
    [
        "YEAR",
        "Reporting Period",
        "Tonnage",
        "Contract date [ref]",
        "LBP",
        "GRT",
        "Launched",
        "Draft (m)",
        "DWT (tons)",
        "Length (t)",
        "Year rebuilt",
    ],
)
def test_a_decoy_is_ignored_with_its_reason(rulebook, header):
    reading = register(rulebook, f"Type;{header}\ntug;2016\n").columns[1]
    assert (reading.fact, bool(reading.note)) == ("", True)


@pytest.mark.parametrize("header", ["Engine type", "lifeboat.length", "Built at", "Regime"])
def test_a_header_that_only_holds_a_known_word_is_ignored(rulebook, header):
    assert facts_read(rulebook, f"Beam;{header}") == ["breadth", ""]


def test_a_bare_length_is_overall_unless_another_length_is_given(rulebook):
    assert "length overall" in register(rulebook, "Type,Length\ntug,30\n").columns[1].note
    assert facts_read(rulebook, "length,length_overall") == ["length", "length_overall"]
    assert facts_read(rulebook, "length,Ls") == ["length", "subdivision_length"]
    assert facts_read(rulebook, "Lengte,LOA") == ["", "length_overall"]


def test_of_two_columns_for_one_fact_the_plainer_is_read(rulebook):
    text = "Built,Delivery date,Gross,GT\n2008,2009-01-05,700,800\n"
    read = batch(rulebook, text)
    assert values(rulebook, read, "delivery_date") == ["2009-01-05"]
    assert values(rulebook, read, "gross_tonnage") == [800]
    assert "`GT` gives" in register(rulebook, text).columns[2].note


@pytest.mark.parametrize("text", ["Type,Beam (ft)\n", "Type,beam_ft\n", "Type,Beam\n,ft\n"])
def test_a_unit_may_stand_in_the_header_or_under_it_and_a_cell_may_have_its_own(rulebook, text):
    read = batch(rulebook, f"{text}tug,100\ntug,12 m\n")
    assert values(rulebook, read, "breadth") == [30.48, 12]


def test_the_user_corrects_a_column_by_its_header_or_its_place(rulebook):
    text = "Length,Tonnage,Built,Wide\n90,700,2001,50\n"
    told = {"length": "L", "TONNAGE": "gt", "Built": "ignore", "Wide": "breadth (ft)"}
    read = batch(rulebook, text, columns=told)
    found = {name: values(rulebook, read, name) for name in read.fleet.columns}
    assert found == {"length": [90], "gross_tonnage": [700], "breadth": [15.24]}
    assert facts_read(rulebook, "GT,GT", columns={1: "gross_tonnage"}) == ["", "gross_tonnage"]


def test_a_fact_that_is_set_replaces_its_column(rulebook):
    read = batch(rulebook, "Type,GT\ntug,600\n,700\n", facts={"type": "Passenger Ro/Ro"})
    assert values(rulebook, read, "type") == ["ro-ro passenger ship"] * 2


@pytest.mark.parametrize(
    ("text", "options", "message"),
    [
        ("Code,Owner\n1,A\n", {}, "no known header.*Type, Built"),
        ("Name,YEAR\nA,2016\n", {}, "no column gives.*`YEAR`: it does not say.*Type, Built"),
        ("Type,Built\n", {}, "no ship under"),
        ("Type,Built\ntug,1\n", {"columns": {"Bilt": "keel"}}, "did you mean `Built`"),
        ("Type,Built\ntug,1\n", {"columns": {"Built": "keel_dat"}}, "did you mean `keel_date`"),
        ("Type,A1\ntug,1\n", {"columns": {"A1": "wells"}}, "does not fit in a cell"),
        ("X,Y\n1,1\n", {"columns": {"X": "gt", "Y": "gt"}}, "two columns are to give"),
        ("Type\ntug\n", {"facts": {"breadth": "wide"}}, "--set: breadth: `wide` is not one number"),
        ("Type\ntug\n", {"dates": "ymd"}, "`dmy` or `mdy`"),
    ],
)
def test_what_cannot_be_used_is_refused_with_the_fix(rulebook, text, options, message):
    with pytest.raises(InputError, match=message):
        batch(rulebook, text, **options)


def test_a_rule_folder_adds_headers_and_has_the_first_word_on_labels(tmp_path):
    words = "{headers: [{fact: keel_date, names: [Kølstrækning]}],"
    words += " type_words: [{words: [sailing], type: commercial yacht}]}"
    (tmp_path / "ours.yaml").write_text(f"register: {words}\n", encoding="utf-8")
    rulebook = load_rulebook(tmp_path)
    read = batch(rulebook, "Type,KØLSTRÆKNING\nSailing vessel,2001\n")
    assert values(rulebook, read, "type") == ["commercial yacht"]
    assert values(rulebook, read, "keel_date") == ["2001"]


@pytest.mark.parametrize(
    ("entry", "message"),
    [
        ("headers: [{fact: kel, names: [K]}]", "did you mean `keel`"),
        ("type_words: [{words: [x], type: tankr}]", "did you mean `tanker`"),
        ("type_words: [{words: ['*'], type: tanker}]", "has no letters"),
        ("decoys: [{names: [X]}]", "has no `why`"),
    ],
)
def test_a_fault_in_the_words_for_registers_is_shown_where_it_stands(entry, message):
    with pytest.raises(InputError, match=rf"test\.yaml:3:\d+: .*{message}"):
        rules(f"register: {{{entry}}}")
