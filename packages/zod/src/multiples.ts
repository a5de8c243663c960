/** Below this size, Zod's tolerance cannot take one integer for a multiple of another. */
export const EXACT_MULTIPLES = 1e15;
