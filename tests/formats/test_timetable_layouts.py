"""Timetables that are laid out for the eye, or that bend their own columns, and what they mean."""

import json

import pytest

from cclex.errors import FormatError
from tests.formats.test_prerequisites import read


def named_clashes(reading):
    return ", ".join(sorted("-".join(sorted(map(str, edge))) for edge in reading.graph.edges))


def talk(title, start, **more):
    return {"title": title, "start": start, "duration": "01:00", **more}


SPEAKERS = [{"id": 1, "alias": "x"}, {"id": 2, "alias": "y"}]


def meets(*days):
    return [{"day": day, "start": "09:00", "end": "10:00", "room": "A"} for day in days]


TIMETABLES = {
    "a list of meetings in each course": (
        json.dumps(
            [
                {"name": "Art", "meetings": meets("Mon", "Wed")},
                {"name": "Bio", "meetings": meets("Tue", "Wed", "Fri")},
                {"name": "Law", "meetings": meets("Fri")},
            ]
        ),
        "Art-Bio, Bio-Law",
    ),
    "a list of meetings with titles of their own": (
        json.dumps([{"name": "Ann", "meetings": [talk("Art", "09:00"), talk("Bio", "09:30")]}]),
        "Art-Bio",
    ),
    "classes of a school that look like times": (
        "Klasse;Fach;Tag;Stunde\n7a;Art;1;1\n7b;Bio;1;1\n8a;Law;1;2\n7a;Gym;2;1",
        "Art-Bio",
    ),
    "weekdays written as 1,3": (
        'Course,Days,Time\nArt,"1,3",9:00-10:00\nBio,"2,4",9:30-10:30\nLaw,"3",9:30-15:30',
        "Art-Law",
    ),
    "weekdays written as 135": (
        'Course,Days,Time\nArt,"135",9:00-10:00\nBio,"24",9:30-10:30\nLaw,"3",9:30-15:30',
        "Art-Law",
    ),
    "weekdays written as 1010100": (
        'Course,Days,Time\nArt,"1010100",9:00-10:00\nBio,"0101000",9:30-10:30\nLaw,"0010000",9:30-15:30',
        "Art-Law",
    ),
    "weekdays written as YNYNY": (
        'Course,Days,Time\nArt,"YNYNY",9:00-10:00\nBio,"NYNYN",9:30-10:30\nLaw,"NNYNN",9:30-15:30',
        "Art-Law",
    ),
    "days of the month": (
        "Talk,Day,Time\nArt,12,9:00-10:00\nBio,13,9:30-10:30\nLaw,13,9:30-15:30",
        "Bio-Law",
    ),
    "a day before each span": (
        "Course,Day 1,Time 1,Day 2,Time 2\nArt,Mon,9:00-10:00,Wed,14:00-15:00\n"
        "Bio,Mon,14:00-15:00,Wed,9:00-10:00\nLaw,Wed,14:30-15:30,N/A,N/A\nGym,Fri,9:00-10:00,,",
        "Art-Law",
    ),
    "the day of the exam beside those of the class": (
        "Course,Days,Time,Final Exam Day\nArt,MW,9:00-10:00,Fri\nBio,T,9:30-10:30,Fri\n"
        "Law,W,9:30-15:30,Mon",
        "Art-Law",
    ),
    "Sem for semester": (
        "Course,Sem,Days,Time\nArt,1,MW,9:00-10:15\nBio,2,MW,9:30-10:45\nLaw,1,M,10:00-11:00",
        "Art-Law",
    ),
    "a meeting in each column": (
        "Meeting,Art,Bio,Law\nStart,9:00,9:30,11:00\nEnd,10:00,10:30,12:00",
        "Art-Bio",
    ),
    "tasks that are called Start and Finish": (
        "Task,Who,Start date,End date\nStart,2026-05-01,2026-05-04,2026-05-06\n"
        "Finish,2026-05-01,2026-05-05,2026-05-08",
        "Finish-Start",
    ),
    "numbered periods": (
        "Subject,Day,Period\nArt,Mon,1-2\nBio,Mon,2\nLaw,Mon,3\nGym,Tue,1",
        "Art-Bio",
    ),
    "numbered days and periods": (
        "Subject,Day,Period,Room\nArt,1,1,A1\nBio,1,1,A2\nLaw,1,2,A1\nGym,2,1,A3",
        "Art-Bio",
    ),
    "periods in Japanese": ("科目,曜日,時限\nArt,月,1\nBio,月,1\nLaw,火,1\nGym,月,2", "Art-Bio"),
    "all day, as a span": (
        "Date,Talk,Time\n2026-05-04,Art,All day\n2026-05-04,Bio,23:00-23:30\n"
        "2026-05-05,Law,0:00-1:00",
        "Art-Bio",
    ),
    "all day, as a start with no duration": (
        "Day,Talk,Start,Duration (min)\nMon,Art,all-day,\nMon,Bio,9:00,60\nTue,Law,0:00,60",
        "Art-Bio",
    ),
    "all day, among afternoons with no PM": (
        "Day,Talk,Start,End\nMon,Art,All day,\nTue,Bio,11:30,1:00\nTue,Law,12:30,2:00\n"
        "Tue,Gym,3:00,4:00",
        "Bio-Law",
    ),
    "days along the top of a grid": (
        "Time,Monday,Tuesday\n9:00-10:30,Art,Bio\n10:00-10:50,Law,\n11:00-11:50,-,Gym",
        "Art-Law",
    ),
    "a grid with a start and an end": (
        "From,To,Mon,Tue,Wed\n9:00,10:30,Art,Bio,\n10:00,10:50,,Law,Gym",
        "Bio-Law",
    ),
    "a grid with its times last": (
        "Monday,Tuesday,Time\nArt,Bio,9:00-10:30\nLaw,,10:00-10:50",
        "Art-Law",
    ),
    "times along the top of a grid": (
        "Day,9:00-10:30,10:00-11:00\nMonday,Art,Law\nTuesday,Bio,\nFriday,,Gym",
        "Art-Law",
    ),
    "headings that name days": (
        "Class,Start,End\nMonday,,\nArt,9:00,10:30\nLaw,10:00,11:00\nTuesday,,\nBio,9:00,10:30",
        "Art-Law",
    ),
    "headings that name dates": (
        "Talk,Time\n2 March 2026\nArt,9:00-10:30\n3 March 2026\nBio,9:00-10:30\nLaw,10:00-11:00",
        "Bio-Law",
    ),
    "a course that repeats beside its span": (
        "Course,Teacher,Time\nArt,Oak,9:00-10:00\nBio,Elm,9:30-10:30\nArt,Elm,11:00-12:00",
        "Art (1)-Bio",
    ),
    "a section that looks like a span": (
        "Name,Section,Time\nArt,ART100-101A,9:00-10:00\nBio,BIO100-102A,9:30-11:00\n"
        "Law,LAW100-103A,14:00-15:00",
        "Art-Bio",
    ),
    "names and two times, with no header": (
        "Art,09:00,10:00\nBio,09:30,11:00\nLaw,12:00,13:00",
        "Art-Bio",
    ),
    "a word between the times": (
        "Curso,Clase\nArt,Martes 15:00 a 16:10\nBio,Martes 16:00 a 17:40\nLaw,Jueves 15:00 a 16:10",
        "Art-Bio",
    ),
    "a hyphen after the day": (
        "Course,When\nArt,Mon-10:00-12:00\nBio,Mon-11:00-13:00\nLaw,Tue-10:00-12:00",
        "Art-Bio",
    ),
    "a break beside a duration": (
        "name,startTime,duration,pause\nA,07:00:00,08:00:00,09:00:00\nB,14:00:00,02:00:00,15:00:00\n"
        "C,17:00:00,01:00:00,17:30:00",
        "A-B",
    ),
    "headings between the rows": (
        "Class,Days,Time,Room\n,,,ARTS\nArt,M,9:00-10:00,1\n,,,SCIENCE\nBio,MW,9:30-11:00,2",
        "Art-Bio",
    ),
    "the students' semester beside full dates": (
        "date,time,subject,semester,duration (min)\n2026-05-14,13:30,Art,4,180\n"
        "2026-05-14,13:30,Bio,8,180\n2026-05-15,13:30,Law,4,180",
        "Art-Bio",
    ),
    "a unit after the times, and an empty day": (
        "Día,Hora,Charla,Sala\nViernes,09:00 - 09:50 hrs,Art,1\nViernes,09:30 - 10:50 hrs,Bio,2\n"
        "Domingo,,,",
        "Art-Bio",
    ),
    "times in brackets": (
        "Materia,Horario\nArt,MAR[9:00-10:50] JUE[9:00-10:50]\nBio,JUE[10:00-11:50]\n"
        "Law,LUN[9:00-10:50]",
        "Art-Bio",
    ),
    "dates with no dashes, and a night": (
        "title,start_date,start_time,duration_in_seconds\nA,20180101,23:45,7200\n"
        "B,20180102,01:10,6300\nC,20180101,00:30,1800",
        "A-B",
    ),
    "dates along the top of a grid": (
        "Time,2026-03-02,2026-03-03\n9:00-10:30,Art,Bio\n10:00-10:50,Law,",
        "Art-Law",
    ),
    "a title in a later column": (
        ",,Final exams,\nAsk if two clash.,,,\n,,,\nClass,Date,Start Time,End Time\n"
        "Art,2026-05-04,9:00,11:00\nBio,2026-05-04,10:00,12:00\nLaw,2026-05-05,9:00,11:00",
        "Art-Bio",
    ),
    "the titles that pandas makes up": (
        "0,1,2\nHARI,JAM,KULIAH\nSenin,07:00 - 08:39,Art\nSenin,08:00 - 09:00,Bio\n"
        "Rabu,08:00 - 09:00,Law",
        "Art-Bio",
    ),
    "the opening hours of a day, and speakers": (
        json.dumps(
            {
                "days": [
                    {
                        "day_start": "2026-03-02T04:00",
                        "day_end": "2026-03-03T03:59",
                        "date": "2026-03-02",
                        "talks": [
                            talk(title, start, persons=SPEAKERS)
                            for title, start in (("A", "09:00"), ("B", "09:30"), ("C", "14:00"))
                        ],
                    }
                ]
            }
        ),
        "A-B",
    ),
    "days as the keys of JSON": (
        json.dumps(
            {"Monday": [talk("A", "09:00"), talk("B", "09:30")], "Friday": [talk("C", "09:00")]}
        ),
        "A-B",
    ),
    "talks inside a slot": (
        json.dumps(
            [
                {"start": "09:00", "end": "09:50", "talks": [{"title": "A"}, {"title": "B"}]},
                {"start": "10:00", "end": "10:50", "talks": [{"title": "C"}]},
            ]
        ),
        "A-B",
    ),
}


@pytest.mark.parametrize("kind", [None, "intervals"])
@pytest.mark.parametrize("name", TIMETABLES)
def test_the_timetable_is_read_with_no_doubt(name, kind):
    text, wanted = TIMETABLES[name]
    reading = read(text, kind=kind)
    assert (reading.kind, named_clashes(reading), reading.doubts) == ("intervals", wanted, ())


DOUBTED_TIMETABLES = {
    "bare hours, which are no periods": (
        "Course,Day,Time\nArt,Mon,9-11\nBio,Mon,1-3\nLaw,Mon,10",
        "Art-Law",
        "only one moment",
    ),
    "a course with an empty list of meetings": (
        json.dumps(
            [
                {"name": "Art", "meetings": meets("Mon", "Wed")},
                {"name": "Bio", "meetings": []},
                {"name": "Law", "meetings": meets("Wed")},
            ]
        ),
        "Art-Law",
        "no set time",
    ),
    "a period that is not set": (
        "Subject,Day,Period\nGym,Mon,n/a\nArt,Mon,1\nBio,Mon,1\nLaw,Tue,1",
        "Art-Bio",
        "no set time",
    ),
    "weeks A and B": (
        "Course,Day,Start,End,Rota\nArt,M,7:00,8:30,Week A\nBio,M,7:30,9:00,Week B",
        "Art-Bio",
        'in the column "Rota"',
    ),
    "AM and PM in a column of their own": (
        "Course,Day,Start,End,Half\nArt,M,7:00,8:30,AM\nBio,M,7:30,9:00,PM",
        "Art-Bio",
        'in the column "Half"',
    ),
    "parts of a term": (
        "Course,Days,Time,Part of Term\nArt,MW,9:00-10:15,A\nBio,MW,9:30-10:45,B",
        "Art-Bio",
        'in the column "Part of Term"',
    ),
    "office hours": (
        "Course,Office Hours,Class\nArt,M 14:00-15:00,MW 9:00-10:00\n"
        "Bio,M 14:30-15:30,T 9:30-10:30\nLaw,F 9:00-10:00,W 9:30-15:30",
        "Art-Law",
        'in the column "Office Hours"',
    ),
    "a lab with days of its own": (
        "Course,Days,Start,End,Lab days,Lab start,Lab end\nArt,MW,9:00,10:00,F,14:00,15:00\n"
        "Bio,F,9:00,10:00,T,14:00,15:00\nLaw,W,9:30,11:00,,,",
        "Art-Law",
        'in the column "Lab end"',
    ),
    "no day marked": (
        "Course,Days,Time\nArt,YNYNN,9:00-10:00\nBio,NNNNN,9:30-10:30\nLaw,NNYNN,9:30-15:30",
        "Art-Law",
        "no set time",
    ),
    "a further meeting on a row with no name": (
        "Title,Days,Time\nArt,F,9:00-11:00\nBio,W,10:00-11:40\n,F,10:00-11:40",
        "Art-Bio",
        "further meeting",
    ),
    "merged cells for the days": (
        "Day,Class,Time\nMon,Art,9:00-10:30\n,Law,10:00-11:00\nTue,Bio,9:00-10:30\n,Gym,12:00-13:00",
        "Art-Law",
        "day of the row above",
    ),
    "a word among the dates of the term": (
        "Title,Days,Time,Date\nArt,F,9:00-11:00,08/19-12/11\nBio,W,9:00-11:00,08/19-12/11\n"
        "Law,F,10:00-11:40,Staff",
        "Art-Law",
        '"Staff" where other rows have dates',
    ),
    "exams with no ends": (
        "Course,Date,Time\nArt,2026-05-04,3:30 p.m.\nBio,2026-05-04,3:30 p.m.\n"
        "Law,2026-05-05,3:30 p.m.",
        "Art-Bio",
        "no end times",
    ),
    "times as the keys of JSON": (
        json.dumps({"10:00": [{"title": "A"}, {"title": "B"}], "11:00": [{"title": "C"}]}),
        "A-B",
        "no end times",
    ),
    "one start among spans": (
        "Talk,Time\nA,9:00-10:00\nB,9:30\nC,11:00-12:00",
        "A-B",
        "only one moment",
    ),
    "dates that do not fall on their weekdays": (
        "Début,Fin,Date,Jour,Nom\n08.00,10.00,08.12.2023,Lundi,A\n08.00,10.00,16.12.2023,Lundi,B",
        "A-B",
        'in the column "Date"',
    ),
    "the times of a lab beside those of the lecture": (
        "Class,Start,End,Lab a,Lab b\nA,9:00,10:00,14:00,15:00\nB,9:30,11:00,16:00,17:00",
        "A-B",
        'in the column "Lab b"',
    ),
    "weeks with no header": (
        "Art,Mon,9:00,11:00,25-27\nBio,Mon,10:00,12:00,30-35\nLaw,Tue,9:00,11:00,27",
        "Art-Bio",
        '"25-27" in the column 5',
    ),
}


@pytest.mark.parametrize("name", DOUBTED_TIMETABLES)
def test_the_timetable_is_read_with_one_doubt(name):
    text, wanted, said = DOUBTED_TIMETABLES[name]
    reading = read(text)
    (doubt,) = reading.doubts
    assert named_clashes(reading) == wanted and said in doubt.text


@pytest.mark.parametrize(
    "text",
    [
        "who,whom,date,time\na,b,2026-05-04,09:00\nb,c,2026-05-04,09:00\nc,a,2026-05-05,10:00",
        "user,item,date,time\na,x,2026-05-04,09:01\nb,y,2026-05-04,09:17\nc,x,2026-05-05,10:02",
        "who,whom,when\na,b,9:00-10:00\nb,c,9:00-10:00\nc,a,11:00-12:00",
    ],
)
def test_edges_with_times_stay_edges(text):
    reading = read(text)
    assert (reading.kind, reading.graph.number_of_edges()) == ("graph", 3)


def test_days_are_added_to_a_date_with_no_dashes():
    text = "Task,Start,Duration (days)\nA,20260130,5\nB,20260202,1\nC,20260210,1"
    assert named_clashes(read(text, kind="intervals")) == "A-B"


@pytest.mark.parametrize(
    "text",
    [
        "time,stage,artist\n2026-09-11T13:00:00,2,a\n2026-09-11T13:00:00,3,b\n2026-09-11T14:00:00,1,c",
        "Task,Start Week,End Week\nA,1,3\nB,3,5\nC,6,8",
        json.dumps(
            [{"title": "A", "start": 540, "end": 600}, {"title": "B", "start": 570, "end": 660}]
        ),
        "Time,Title\n10:30,Art\n10:55,Bio\n11:13,Law",
        "Dishes,M|Th,*,*\nSweep,T|F,9,12\nCook,W,16,18",
        "order,task,start_date,end_date\n1,Dig,2026-01-01,8w\n2,Pour,after 1,2w\n3,Wire,after 1,2w",
    ],
)
def test_a_timetable_that_is_read_as_edges_is_first_told_so(text):
    assert read(text).doubts[0].options.kind == "intervals"


def test_dates_with_times_can_be_starts_alone():
    text = "time,stage,name\n2026-09-11T13:00,2,a\n2026-09-11T13:00,3,b\n2026-09-11T14:00,2,c"
    assert named_clashes(read(text, kind="intervals")) == "a-b"


@pytest.mark.parametrize("name", TIMETABLES)
def test_giving_the_proposed_roles_changes_nothing(name):
    text, wanted = TIMETABLES[name]
    roles = {role: [str(k + 1) for k in ks] for role, ks in read(text).table.roles.items()}
    assert named_clashes(read(text, kind="intervals", roles=roles)) == wanted


def test_a_start_and_a_day_are_enough_roles():
    text = "x,y,z\nArt,Mon,9:07\nBio,Mon,9:07\nLaw,Tue,9:07"
    assert named_clashes(read(text, roles={"start": ["z"], "day": ["y"]})) == "Art-Bio"


def test_given_times_still_get_their_dates():
    text = (
        "Stay,Start Date,Start Time,End Date,End Time\nA,2026-05-04,9:00,2026-05-06,10:00\n"
        "B,2026-05-05,14:00,2026-05-05,15:00\nC,2026-05-07,9:00,2026-05-07,10:00"
    )
    assert named_clashes(read(text, roles={"start": ["3"], "end": ["5"]})) == "A-B"


def test_the_impossible_date_is_blamed_and_not_a_later_valid_one():
    with pytest.raises(FormatError, match='Line 2: "2026-02-30"'):
        read("id,date,start,end\na,2026-02-30,9:00,10:00\nb,23/08/2026,16:00,20:00")


@pytest.mark.parametrize("titles", ["who,whom", "source,target"])
def test_contacts_in_each_period_stay_edges(titles):
    reading = read(f"{titles},day,period\na,b,Mon,1\nb,c,Mon,1\nc,d,Tue,2")
    assert named_clashes(reading) == "a-b, b-c, c-d"


def test_minutes_in_columns_of_their_own_are_doubted():
    text = "Talk,Day,Start Hour,Start Min,End Hour,End Min\nA,Mon,9,0,10,50\nB,Mon,11,55,12,30"
    assert any('"Start Min"' in doubt.text for doubt in read(text).doubts)


@pytest.mark.parametrize(
    ("title", "one", "other"),
    [
        ("When", "2026 Fall Semester", "2027 Spring Semester"),
        ("Teaching Period", "Semester 1", "Semester 2"),
        ("When", "FA26", "SP27"),
        ("When", "Fall\xa02026", "Spring\xa02027"),
        ("Wann", "WiSe 25/26", "SoSe 26"),
        ("STRM", "2268", "2272"),
        ("Term Description", "Michaelmas", "Lent"),
    ],
)
def test_classes_of_different_terms_do_not_clash(title, one, other):
    reading = read(
        f"Course,{title},Days,Time\nArt,{one},MW,9:00-10:00\nBio,{other},MW,9:30-10:30\n"
        f"Law,{one},M,9:30-10:30"
    )
    assert (named_clashes(reading), reading.doubts) == ("Art-Law", ())


@pytest.mark.parametrize("title", ["Term", "Day"])
def test_a_label_is_the_same_however_its_accent_is_encoded(title):
    text = f"Course,{title},Time\nArt,\xc9t\xe9,9:00-10:00\nBio,E\u0301te\u0301,9:30-10:30"
    assert named_clashes(read(text)) == "Art-Bio"
