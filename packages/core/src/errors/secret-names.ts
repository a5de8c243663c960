/** A word that ends so names a secret, as in `PGPASSWORD` and `accesstoken`. */
const SECRET_ENDINGS = [
  'password',
  'passwd',
  'passphrase',
  'passcode',
  'secret',
  'token',
  'credential',
  'apikey',
];

/** Words, and pairs of words, that name a secret only as they stand. */
const SECRET_WORDS = [
  ...['pass', 'pwd', 'pin', 'salt', 'otp', 'cvv', 'cvc', 'ssn', 'jwt', 'authorization', 'cookie'],
  ...['api key', 'access key', 'private key', 'signing key', 'encryption key', 'master key'],
  ...['license key', 'session key', 'card number'],
];

/** These name a secret in a variable such as `STRIPE_KEY`, but not in a property such as `sortKey`. */
const VARIABLE_ENDINGS = ['_KEY', '_SK', '_PAT', '_DSN'];

/** With one of these last, a key tells about a secret and holds none: `tokenCount`, `PASSWORD_FILE`. */
const FACTS = [
  'count',
  'length',
  'limit',
  'type',
  'name',
  'policy',
  'ttl',
  'expiry',
  'at',
  'enabled',
  'file',
  'path',
];

/** Likewise with one of these first: `maxTokens`. */
const QUANTITIES = ['max', 'min', 'num', 'total'];

/** In lower case, without digits and without a plural's `s`: `apiKeys2` gives `api` and `key`. */
const wordsOf = (key: string): string[] =>
  (key.match(/[A-Z]+(?![a-z])|[A-Z]?[a-z]+/g) ?? []).map((word) =>
    word.toLowerCase().replace(/([^s])s$/, '$1'),
  );

function judge(key: string): boolean {
  // A sign-up form's second password.
  if (key === 'confirm') return true;
  const words = wordsOf(key);
  if (QUANTITIES.includes(words[0] ?? '') || FACTS.includes(words.at(-1) ?? '')) return false;
  if (VARIABLE_ENDINGS.some((ending) => key.endsWith(ending)) && !words.includes('public'))
    return true;
  return words.some(
    (word, at) =>
      SECRET_ENDINGS.some((ending) => word.endsWith(ending)) ||
      SECRET_WORDS.includes(word) ||
      SECRET_WORDS.includes(`${word} ${words[at + 1]}`),
  );
}

/** Keys may come from the data, so only so many answers are kept, and only for short keys. */
const MOST_REMEMBERED = 1000;
const LONGEST_REMEMBERED = 100;

const remembered = new Map<string, boolean>();

/** Whether a key names a secret: `password`, `apiKey`, `GITHUB_TOKEN`. */
export function namesSecret(key: string): boolean {
  if (key.length > LONGEST_REMEMBERED) return judge(key.slice(-LONGEST_REMEMBERED));
  let answer = remembered.get(key);
  if (answer === undefined) {
    if (remembered.size >= MOST_REMEMBERED) remembered.clear();
    answer = judge(key);
    remembered.set(key, answer);
  }
  return answer;
}
