/**
 * `any` if there are faults, else `never`. The compiler cannot decide that for a spec with a type
 * parameter in it. It then assumes either branch, but passes over one that is `any`. So a test of
 * this against `never` lets a generic spec through, where a test of the faults would refuse it.
 */
// biome-ignore lint/suspicious/noExplicitAny: no other type is passed over.
export type AnyIf<Faults> = [Faults] extends [never] ? never : any;
