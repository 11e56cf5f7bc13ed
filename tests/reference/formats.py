"""Saves one table in every format, and files with each format's traps, into the folder formats.

Run it from any folder. It needs openpyxl, Polars, DuckDB and LibreOffice's soffice.
"""
import csv
import json
import os
import subprocess
import tempfile
from datetime import date, datetime, time, timedelta, timezone
from decimal import Decimal

import duckdb
import openpyxl
import polars
from openpyxl.utils.datetime import CALENDAR_MAC_1904

NAMES = ["Zip", "Team", "Amount", "Units", "Time", "Day", "Paid"]
ROWS = [
    [f"{501 + 97 * i:05}", ["North", "Süd", "East, far"][i % 3], None if i == 4 else round(12.35 * i * i - 40, 2), 3 * i % 7,
     datetime(2026, 1, 5, 9, 30) + timedelta(seconds=1237 * i), date(2026, 1, 5 + i // 4), i % 4 == 0]
    for i in range(12)
]


def workbook(rows, title="Costs", epoch=None):
    book = openpyxl.Workbook()
    book.epoch = epoch or book.epoch
    book.active.title = title
    for row in rows:
        book.active.append(row)
    return book


def table_workbook(epoch=None):
    """People type a postal code as a number, and give it a format that shows its zeros."""
    book = workbook([NAMES] + [[int(row[0])] + row[1:] for row in ROWS], epoch=epoch)
    for cell in book.active["A"][1:]:
        cell.number_format = "00000"
    return book


def save_again(source, target):
    with tempfile.TemporaryDirectory(dir=".") as folder:
        extension = target.rsplit(".")[-1]
        profile = f"-env:UserInstallation=file://{os.path.abspath(folder)}/profile"
        subprocess.run(["soffice", profile, "--headless", "--convert-to", extension, "--outdir", folder, source], check=True)
        os.replace(f"{folder}/{source.rsplit('.')[0]}.{extension}", target)


def one_table():
    with open("table.csv", "w", encoding="utf-8", newline="") as file:
        csv.writer(file, lineterminator="\n").writerows([NAMES] + ROWS)
    with open("table.jsonl", "w", encoding="utf-8") as file:
        file.writelines(json.dumps(dict(zip(NAMES, row)), default=lambda when: when.isoformat()) + "\n" for row in ROWS)
    table_workbook().save("table-openpyxl.xlsx")
    table_workbook(CALENDAR_MAC_1904).save("table-1904.xlsx")
    save_again("table-openpyxl.xlsx", "table-libreoffice.xlsx")
    save_again("table-openpyxl.xlsx", "table-libreoffice.xls")
    polars.DataFrame(ROWS, schema=NAMES, orient="row").write_parquet("table-polars.parquet", row_group_size=5)
    duckdb.sql("copy (from 'table-polars.parquet') to 'table-duckdb.parquet'")


def requests():
    """The rows of the suite that every format must pass."""
    names, rows = ["Path", "Status", "Bytes"], [["/a", 200, 100], ["/café", 404, 2500], ["/a", 200, 300], ["/café", 200, 700]]
    workbook([names] + rows).save("requests.xlsx")
    save_again("requests.xlsx", "requests.xls")
    polars.DataFrame(rows, schema=names, orient="row").write_parquet("requests.parquet")


def report():
    """A hidden first sheet, an empty one, and a table in the middle of the third, with a title, merges and a total."""
    book = workbook([["Rate"], [99]], "Lookup")
    book.active.sheet_state = "hidden"
    book.create_sheet("Empty")["C3"].number_format = "0.00"
    sheet = book.create_sheet("Report")
    book.active = sheet
    for row in [
        [None, "Costs in January"],
        [],
        [None, "Team", "Amount", "Took", "Start", "Ratio", 2026],
        [None, "North", 10, timedelta(hours=30, minutes=5), time(9, 30), "=1/0", 1],
        [None, None, 20.5, timedelta(minutes=1), time(0, 0, 1), "=C5/2", 2],
        [],
        [None, "South", 30, timedelta(seconds=1.5), time(23, 59, 59), "=C7/2", 3],
        [None, "Total", "=SUM(C4:C7)"],
    ]:
        sheet.append(row)
    sheet.merge_cells("B1:G1")
    sheet.merge_cells("B4:B5")
    sheet["Z40"].number_format = "0.00"
    book.save("report-unsaved.xlsx")
    save_again("report-unsaved.xlsx", "report.xlsx")
    save_again("report-unsaved.xlsx", "report.xls")


def two_sheets():
    book = workbook([["Amount"], [1], [2]], "January")
    second = book.create_sheet("February")
    for row in [["Amount"], [10], [20], [30]]:
        second.append(row)
    book.save("months.xlsx")


def number_formats():
    formats = {
        "Score": [(0.85, "0%"), (0.12345, "0.0%"), (0.07, "0.00%;[Red]-0.00%")],
        "Typed": [(85, '0"%"'), (40, "0\\%"), (55, '0" %"')],
        "Padded": [(1, "0_%"), (2, "0_%"), (3, "0_%")],
        "Cost": [(1.5, '"$"#,##0.00'), (2, "[$$-409]#,##0.00"), (3, "[$-407]0")],
        "Mixed": [(1, '"$"#,##0.00'), (2, "#,##0.00\\ [$€-407]"), (3, '"$"#,##0.00')],
    }
    book = workbook([list(formats)])
    for column, cells in enumerate(formats.values(), 1):
        for row, (value, shown) in enumerate(cells, 2):
            book.active.cell(row, column, value).number_format = shown
    book.save("number-formats.xlsx")


def durations():
    spans = [timedelta(seconds=1), None, timedelta(seconds=3)]
    polars.DataFrame({
        "Id": [1, 2, 3],
        "http": [{"bytes": 5, "took": span} for span in spans],
        **{unit: polars.Series(spans, dtype=polars.Duration(unit)) for unit in ("ms", "us", "ns")},
        "Short": polars.Series([30, 100, 170]).cast(polars.Duration("ns")),
    }).write_parquet("durations.parquet")


def parquet_types():
    duckdb.sql("""copy (select
        -1::tinyint Tiny, 4000000000::uinteger Unsigned, 18446744073709551615::ubigint Huge, 0.1::float Single,
        12.34::decimal(9, 2) Money, 12.34::decimal(38, 10) Wide, timestamptz '2026-01-05 09:30:00+01' Zoned,
        timestamp_ns '2026-01-05 09:30:00.1234567' Exact, time '09:30:01.5' Clock, interval '1 day 2 hours' Took,
        '00112233-4455-6677-8899-aabbccddeeff'::uuid Id, 'ab'::blob Bytes, [1, null, 3] List,
        {'ms': 5, 'peer': {'name': 'web1'}} http, map {'a': 1} Tags, [{'n': 1}, {'n': 2}] Lines
    ) to 'types-duckdb.parquet'""")
    polars.DataFrame({
        "Clock": [time(9, 30, 1), None, time(0)],
        "Zoned": [datetime(2026, 1, 5, 9, 30, tzinfo=timezone.utc), None, None],
        "Kind": polars.Series(["a", None, "a"], dtype=polars.Categorical),
        "Money": [Decimal("1.50"), None, Decimal("-2.25")],
        "List": [["a", "b"], [], None],
        "http": [{"ms": 1}, None, {"ms": None}],
        "Text": ["", None, "é"],
    }).write_parquet("types-polars.parquet")
    duckdb.sql("""copy (select case when i // 1000 % 3 > 0 then i // 1000 end Thousands from range(300000) t(i))
        to 'long.parquet' (row_group_size 400000, compression zstd)""")
    polars.DataFrame(schema={"A": polars.Int64}).write_parquet("empty.parquet")


os.chdir(os.path.join(os.path.dirname(os.path.abspath(__file__)), "formats"))
one_table()
requests()
report()
two_sheets()
number_formats()
durations()
parquet_types()
