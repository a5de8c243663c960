import { DAY } from '../moments.js';
import { fullName } from '../people.js';
import { PLACE_NAMES } from '../senses/business.js';
import { among, catalog, english, phrase, whole } from '../senses/sense.js';
import { GRADES } from '../senses/vocabularies.js';
import { LOCATED, PERSONAL } from './people.js';
import type { Thing } from './thing.js';

const subject = catalog([
  'Introduction to Algorithms | CS-201 | Computer Science',
  'Linear Algebra | MATH-220 | Mathematics',
  'Organic Chemistry | CHEM-230 | Chemistry',
  'Modern European History | HIST-140 | History',
  'Principles of Economics | ECON-101 | Economics',
  'Cell Biology | BIO-210 | Biology',
]);

const STUDIES = {
  'grade | final grade': GRADES,
  'semester | term': phrase('Fall | Spring', '2024 | 2025'),
  'major | minor | program | faculty': subject(2),
  'course | course name | course title': subject(0),
  'course code': subject(1),
};
const credits = whole(2, 5, [1, 12]);

const course: Thing = {
  keys: 'course code | syllabus | prerequisite | credit hours',
  aliases: 'course',
  hints:
    'credits | instructor | instructor id | teacher | semester | term | grade | enrolled | enrollment',
  texts: {
    ...STUDIES,
    title: subject(0),
    level: 'beginner | intermediate | advanced',
    prerequisite: (scene) => subject(1)(scene, 1),
    description: english(
      'Lectures and weekly exercises, with a final exam. | A hands-on course that ends in a group project.',
    ),
  },
  corrections: {
    name: subject(0),
    code: subject(1),
    'department | subject': subject(2),
    schedule: 'Mon/Wed 10:00 | Tue/Thu 14:00 | Fri 09:00',
  },
  numbers: { 'credit | credit hours': credits, enrolled: whole(8, 30, [0, Infinity]) },
  sequences: [
    { first: 'start | starts', then: 'end | ends', gap: [70 * DAY, 105 * DAY], isTimed: true },
  ],
};

const student: Thing = {
  names: 'student',
  keys: 'gpa | student number | graduation year',
  hints: 'student id | major | enrollment date | guardian | courses',
  parts: { 'course | class | enrollment': course },
  mention: fullName,
  texts: { ...STUDIES, 'grade level': '9 | 10 | 11 | 12' },
  corrections: { ...PERSONAL, subject: subject(2) },
  numbers: {
    'grade level': whole(9, 12),
    'credit | credits earned': whole(12, 120, [0, 300]),
    semester: whole(1, 8, [1, 14]),
  },
};

const pupil: Thing = {
  ...student,
  names: 'student | pupil',
  keys: `${student.keys} | grade level | homeroom`,
  ages: [14, 18],
};

const exam: Thing = {
  names: 'exam | quiz | homework',
  keys: 'passing score | pass mark',
  aliases: 'assignment',
  hints: 'assignment | max score | score | grade | student id | course id',
  texts: { ...STUDIES, title: phrase('Midterm | Final | Week 3', 'exam | quiz | essay') },
  corrections: { subject: subject(2) },
  numbers: { 'max score': among([100], [10, 1000]) },
};

const schoolName = phrase(PLACE_NAMES, 'High School | Academy');
const school: Thing = {
  names: 'school',
  mention: schoolName,
  texts: { principal: fullName },
  corrections: { name: schoolName, ...LOCATED },
};

const universityName = phrase(PLACE_NAMES, 'University | College | Institute of Technology');
const university: Thing = {
  names: 'university | college',
  mention: universityName,
  corrections: { name: universityName, ...LOCATED },
};

export const LEARNING: readonly Thing[] = [student, pupil, course, exam, school, university];
