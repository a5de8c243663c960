/** The facts that the fields of one object agree on. */
export const Fact = {
  person: 1,
  address: 2,
  timeline: 3,
  product: 4,
  title: 5,
  secret: 6,
  company: 7,
  entry: 8,
  airline: 9,
} as const;
