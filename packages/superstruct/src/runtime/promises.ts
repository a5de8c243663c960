export const CANNOT_WAIT =
  'Superstruct cannot wait for a promise, so make the step sync, or leave it out of the spec ' +
  "that you convert and run it on the struct's output";
