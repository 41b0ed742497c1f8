"""Times the reading of a long log, as text and as a workbook."""

import zipfile
from datetime import datetime, timedelta

from product import WORK, leaven

HEADINGS = ("time", "DO (mg/L)", "T (degC)", "pH", "flow (L/h)")
START = datetime(2025, 6, 1)
MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main"
RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml"
PARTS = {
    "[Content_Types].xml": f'<Types><Override PartName="/xl/workbook.xml" ContentType="{TYPE}.sheet.main+xml"/>'
                           f'<Override PartName="/xl/styles.xml" ContentType="{TYPE}.styles+xml"/></Types>',
    "xl/workbook.xml": f'<workbook xmlns="{MAIN}" xmlns:r="{RELATIONS}"><sheets><sheet name="log" sheetId="1" r:id="a"/></sheets></workbook>',
    "xl/_rels/workbook.xml.rels": '<Relationships><Relationship Id="a" Target="worksheets/sheet1.xml"/></Relationships>',
    "xl/styles.xml": f'<styleSheet xmlns="{MAIN}"><cellXfs><xf numFmtId="0"/><xf numFmtId="22"/></cellXfs></styleSheet>',
}


def readings(row):
    return row % 873 / 100, round(30 + row % 17 / 100, 2), round(7 - row % 9 / 10, 1), row % 1000


def write_text(path, rows):
    with open(path, "w") as file:
        file.write(",".join(HEADINGS) + "\n")
        file.writelines(f"{START + timedelta(seconds=row)},{','.join(map(str, readings(row)))}\n" for row in range(rows))


def write_workbook(path, rows):
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as book:
        for name, text in PARTS.items():
            book.writestr(name, text)
        with book.open("xl/worksheets/sheet1.xml", "w") as sheet:
            names = "".join(f'<c r="{column}1" t="inlineStr"><is><t>{name}</t></is></c>' for column, name in zip("ABCDE", HEADINGS))
            sheet.write(f'<worksheet xmlns="{MAIN}"><sheetData><row r="1">{names}</row>'.encode())
            for row in range(2, rows + 2):
                cells = "".join(f'<c r="{column}{row}"><v>{value}</v></c>' for column, value in zip("BCDE", readings(row)))
                sheet.write(f'<row r="{row}"><c r="A{row}" s="1"><v>{45809 + row / 86400}</v></c>{cells}</row>'.encode())
            sheet.write(b"</sheetData></worksheet>")


def run():
    for name, write in (("log.csv", write_text), ("log.xlsx", write_workbook)):
        taken = []
        for rows in (100_000, 1_000_000):
            write(WORK / name, rows)
            taken.append(leaven("data", WORK / name, options="-Xmx400m"))
        print(f"In a heap of 400 MB, a million rows of {name} load in {taken[1]:.1f} s, {taken[1] / taken[0]:.1f} times as long as a tenth of them",
              flush=True)
