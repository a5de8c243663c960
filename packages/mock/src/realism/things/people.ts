import { address, fullName } from '../people.js';
import { petName, salutation } from '../senses/faker.js';
import { adultHeight } from '../senses/numbers.js';
import { catalog, type NumberSense, type Table, type TextEntry, tenths } from '../senses/sense.js';
import type { Thing } from './thing.js';

/** For anything that has a street address, which a bare `address` is otherwise no sign of. */
export const LOCATED: Table<TextEntry> = { address };

export const BODY: Table<NumberSense> = {
  'height cm': adultHeight,
  'height m | height meters': tenths(1.5, 1.9, [1.4, 2.1]),
  'height in | height inches': tenths(60, 76, [55, 83]),
  'weight kg | weight': tenths(52, 105, [42, 160]),
  'weight lb | weight pounds': tenths(115, 230, [90, 350]),
  height: adultHeight,
};

export const PERSONAL: Table<TextEntry> = { 'name | display name': fullName, ...LOCATED };

export const PERSON: Thing = {
  keys: 'first name | last name | given name | family name | surname | date of birth | birth date | dob',
  hints: 'email | phone | gender | age | height cm',
  texts: { 'name | display name': fullName, prefix: salutation, suffix: 'Jr. | Sr. | III' },
  corrections: LOCATED,
  numbers: BODY,
};

/** Someone named by what they do, where the word means nothing else. */
export const someone: Thing = {
  names: `doctor | physician | nurse | surgeon | dentist | vet | veterinarian | pharmacist | prescriber | therapist | instructor | teacher |
    professor | tutor | advisor | coach | trainer | referee | director | composer | narrator | illustrator | translator | photographer | chef |
    captain | technician | mechanic | inspector | adjuster | claimant | policyholder | borrower | landlord | realtor | applicant | candidate |
    recruiter | interviewer | approver | requester | organizer | attendee | speaker | traveler | traveller | passenger | guest | donor |
    volunteer | salesperson | sales rep | cashier | attorney | lawyer | guardian | beneficiary | emergency contact | next of kin | rider |
    judge | plaintiff | defendant | ceo | founder | consultant | renter | respondent | auditor | supervisor`,
  texts: PERSON.texts,
  corrections: LOCATED,
  numbers: BODY,
  mention: fullName,
};

const animal = catalog([
  'dog | Labrador Retriever',
  'dog | Beagle',
  'dog | Border Collie',
  'dog | Poodle',
  'cat | Maine Coon',
  'cat | Siamese',
  'cat | Ragdoll',
]);

const pet: Thing = {
  names: 'pet | dog | puppy | kitten | animal',
  keys: 'breed | species | microchip | microchip id | microchip number | neutered',
  aliases: 'cat',
  hints: 'vaccinated',
  ages: [1, 14],
  corrections: {
    name: petName,
    'color | colour': 'black | white | brown | golden | gray',
  },
  texts: {
    'species | type | kind': animal(0),
    breed: animal(1),
    'vaccine | vaccination': 'rabies | distemper | parvovirus | bordetella',
  },
  numbers: { 'weight | weight kg': tenths(3, 12, [1, 45]), 'height cm': tenths(20, 60, [10, 100]) },
};

/** Measures alone, as in `{ heightCm, weightKg }`. */
export const MEASURED: Thing = { keys: 'height cm', numbers: BODY };

export const PEOPLE: readonly Thing[] = [pet, someone];
