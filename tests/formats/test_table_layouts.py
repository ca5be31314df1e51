"""Tables that are laid out for the eye, or that bend their own columns, and what they mean."""

import json

import pytest

from cclex.errors import FormatError
from tests.formats.test_prerequisites import covers, read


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


def test_a_cancelled_event_is_left_out_and_two_starts_are_refused():
    def calendar(*more):
        events = (
            f"BEGIN:VEVENT\nSUMMARY:{name}\nDTSTART:20260302T090000Z\n{extra}END:VEVENT\n"
            for name, extra in zip("AB", more, strict=True)
        )
        return f"BEGIN:VCALENDAR\n{''.join(events)}END:VCALENDAR\n"

    assert list(read(calendar("", "STATUS:CANCELLED\n")).graph) == ["A"]
    with pytest.raises(FormatError, match=r"Line 6: .*more than one DTSTART"):
        read(calendar("", "DTSTART:20260303T090000Z\n"))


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


CHAIN = "CS 101<CS 201, CS 201<CS 301, MA 101<CS 201"
CATALOGUES = {
    "a title that recurs in another column": (
        "course,prerequisite,type\nBio,Art,prerequisite\nLaw,Bio,prerequisite",
        "Art<Bio, Bio<Law",
    ),
    "a year in a title": ("2026 Course,Prerequisites\nBio,Art\nLaw,Bio\nArt,", "Art<Bio, Bio<Law"),
    "a task in each column, below a caption": (
        'The plan\nActivity,A,B,C,D\nPredecessors,-,A,A,"B,C"\nDuration,3,4,2,5',
        "A<B, A<C, B<D, C<D",
    ),
    "SS for the summer semester": (
        "Modul,Turnus,Voraussetzungen\nINF 1,WS,\nINF 2,SS,INF 1",
        "INF 1<INF 2",
    ),
    "a task in each column": (
        'Activity,A,B,C,D\nPredecessors,-,A,A,"B,C"\nDuration,3,4,2,5',
        "A<B, A<C, B<D, C<D",
    ),
    "a numbered task in each column": (
        'Activity,1,2,3,4\nDuration,3,2,1,1\nImmediate predecessors,-,1,1,"2,3"',
        "1<2, 1<3, 2<4, 3<4",
    ),
    "a task in each column, with unknown titles": (
        "Vorgang;Dig;Pour;Wire;Paint\nDauer;3;2;1;1\nFolgt auf;;Dig;Dig;Pour, Wire",
        "Dig<Pour, Dig<Wire, Pour<Paint, Wire<Paint",
    ),
    "a course that is listed for two terms": (
        "Term,Course,Prerequisite\n1,CS 101,\n2,CS 101,\n2,CS 201,CS 101\n1,MA 101,\n2,MA 101,",
        "CS 101<CS 201, MA 101",
    ),
    "ragged rows with no header": ("CS 301,CS 201\nCS 201,CS 101,MA 101\nCS 101", CHAIN),
    "pairs with no header": ("CS 301,CS 201\nCS 201,CS 101\nCS 201,MA 101", CHAIN),
    "NULL for none": (
        "CS 101,NULL,NULL\nCS 201,CS 101,MA 101\nCS 301,CS 201,NULL\nMA 101,NULL,NULL",
        CHAIN,
    ),
    "durations with no header": (
        "start,0\nA,4,start\nB,5,start\nC,5,A,B",
        "A<C, B<C, start<A, start<B",
    ),
    "long numbers as ids": (
        'Carrera,Clave,Asignatura,Previas\n10,6103,Art,\n10,6201,Bio,\n10,6203,Law,"6103,6201"\n'
        "10,6602,Gym,6203",
        "Art<Law, Bio<Law, Law<Gym",
    ),
    "a comma in a last remark": (
        "ID,Task,Predecessors,Phase,Notes\n1,Dig,,Early,spade, bucket\n2,Pour,1,Late,",
        "Dig<Pour",
    ),
    "a list with no quotes before numbers": (
        "id,predecessors,hours,cost\nA,,20,\nB,,20,\nC,A,40,\nE,B,C,60",
        "A<C, B<E, C<E",
    ),
    "rows cited with the title of their ids": (
        "Week,Focus,Dependency\n1,Git,None\n2,Plan,Week 1\n3,Build,Week 2",
        "Git<Plan, Plan<Build",
    ),
    "a full stop on each line": (
        "CS101.\nCS201,CS101.\nCS301,CS101,CS201.",
        "CS101<CS201, CS201<CS301",
    ),
    "a last step on a row of its own": (
        "Prerequisite Step,Step Name\nDig,Pour\nPour,Wire\nWire",
        "Dig<Pour, Pour<Wire",
    ),
    "a paragraph before the name": (
        f"code,description,name,prerequisites\nA1,{'long ' * 40},Art,\nB2,{'text ' * 40},Bio,A1",
        "Art<Bio",
    ),
    "ids that pandas wrote as decimals": (
        "ID,Name,After\n1,Dig,\n2,Pour,1.0\n3,Wire,2.0",
        "Dig<Pour, Pour<Wire",
    ),
    "a no-break space in a code": ("Course,Needs\nCS\xa0101,\nCS 201,CS 101", "CS 101<CS 201"),
    "a counter with the title of a list": (
        "prerequisite_id,course_id,prerequisite_course_id\n1,13,1\n2,16,5\n3,17,13",
        "13<17, 1<13, 5<16",
    ),
    "the code and the name of each prerequisite": (
        "prerequisite_code,prerequisite_name,course_code,course_name\nSM101,Sums,SM201,Limits\n"
        "SM201,Limits,SM301,Series",
        "Limits<Series, SM101<Limits",
    ),
    "courses and their lists in JSON": (
        json.dumps({"CS 101": [], "CS 201": ["CS 101", "MA 101"], "CS 301": ["CS 201"]}),
        CHAIN,
    ),
    "random ids": (
        f"id,nombre,requisitos\n{'a' * 24},Art,\n{'b' * 24},Bio,{'a' * 24}",
        "Art<Bio",
    ),
    "a course with no code": (
        "codigo,nombre,prerequisitos\n1B,Sums,\n2C,Limits,1B\n,Ethics,",
        "Sums<Limits, Ethics",
    ),
    "a cross-listed course": (
        "Course,Prerequisites\nCS 101/MA 101,\nCS 201,MA 101\nCS 301,CS 101",
        "CS 101/MA 101<CS 201, CS 101/MA 101<CS 301",
    ),
    "an accent left out": ("Materia,Correlativas\nFísica,\nÓptica,Fisica", "Física<Óptica"),
    "courses grouped in JSON": (
        json.dumps(
            {"Computing": {"CS 201": "CS 101 &amp; MA 101", "CS 301": "CS 201"}, "Dance": {}}
        ),
        CHAIN,
    ),
    "electives with no id": (
        json.dumps(
            {
                "core": [
                    {"id": 1, "name": "Art", "after": []},
                    {"id": 2, "name": "Bio", "after": [1]},
                    {"id": 3, "name": "Law", "after": [1]},
                ],
                "electives": [{"name": "Gym", "after": [2, 3]}],
            }
        ),
        "Art<Bio, Art<Law, Bio<Gym, Law<Gym",
    ),
    "a tree of records": (
        json.dumps(
            [{"name": "A", "unlocks": [{"name": "B", "unlocks": [{"name": "C", "unlocks": []}]}]}]
        ),
        "A<B, B<C",
    ),
}


@pytest.mark.parametrize("name", CATALOGUES)
def test_the_catalogue_is_read_with_no_doubt(name):
    text, wanted = CATALOGUES[name]
    reading = read(text, kind="poset")
    assert (covers(reading), reading.doubts) == (wanted, ())


DOUBTED_CATALOGUES = {
    "a column of link types": (
        "Predecessor,Successor,Type,Lag\nA,B,FS,0\nA,C,SS,2",
        "A<B, A<C",
        'marked "SS"',
    ),
    "a column for and and or": (
        "Course,Prereq,And/Or\nCS 301,CS 201,\nCS 301,CS 202,OR",
        "CS 201<CS 301, CS 202<CS 301",
        'marked "OR"',
    ),
    "a range of courses": (
        "Code,Prereq\nCS 101,\nCS 102,\nCS 103,\nCS 201,CS 101 through CS 103",
        "CS 101<CS 201, CS 103<CS 201, CS 102",
        "a range of courses",
    ),
    "several electives": (
        "Term,Course,Prerequisite\n1,Art,\n1,Elective,\n2,Bio,Art\n2,Elective,",
        "Art<Bio, Elective",
        'named "Elective"',
    ),
    "a corequisite in the cell": (
        "Code,Prereq\nCS 101,\nMA 101,\nCS 201,Prerequisite: CS 101. Corequisite: MA 101",
        "CS 101<CS 201, MA 101<CS 201",
        'says "Corequisite"',
    ),
    "a course that bars another": (
        "Code,Prereq\nCS 101,\nCS 102,Not open to students with credit for CS 101",
        "CS 101<CS 102",
        'says "Not open"',
    ),
    "strict corequisites": (
        "ID,Name,Prerequisites,Strict-Corequisites\n1,Art,,\n2,Bio,1,3\n3,Lab,,",
        "Art<Bio, Lab",
        '"Strict-Corequisites" names other',
    ),
    "two columns with unknown titles": (
        "course,pre,par\nCS 1,,\nCS 2,CS 1,\nCS 3,CS 1,CS 2\nCS 4,CS 2,CS 3",
        "CS 1<CS 2, CS 2<CS 3, CS 3<CS 4",
        "all read as prerequisites",
    ),
    "an abbreviation among codes": (
        "Course,Prerequisites\nCS 11,\nCS 21,CS 11; COI",
        "CS 11<CS 21",
        '"COI", which names no row',
    ),
    "a name with an and": (
        "Topic,Needs\nTrees,Sets and Maps\nHeaps,Trees",
        "Sets and Maps<Trees, Trees<Heaps",
        "has no row",
    ),
    "alternatives in a Python dictionary": (
        "{'a': [], 'c': ['(a or b)']}",
        "c<(a or b), a",
        "one element",
    ),
    "recommended courses": (
        "Course,Strict,Recommended\nCS 50,,\nCS 51,,CS 50\nCS 124,CS 50,CS 51\nCS 125,CS 50,",
        "CS 50<CS 124, CS 50<CS 125, CS 51",
        '"Recommended" names other',
    ),
    "a row marked as a corequisite": (
        "Course,Prerequisite,Type\nCS 201,CS 101,required\nCS 201,CS 202,co-req",
        "CS 101<CS 201, CS 202<CS 201",
        'marked "co-req"',
    ),
    "corequisites tagged in JSON": (
        json.dumps(
            {
                "CS 1": [],
                "CS 2": ["and", ["CS 1", "pre"], ["CS 3", "co"]],
                "CS 3": ["and", ["CS 2", "co"]],
            }
        ),
        "CS 1<CS 2, CS 3",
        '"corequisites" names other',
    ),
    "a heading between the courses": (
        "Code,Credits,Prerequisites\nCS 101,3,\nYear 2,,\nCS 201,3,CS 101",
        "CS 101<CS 201",
        "taken for a heading",
    ),
    "a second table below": (
        "ID,Name,Predecessors\n0,Dig,\n1,Pour,0\n\n\nID,Name,e-mail\n0,Crew,\n1,Crane,",
        "Dig<Pour",
        "header of a second table",
    ),
    "an empty column of prerequisites": (
        "Course,Prerequisites\nArt,\nBio,",
        "Art, Bio",
        "names nothing",
    ),
}


@pytest.mark.parametrize("name", DOUBTED_CATALOGUES)
def test_the_catalogue_is_read_with_one_doubt(name):
    text, wanted, said = DOUBTED_CATALOGUES[name]
    reading = read(text, kind="poset")
    (doubt,) = reading.doubts
    assert covers(reading) == wanted and said in doubt.text


def test_the_notes_say_which_way_a_poset_was_read():
    assert 'In this reading, "b" comes before "a".' in read("b,a\nb,c", kind="poset").notes


def test_a_cycle_is_named_even_beside_a_doubt():
    with pytest.raises(FormatError, match=r'cycle: A 1, B 1, and back.*has an "or"'):
        read("Course,Prerequisites\nA 1,B 1\nB 1,A 1 or C 1\nC 1,", kind="poset")


@pytest.mark.parametrize(
    ("date", "kind", "other"),
    [("2026-01-0{}", "intervals", "poset"), ("Mon 1/{}/26", "graph", "intervals")],
)
def test_a_dated_plan_keeps_its_default_and_offers_the_other_reading(date, kind, other):
    a, b, c, d = map(date.format, (1, 2, 5, 6))
    reading = read(f"ID,Task,Start,Finish,Predecessors\n1,Dig,{a},{b},\n2,Pour,{c},{d},1")
    assert reading.kind == kind and other in [offer.options.kind for offer in reading.offers]


def test_a_plan_in_any_language_is_offered_as_a_poset():
    reading = read(
        "ID,Tehtävä,Alku,Loppu,Edeltäjät\n11,Dig,2026-05-04,2026-05-05,\n"
        "20,Pour,2026-05-06,2026-05-07,11\n23,Wire,2026-05-06,2026-05-08,11"
    )
    assert (reading.kind, [offer.options.kind for offer in reading.offers]) == (
        "intervals",
        ["poset"],
    )


def test_course_numbers_that_fall_are_offered_the_other_way_round():
    text = "kurssi,esitieto\n6002,6001\n6003,6002\n6004,6001"
    (doubt,) = read(text, kind="poset").doubts
    turned = read(text, kind="poset", columns=doubt.options.columns)
    assert (covers(turned), turned.doubts) == ("6001<6002, 6001<6004, 6002<6003", ())


@pytest.mark.parametrize("titles", ["who,whom", "source,target"])
def test_contacts_in_each_period_stay_edges(titles):
    reading = read(f"{titles},day,period\na,b,Mon,1\nb,c,Mon,1\nc,d,Tue,2")
    assert named_clashes(reading) == "a-b, b-c, c-d"


def test_minutes_in_columns_of_their_own_are_doubted():
    text = "Talk,Day,Start Hour,Start Min,End Hour,End Min\nA,Mon,9,0,10,50\nB,Mon,11,55,12,30"
    assert any('"Start Min"' in doubt.text for doubt in read(text).doubts)


def test_activities_on_arrows_are_doubted():
    (doubt,) = read("Activity,Event\nDig,1-2\nPour,1-3\nWire,2-4", kind="poset").doubts
    assert '"1-2" in the column "Event"' in doubt.text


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


def test_a_row_that_says_prerequisite_is_no_header():
    reading = read(
        "Course,Related course,Relation\nCS 201,CS 101,prerequisite\nCS 201,CS 202,antirequisite\n"
        "CS 301,CS 201,prerequisite",
        kind="poset",
    )
    assert set(reading.graph) == {"CS 101", "CS 201", "CS 202", "CS 301"}
    assert any('marked "antirequisite"' in doubt.text for doubt in reading.doubts)


@pytest.mark.parametrize("title", ["Term", "Day"])
def test_a_label_is_the_same_however_its_accent_is_encoded(title):
    text = f"Course,{title},Time\nArt,\xc9t\xe9,9:00-10:00\nBio,E\u0301te\u0301,9:30-10:30"
    assert named_clashes(read(text)) == "Art-Bio"


def test_a_full_row_above_a_header_with_repeated_titles_is_doubted():
    reading = read('C,Activity,A,B,D\nA,Predecessors,-,A,"B,C"\n2,Duration,3,4,5')
    assert any("Line 1" in doubt.text and "left out" in doubt.text for doubt in reading.doubts)
