import { fullName } from '../people.js';
import { diagnosis, drug, insurer, notes, PLACE_NAMES } from '../senses/business.js';
import {
  among,
  catalog,
  code,
  english,
  phrase,
  tenths,
  vocabulary,
  whole,
} from '../senses/sense.js';
import { HOUR, lasting, MINUTE } from '../ties/sequences.js';
import { BODY, LOCATED, PERSONAL, someone } from './people.js';
import type { Thing } from './thing.js';

const WARDS = 'Cardiology | Emergency | Oncology | Orthopedics | Neurology | General Medicine';
const VISITS = english(
  'Annual checkup | Follow-up visit | Persistent cough | Back pain | Medication review',
);
const hospitalName = phrase(PLACE_NAMES, 'Medical Center | General Hospital | Clinic');

const VITALS = {
  ...BODY,
  'temperature | temp | temperature c | temp c | temperature celsius': tenths(36.2, 38.2, [35, 41]),
  'temperature f | temp f | temperature fahrenheit': tenths(97.2, 100.8, [95, 106]),
  'pain level | pain score': whole(0, 7, [0, 10]),
};

const cover: Thing = { corrections: { 'provider | name | carrier | company': insurer } };

const illness: Thing = {
  names: 'diagnosis | diagnoses',
  corrections: { 'name | description | display': diagnosis(0), code: diagnosis(1) },
};

const medication: Thing = {
  names: 'medication | prescription | drug | medicine',
  keys: 'dosage | dose | refills | refills remaining',
  corrections: {
    name: drug(0),
    instruction: english('Take with food. | Take at bedtime. | Take with a full glass of water.'),
  },
  texts: {
    strength: drug(1),
    frequency: vocabulary(
      'once daily | twice daily | every 8 hours | as needed',
      'daily | nightly | weekly',
    ),
    route: 'oral',
    form: 'tablet | capsule',
    unit: 'mg',
  },
  numbers: {
    'refill | refills remaining': whole(0, 3, [0, 12]),
    'dose | dosage': among([5, 10, 20, 50, 250, 500], [1, 1000]),
  },
};

const allergy: Thing = {
  names: 'allergy',
  corrections: {
    'name | substance | allergen': 'penicillin | peanuts | latex | shellfish | pollen',
  },
  texts: {
    reaction: 'hives | rash | swelling | anaphylaxis',
    severity: 'mild | moderate | severe',
  },
};

const patient: Thing = {
  names: 'patient | inpatient | vitals | vital sign | medical record',
  keys: `blood type | blood group | mrn | medical record number | diagnosis | allergies | blood pressure | systolic | discharged at |
    discharge date | oxygen saturation | respiratory rate`,
  aliases: 'admission | encounter',
  hints:
    'heart rate | pulse | patient id | medication | ward | admitted at | admission date | symptom',
  parts: { insurance: cover, condition: illness, provider: someone },
  mention: fullName,
  texts: {
    'condition | chronic condition': diagnosis(0),
    'provider | primary care provider | attending': fullName,
    'ward | unit': WARDS,
    bed: code('%? | 1#?'),
    insurance: insurer,
    'complaint | chief complaint': VISITS,
    'smoking status': 'never | former | current',
  },
  corrections: {
    ...PERSONAL,
    department: WARDS,
    note: notes('Stable overnight. | Responding well to treatment. | Review again in two weeks.'),
  },
  numbers: VITALS,
};

const appointment: Thing = {
  names: 'appointment | consultation',
  keys: 'appointment type | appointment date | appointment time',
  hints: 'patient id | doctor id | patient | doctor | patient name | doctor name | reason',
  parts: { provider: someone },
  texts: {
    'type | appointment type': vocabulary('consultation | follow-up | checkup', 'standard'),
    'provider | provider name': fullName,
  },
  corrections: {
    reason: VISITS,
    note: notes('Bring a list of current medications. | Please arrive ten minutes early.'),
  },
  sequences: lasting([15 * MINUTE, HOUR], 4 * HOUR),
};

const test = catalog([
  'Glucose | mg/dL | 70-99',
  'Hemoglobin | g/dL | 12-17',
  'Sodium | mmol/L | 135-145',
  'LDL cholesterol | mg/dL | 0-100',
]);

const labResult: Thing = {
  names: 'lab result | lab test',
  keys: 'reference range | loinc | loinc code | specimen',
  corrections: { 'name | test | test name': test(0), flag: 'normal | high | low' },
  texts: { unit: test(1), 'reference range': test(2), specimen: 'blood | serum' },
};

const hospital: Thing = {
  names: 'hospital | clinic',
  mention: hospitalName,
  corrections: { name: hospitalName, department: WARDS, ...LOCATED },
  numbers: { beds: whole(40, 600, [10, 3000]) },
};

export const HEALTH: readonly Thing[] = [
  patient,
  appointment,
  medication,
  illness,
  allergy,
  labResult,
  hospital,
];
