"""Timetables as registrars, calendars and planners export them, and the graphs that they mean."""

import datetime
import io
import random
from itertools import combinations

import openpyxl
import pytest

from cclex.errors import FormatError
from cclex.formats import ReadOptions, read_bytes
from cclex.formats.cells.datetimes import moment
from cclex.formats.cells.weekdays import weekdays


def read(text, **options):
    return read_bytes(text.encode(), "", ReadOptions(**options))


def clashes(reading):
    """The edges by the numbers of their rows, so that the choice of a name does not matter."""
    row = {v: str(i) for i, v in enumerate(reading.graph, 1)}
    return " ".join(sorted("-".join(sorted((row[u], row[v]))) for u, v in reading.graph.edges))


CLEAN = {
    "a letter under each weekday": (
        "TERM,CRN,SUBJ,CRSE,BEGIN_TIME,END_TIME,MON_DAY,TUE_DAY,WED_DAY,THU_DAY,FRI_DAY,"
        "START_DATE,END_DATE\n"
        "202610,10231,MAR,101,0900,0950,M,,W,,F,12-JAN-26,01-MAY-26\n"
        "202610,10232,BIO,110,0930,1045,,T,,R,,12-JAN-26,01-MAY-26\n"
        "202610,10233,CHM,120,0930,1220,,,W,,,12-JAN-26,01-MAY-26\n"
        "202610,10234,ART,200,1000,1315,,,,R,,12-JAN-26,01-MAY-26",
        "1-3 2-4",
    ),
    "Y and N under each weekday": (
        "Class Nbr,Descr,Mtg Start,Mtg End,M,T,W,T,F,S,S\n1,Art,9:00 AM,9:50 AM,Y,N,Y,N,N,N,N\n"
        "2,Bio,9:00 AM,9:50 AM,N,Y,N,N,N,N,N\n3,Law,9:30 AM,11:00 AM,N,N,Y,Y,N,N,N",
        "1-3",
    ),
    "half terms": (
        "Class,Days & Times,Room,Meeting Dates\n"
        "Art,MoWe 10:00AM - 11:15AM,H 1,01/12/2026 - 03/06/2026\n"
        "Bio,MoWe 10:00AM - 11:15AM,H 1,03/16/2026 - 05/01/2026\n"
        "Law,We 11:00AM - 1:00PM,H 2,01/12/2026 - 05/01/2026\n"
        "Gym,TuTh 10:00AM - 11:15AM,H 1,01/12/2026 - 05/01/2026",
        "1-3 2-3",
    ),
    "a term with no year": (
        "Title,Days,Time,Date (MM/DD)\nArt,TR,09:30 am-10:45 am,08/25-12/12\n"
        "Bio,MWF,10:00 am-10:50 am,08/25-12/12\nLaw,R,10:00 am-12:50 pm,08/25-10/15",
        "1-3",
    ),
    "the first date of the term": (
        "Course,First day,Days,Start,End\nArt,2026-01-12,Mon,9:00,10:00\n"
        "Bio,2026-01-12,Tue,9:00,10:00\nLaw,2026-01-12,Tue,9:30,11:00",
        "2-3",
    ),
    "a single day among terms": (
        "Course,Days,Start,End,Start Date,End Date\nArt,MW,9:00,10:00,2026-01-12,2026-05-01\n"
        "Trip,W,8:00,17:00,2026-02-04,2026-02-04\nExam,W,9:00,11:00,2026-05-06,2026-05-06",
        "1-2",
    ),
    "exams on two Mondays": (
        "Paper,Day,Date,Time,Duration\nArt,Monday,11 May 2026,09:30,2 hours\n"
        "Bio,Monday,18 May 2026,09:30,3 hours\nLaw,Monday,11 May 2026,11:00,1h 30m",
        "1-3",
    ),
    "weekdays settle the order of a date": (
        "Exam,Day,Date,Start,End\nArt,Mon,05/04/2026,9:00,11:00\nBio,Tue,05/05/2026,9:00,11:00\n"
        "Law,Mon,05/11/2026,9:00,11:00\nGym,Mon,05/04/2026,10:00,12:00",
        "1-4",
    ),
    "Outlook": (
        "Subject,Start Date,Start Time,End Date,End Time,All day event,Reminder on/off,"
        "Reminder Date,Reminder Time\n"
        "Fair,3/16/2026,12:00:00 AM,3/17/2026,12:00:00 AM,True,False,3/15/2026,11:45:00 PM\n"
        "Tea,3/16/2026,4:00:00 PM,3/16/2026,5:00:00 PM,False,True,3/16/2026,3:45:00 PM\n"
        "Trip,3/17/2026,12:00:00 AM,3/18/2026,12:00:00 AM,True,False,3/16/2026,11:45:00 PM",
        "1-2",
    ),
    "a rota": (
        "Name,Mon,Tue,Wed\nNurse A,07:00-15:00,OFF,22:00-06:00\nNurse B,OFF,07:00-15:00,OFF\n"
        "Nurse C,14:00-22:00,16:00-23:00,",
        "1-3",
    ),
    "nights on dates": (
        "Staff,Date,In,Out\nA,2026-03-02,22:00,06:00\nB,2026-03-03,05:00,13:00\n"
        "C,2026-03-02,05:00,13:00",
        "1-2",
    ),
    "a Gantt table": (
        "Task Name,Duration,Start,Finish\nDig,5 days,Mon 1/5/26,Fri 1/9/26\n"
        "Pour,6 days,Thu 1/8/26,Thu 1/15/26\nRoof,2 days,Fri 1/16/26,Mon 1/19/26",
        "1-2",
    ),
    "days of work": (
        "Task,Start,Days\nDig,2026-01-05,2\nPour,2026-01-07,3\nRoof,2026-01-09,1",
        "2-3",
    ),
    "German": (
        "Fach;Wochentag;Beginn;Ende\nKunst;Di;9.30;11.00\nBio;Do;9.30;11.00\n"
        "Recht;Mo, Di;10.15;11.45",
        "1-3",
    ),
    "French": (
        "Cours;Jour;Horaire\nArt;mardi;9h30-11h\nBio;mercredi;9h-12h\nDroit;mardi;10h à 12h",
        "1-3",
    ),
    "Spanish": (
        "Materia,Días,Inicio,Fin\nArte,L-X-V,09:00,10:00\nBio,M J,09:00,10:00\nLey,X,09:30,11:00",
        "1-3",
    ),
    "Polish, under titles that no rule knows": (
        "Przedmiot,Dzień,Od,Do\nA,środa,8:00,9:30\nB,piątek,8:00,9:30\nC,środa,9:00,10:30",
        "1-3",
    ),
    "two patterns in a cell": (
        "Course,Meets\nArt,MW 9:00-9:50; F 2-4pm\nBio,F 9:00-9:50\nLaw,3:00-5:00 PM F",
        "1-3",
    ),
    "afternoons with no PM": (
        "Subject,Day,Start,End\nA,Mon,9:00,10:30\nB,Mon,11:30,1:00\nC,Mon,12:30,2:00\n"
        "D,Mon,1:30,3:00",
        "2-3 3-4",
    ),
    "names like months": (
        "Course,Day,Start,End\nMAR 101,Mon,09:00,10:00\nMAR 2050,Mon,09:30,10:30\n"
        "MAR 310,Tue,09:00,10:00",
        "1-2",
    ),
    "an end with no time": (
        "name,start,end\nFair,2026-03-05,2026-03-06\nTalk,2026-03-06 15:00,2026-03-06 16:00\n"
        "Flight,2026-03-07 00:00,2026-03-07 10:00",
        "1-2",
    ),
    "east of Greenwich": (
        "name,start,end\nA,2 Mar 2026 10:00 UTC+2,2 Mar 2026 11:00 UTC+2\n"
        "B,2 Mar 2026 08:15 UTC,2 Mar 2026 08:45 UTC\nC,2 Mar 2026 12:15 UTC,2 Mar 2026 12:45 UTC",
        "1-2",
    ),
    "BED12 with spaces": (
        "chr2 100 900 a 0 + 100 900 0 2 200,300, 0,500,\n"
        "chr2 800 1500 b 0 - 800 1500 0 2 100,100, 0,600,\nchr3 100 900 c 0 + 100 900 0 1 800, 0,",
        "1-2",
    ),
    "dates, weekdays, times and a room between bars": (
        "Course,Meeting Patterns\nA,2026-01-05 - 2026-02-10 | Mon Wed | 9:00 AM - 10:30 AM | H 2\n"
        "B,2026-01-05 - 2026-04-10 | Wed | 10:00 a.m. - 11:30 a.m. | Lab\n"
        "C,2026-02-16 - 2026-04-10 | Wed | 9:00 AM - 10:30 AM | H 2",
        "1-2 2-3",
    ),
    "a lecture and a lab": (
        "Course,Lecture,Lab\nA,MW 0900-1000,F 1400-1600\nB,TR 0900-1000,F 1500-1700\n"
        "C,MW 1100-1200,",
        "1-2",
    ),
    "a date and a span, which is no offset from UTC": (
        "Exam,When\nA,2026-05-11 09:00-11:00\nB,2026-05-11 10:00-12:00\nC,2026-05-18 09:00-11:00",
        "1-2",
    ),
    "dates and spans with no colons": (
        "Exam,Date,Time\nA,2026-01-12,0930-1030\nB,2026-01-12,1000-1100\nC,2026-01-13,1000-1100",
        "1-2",
    ),
    "periods": ("Course,Day,Period\nA,Mon,1-3\nB,Mon,2-4\nC,Tue,1-2", "1-2"),
    "only nights": ("Staff,In,Out\nA,20:00,23:00\nB,22:00,02:00\nC,23:30,01:00", "1-2 2-3"),
    "a programme in JSON": (
        '{"days": [{"date": "2026-06-01", "talks": ['
        '{"title": "A", "start": "10:00", "duration": "00:45"},'
        '{"title": "B", "start": "10:30", "duration": "01:30"}]},'
        '{"date": "2026-06-02", "talks": ['
        '{"title": "C", "start": "10:00", "duration": "01:00"}]}]}',
        "1-2",
    ),
}
DOUBTED = [
    (
        "Course,Code,Start,End,Start Date,End Date\nA,x1,9:00,10:00,2026-01-12,2026-05-01\n"
        "B,x2,9:00,10:00,2026-01-12,2026-05-01",
        "1-2",
        "without a break",
    ),
    ("Exam,Time,Duration\nA,09:30,120\nB,11:00,90\nC,13:00,60", "1-2", "as minutes"),
    ("Section,Days,Start,End\nA,MW,9:00,10:15\nB,TBA,TBA,TBA\nC,W,10:00,11:00", "1-3", "no set"),
    ("Phase,Start,End\nA,Jan-25,Mar-25\nB,Feb-26,Apr-26\nC,Mar-26,Jun-26", "2-3", "two digits"),
    ("Class,Day,Start,End,Week\nA,Tue,9:00,11:00,odd\nB,Tue,10:00,12:00,all", "1-2", '"odd"'),
    ("Class,Term,Day,Start,End\nA,Fall,Tue,9:00,11:00\nB,Full year,Tue,9:00,11:00", "", "Full"),
    (
        "day,time,course\nMon,1 8:30 - 9:20,A\nMon,1 8:30 - 9:20,B\nMon,2 9:30 - 9:50,C",
        "1-2",
        '"1"',
    ),
    ("Course,Days,Times\nA,Mon Wed,8:00-9:00 10:00-11:00\nB,Mon,10:00-11:00", "", "one for each"),
    ("Course,Days,Time\nA,M-W,9:00-10:00\nB,T,9:00-10:00", "1-2", "range"),
    ("Course,Days,Time\nA,135,9:00-10:00\nB,53,9:00-10:00", "", "one day"),
]


@pytest.mark.parametrize("kind", [None, "intervals"])
@pytest.mark.parametrize("name", CLEAN)
def test_a_clean_timetable_gives_its_clashes_and_no_doubt(name, kind):
    text, wanted = CLEAN[name]
    reading = read(text, kind=kind)
    assert (reading.kind, clashes(reading), reading.doubts) == ("intervals", wanted, ())


@pytest.mark.parametrize(("text", "wanted", "said"), DOUBTED)
def test_a_guess_about_a_timetable_is_doubted(text, wanted, said):
    reading = read(text)
    assert clashes(reading) == wanted
    assert any(said in doubt.text for doubt in reading.doubts)


@pytest.mark.parametrize(
    "text",
    [
        "source,target,time\na,b,2026-01-05 09:00\nb,c,2026-01-05 10:00",
        "source,target,start,end\na,b,2026-01-05,2026-02-01\nb,c,2026-01-06,2026-03-01",
        "user,film,time,duration\na,x,2026-01-05 09:00,5 min\na,y,2026-01-05 10:00,9 min",
        "room,next room\n101A,102A\n102A,103A\n103A,110A",
        "caller,callee,time,duration\na,b,2026-01-05 09:00,5 min\nb,c,2026-01-05 10:00,9 min",
    ],
)
def test_pairs_with_times_beside_them_are_no_timetable(text):
    assert read(text).kind == "graph"


@pytest.mark.parametrize(
    ("text", "meant"),
    [
        ("2 Mar 2026 10:00 UTC+2", "2026-03-02 08:00"),
        ("Mon, 02 Mar 2026 10:00:00 -0330", "2026-03-02 13:30"),
        ("2026-03-02T10:00:00.000Z", "2026-03-02 10:00"),
        ("Mon Mar 2 10:00:00 2026", "2026-03-02 10:00"),
        ("March 2nd, 2026 at 2pm", "2026-03-02 14:00"),
        ("2026-03-02 24:00", "2026-03-03 00:00"),
        ("2. März 2026", "2026-03-02 00:00"),
        ("Mar 2, 2026", "2026-03-02 00:00"),
        ("Mar 2026", "2026-03-01 00:00"),
        ("02-Mar-99", "1999-03-02 00:00"),
    ],
)
def test_a_date_has_its_value(text, meant):
    assert moment(text).value == datetime.datetime.fromisoformat(f"{meant}Z").timestamp()


@pytest.mark.parametrize("text", ["MAR 101", "Marketing 2", "MUS", "31/31/2026", "Room 12"])
def test_a_name_is_neither_a_date_nor_weekdays(text):
    assert (moment(text), weekdays(text)) == (None, ())


def test_a_cell_among_weekdays_that_is_none_is_refused():
    with pytest.raises(FormatError, match=r"Line 2: .*is not a day"):
        read("Course,Days,Start,End\nA,Block,9:00,10:00\nB,MW,9:00,10:00")


UNLISTED_DAYS = {
    "Turkish": ("Ders,Günü,Başlangıç,Bitiş", "Pazartesi", "Salı", "Çarşamba"),
    "Indonesian": ("Kuliah,Jadwal,Mulai,Selesai", "Senin", "Selasa", "Jum'at"),
    "Japanese": ("科目,曜,開始,終了", "月", "火", "水"),
    "Korean": ("과목,요일,시작,종료", "월요일", "화요일", "수요일"),
    "Vietnamese": ("Lớp,Thứ,Start,End", "Thứ Hai", "Thứ Ba", "Thứ Tư"),
}


def four_classes(header, first, second, third):
    return (
        f"{header}\nArt,{first},09:00,10:30\nBio,{first},10:00,11:30\n"
        f"Law,{second},09:15,10:45\nGym,{third},09:30,11:00"
    )


@pytest.mark.parametrize("order", [(0, 1, 2, 3), (1, 0, 2, 3), (2, 3, 0, 1)])
@pytest.mark.parametrize("language", UNLISTED_DAYS)
def test_weekdays_in_an_unlisted_language_are_offered_as_the_day(language, order):
    rows = [line.split(",") for line in four_classes(*UNLISTED_DAYS[language]).split("\n")]
    text = "\n".join(",".join(cells[k] for k in order) for cells in rows)
    (doubt,) = read(text).doubts
    assert doubt.options.roles == {"day": [str(order.index(1) + 1)]}
    corrected = read_bytes(text.encode(), "", doubt.options)
    assert list(corrected.graph.edges) == [("Art", "Bio")]
    # "Thứ Tư" also reads as Thursday and Tuesday, which gets a doubt of its own.
    assert len(corrected.doubts) == (1 if language == "Vietnamese" else 0)


@pytest.mark.parametrize(
    "column",
    [
        ("Class,Room,Start,End", "Oak", "Elm", "Ash"),
        ("Class,Teacher,Start,End", "Alpha", "Beta", "Gamma"),
        ("Class,With,Start,End", "Teacher A", "Teacher B", "Teacher C"),
        ("Ders,Yer,Başlangıç,Bitiş", "B101", "B102", "C7"),
        ("Kuliah,Dosen,Mulai,Selesai", "Alfa", "Beta", "Gama"),
    ],
)
def test_rooms_and_teachers_are_not_offered_as_the_day(column):
    reading = read(four_classes(*column))
    assert (reading.graph.number_of_edges(), reading.doubts) == (6, ())


@pytest.mark.parametrize(
    "text",
    [
        "Kuliah,Jadwal,Dari,Sampai\nA,Senin,08.00,09.40\nB,Rabu,08.00,09.40\nC,Rabu,09.00,10.40",
        "Kuliah,Jadwal,Jam\nA,Senin,08.00-09.40\nB,Rabu,08.00-09.40\nC,Rabu,09.00-10.40",
        "科目,曜,時間\n数学,火曜日,9:00～10:30\n物理,月曜日,9:00～10:30\n化学,月曜日,10:00～11:30",
        "Ders,Günü,Saat\nA,Per,9:00-10:00\nB,Sal,9:30-10:30\nC,Sal,9:45-11:00\nD,Pzt,9:00-10:00",
    ],
)
def test_the_offer_of_a_day_works_with_local_times_and_abbreviations(text):
    (doubt,) = read(text).doubts
    assert clashes(read_bytes(text.encode(), "", doubt.options)) == "2-3"


def test_unknown_days_that_change_no_clash_get_no_doubt():
    reading = read("Ders,Günü,Saat\nArt,Salı,9:00-10:00\nBio,Salı,9:30-10:30\nLaw,Cuma,14:00-15:00")
    assert (clashes(reading), reading.doubts) == ("1-2", ())


@pytest.mark.parametrize("space", ["\xa0", "\u202f"])
def test_a_no_break_space_in_a_timetable_is_a_space(space):
    text = (
        "Course,Term,Day,Start,End\nMAR_2010,Fall_2026,Mon,9:00,10:00\n"
        "MAR_2020,Fall 2026,Mon,9:30,11:00\nMAR_2030,Spring 2027,Mon,9:00,10:00"
    )
    assert list(read(text.replace("_", space)).graph.edges) == [("MAR 2010", "MAR 2020")]


def test_midnight_in_a_workbook_ends_the_day():
    book = openpyxl.Workbook()
    book.active.append(["Shift", "Day", "Start", "End"])
    book.active.append(["A", "Mon", datetime.time(8), datetime.timedelta(hours=24)])
    book.active.append(["B", "Mon", datetime.time(23), 1])
    book.active["D3"].number_format = "h:mm"
    book.active.append(["C", "Tue", datetime.time(1), datetime.time(9)])
    book.save(buffer := io.BytesIO())
    assert clashes(read_bytes(buffer.getvalue())) == "1-2"


@pytest.mark.parametrize("seed", range(10))
def test_sections_clash_when_they_meet_at_one_time_on_one_date(seed):
    rng, lines, taken = random.Random(seed), [], []
    for v in range(9):
        days, hour = sorted(rng.sample(range(5), 2)), rng.randrange(9, 12)
        first = datetime.date(2026, 1, 5) + datetime.timedelta(rng.randrange(25))
        dates = [first + datetime.timedelta(k) for k in range(rng.randrange(3, 20))]
        letters = "".join("MTWRF"[day] for day in days)
        lines.append(f"S{v},{letters},{hour}:00,{hour + 1}:30,{first},{dates[-1]}")
        taken.append({(d, h) for d in dates if d.weekday() in days for h in (hour, hour + 1)})
    wanted = [f"{u + 1}-{v + 1}" for u, v in combinations(range(9), 2) if taken[u] & taken[v]]
    reading = read("Section,Days,Start,End,Start Date,End Date\n" + "\n".join(lines))
    assert clashes(reading) == " ".join(wanted)
