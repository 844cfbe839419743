import contextlib
import json
import zipfile
from pathlib import Path

import openpyxl
import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

import bearingwise

FIXTURES = Path(__file__).parents[2] / "fixtures"
CLEAN = (
    "id,front_bearing,front_arrangement,speed_rpm,radial_load_n,lubrication,grease_fill_pct\n"
    "A,7014UC,DB,15000,2500,grease,25\n"
    "B,6205,,3000,1250,air_oil,\n"
)
RECORDS = [
    {
        "id": "A",
        "front_bearing": "7014UC",
        "front_arrangement": "DB",
        "speed_rpm": 15_000,
        "radial_load_n": "2.5 kN",
        "lubrication": "grease",
        "grease_fill_pct": 25,
    },
    {"id": "B", "front_bearing": 6205, "speed_rpm": 3000, "radial_load_n": 1250, "lubrication": "oil-air"},
]
GERMAN = (
    "Spindeln Halle 2;;;;;;\r\n"
    "\r\n"
    "ID;Lager;Anordnung;Drehzahl [1/min];Fr [kN];Lube;Fill (%)\r\n"
    "A;7014UC;O;15.000;2,5;Fett;25\r\n"
    ";;;;;;\r\n"
    "B;6205;-;3.000;1,25;Öl-Luft;\r\n"
    "Checked by the works office;;;;;;\r\n"
)
FORMS = {
    "semicolons.csv": GERMAN.encode("cp1252"),
    "utf16.csv": GERMAN.encode("utf-16"),
    "stray-byte.csv": GERMAN.encode().replace(b"Halle", b"H\xe4lle"),
    "total.csv": (CLEAN + "Total,,,18000,3750,,\n").encode(),
    "bom.csv": ("sep=,\n" + CLEAN).encode("utf-8-sig"),
    "tabs.tsv": CLEAN.replace(",", "\t").encode(),
    "units.csv": (
        b"Spec,Bearing,Set,Max speed,Radial load,Lube,Grease fill,,\n"
        b",,,rpm x 1000,kN,,%\n"
        b"A,7014UC,back-to-back,15,2.5,Grease,25,,ask\n"
        b'B,6205,n/a,3,"1,250 N",Oil/Air,\n'
    ),
    "list.json": json.dumps({"title": "x", "specs": RECORDS}).encode(),
    "lines.jsonl": "\n\n".join(map(json.dumps, RECORDS)).encode(),
    "list.yaml": "".join(f"- {json.dumps(each)}\n" for each in RECORDS).encode(),
    "list.toml": "".join(
        "[[spec]]\n" + "".join(f"{key} = {json.dumps(value)}\n" for key, value in each.items()) for each in RECORDS
    ).encode(),
    "specs.xls": (FIXTURES / "specs.xls").read_bytes(),
    "specs.ods": (FIXTURES / "specs.ods").read_bytes(),
}


def outcome(path):
    return [(row["id"], row["verdict"], row["findings"]) for row in bearingwise.audit(path)["rows"]]


@pytest.fixture(scope="module")
def clean(tmp_path_factory):
    path = tmp_path_factory.mktemp("clean") / "clean.csv"
    path.write_text(CLEAN)
    return outcome(path)


@pytest.mark.parametrize("name", FORMS)
def test_every_form_gives_the_result_of_the_clean_file(tmp_path, clean, name):
    (tmp_path / name).write_bytes(FORMS[name])
    assert outcome(tmp_path / name) == clean


def test_a_workbook_with_a_cover_several_sheets_and_percent_cells(tmp_path, clean):
    book = openpyxl.Workbook()
    book.active.append(["About this register"])
    header = ["Spec", "Front bearing", "Arrangement", "Max speed (rpm)", "Fr [kN]", "Lube", "Fill"]
    for values in (["A", "7014UC", "DB", 15_000, 2.5, "grease", 0.25], ["B", 6205.0, None, 3000, 1.25, "air-oil"]):
        page = book.create_sheet()
        for row in (["Register"], [], header, values):
            page.append(row)
        page["G4"].number_format = "0%"
    book.save(tmp_path / "a.xlsx")
    assert outcome(tmp_path / "a.xlsx") == clean


def test_a_bad_row_is_named_and_the_others_go_on(tmp_path):
    (tmp_path / "a.csv").write_text(
        'id,bearing,rpm,Fr [kN]\nA,7014C,-3,\nB,7014C,5000,"1,500"\nC,7014C,5000,1\n,,9000,\n'
    )
    rows = bearingwise.audit(tmp_path / "a.csv")["rows"]
    assert [row["verdict"] for row in rows] == ["invalid", "invalid", "pass", "incomplete"]
    assert "row 2, column 'rpm'" in rows[0]["findings"][0]["message"]
    assert "1.5 or 1500" in rows[1]["findings"][0]["message"]


def test_a_column_can_be_mapped_or_ignored(run, tmp_path):
    (tmp_path / "a.csv").write_text("id,bearing,Vmax,speed\nA,7014C,40000,slow\n")
    out = run("audit", tmp_path / "a.csv", "--map", "vmax=speed_rpm", "--map", "speed=ignore", "--json")[1]
    assert json.loads(out)["rows"][0]["verdict"] == "fail"
    assert "Did you mean 'speed_rpm'" in run("audit", tmp_path / "a.csv", "--map", "Vmax=sped_rpm")[2]


def test_bombs_are_refused(tmp_path):
    levels = "".join(f"a{n}: &a{n} [{', '.join([f'*a{n - 1}'] * 9)}]\n" for n in range(1, 12))
    (tmp_path / "a.yaml").write_text("a0: &a0 x\n" + levels)
    with zipfile.ZipFile(tmp_path / "a.xlsx", "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/sharedStrings.xml", bytes(40_000_000))
    (tmp_path / "a.csv").write_text("id,rpm\n" * 200_001)
    for name, cause in (("a.yaml", "aliases"), ("a.xlsx", "unpacks"), ("a.csv", "200000 rows")):
        with pytest.raises(bearingwise.InputError, match=cause):
            bearingwise.audit(tmp_path / name)


@settings(suppress_health_check=[HealthCheck.function_scoped_fixture])
@given(st.sampled_from(list(FORMS)), st.integers(0, 400), st.binary(max_size=6))
def test_a_damaged_file_gives_a_result_or_a_clear_error(tmp_path, name, at, damage):
    (tmp_path / name).write_bytes(FORMS[name][:at] + damage + FORMS[name][at + 3 :])
    with contextlib.suppress(bearingwise.InputError):
        assert bearingwise.audit(tmp_path / name)["rows"]


@pytest.mark.parametrize(("speed", "load"), [("30.000", "3.2 kN"), ("30,000", "3,2 kN")])
def test_another_columns_decimals_do_not_make_a_fast_spindle_slow(tmp_path, speed, load):
    sheet = tmp_path / "in.csv"
    sheet.write_text(f"id;bearing;speed;radial load;lubrication\nA;7014C;{speed};{load};grease\n")
    [row] = bearingwise.audit(sheet)["rows"]
    assert row["verdict"] == "fail" and 30_000 in [each["value"] for each in row["findings"]]


def test_a_size_exported_with_a_point_and_a_full_width_application_are_read(tmp_path):
    sheet = tmp_path / "in.csv"
    sheet.write_text("application,guide series,guide size,slide load\nｇｕｉｄｅ,LY,45.0,2000\n", encoding="utf-8")
    assert bearingwise.audit(sheet)["rows"][0]["verdict"] == "pass"
