import { show } from './faults.js';

/** The faults of older releases that docs/zod.md lists, which a spec does not copy. */
const FAULTS = [
  // A union or a catch behind a pipe forgets the checks that failed before it.
  { fixedIn: [4, 0, 7], schema: /z\.pipe\((?!z\.transform).*z\.(union|json|catch)\(/, value: /./ },
  // A record refuses an object with a key `constructor`.
  { fixedIn: [4, 1, 13], schema: /ecord\(|z\.json\(/, value: /constructor: / },
  // A catch around a pipe fails on what a catch at the pipe's end has caught.
  { fixedIn: [4, 5, 0], schema: /z\.catch\(z\.pipe\(.*,z\.catch\(/, value: /./ },
  // Base64 may hold white space.
  { fixedIn: [4, 4, 0], schema: /z\.base64\(/, value: /' ab '/ },
];

function isBefore({ major, minor, patch }, version) {
  return ([major, minor, patch].map((part, index) => part - version[index]).find(Boolean) ?? 0) < 0;
}

export const meetsOldFault = ({ _zod }, text, input) =>
  !!_zod &&
  FAULTS.some(
    ({ fixedIn, schema, value }) =>
      isBefore(_zod.version, fixedIn) && schema.test(text) && value.test(show(input)),
  );
