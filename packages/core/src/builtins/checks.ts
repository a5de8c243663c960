/** A `RegExp` as the arguments of its constructor. */
type Source = readonly [source: string, flags?: string];

const matches = (text: string, pattern?: Source): boolean =>
  !pattern || new RegExp(...pattern).test(text);

const decimals = (value: number): number => `${value}`.split('.')[1]?.length ?? 0;

export const builtinChecks = {
  'whatwg-url': (value: string, parts?: { protocol?: Source; hostname?: Source }) => {
    const { protocol, hostname } = new URL(value);
    return matches(protocol.slice(0, -1), parts?.protocol) && matches(hostname, parts?.hostname);
  },

  jwt: (value: string, rules?: { alg?: string; typ?: 'required'; base64url?: boolean }) => {
    const [text = '', ...rest] = value.split('.');
    const { alg, typ } = JSON.parse(
      atob(rules?.base64url ? text.replace(/-/g, '+').replace(/_/g, '/') : text),
    );
    const typed = rules?.typ ? typ : typ === undefined || typ === 'JWT';
    return rest.length === 2 && typed && alg && alg === (rules?.alg ?? alg);
  },

  luhn: (value: string) => {
    const digits = [...value.replace(/\D/g, '')].reverse().map(Number);
    const doubled = digits.map((digit, at) => (at % 2 ? digit * 2 - (digit > 4 ? 9 : 0) : digit));
    return doubled.reduce((sum, digit) => sum + digit) % 10 === 0;
  },

  iban: (value: string) => {
    const moved = value.slice(4) + value.slice(0, 4);
    return BigInt(moved.replace(/\D/g, (letter) => `${parseInt(letter, 36)}`)) % 97n === 1n;
  },

  'float-multiple': (value: number, step: number) => {
    const ratio = value / step;
    return Math.abs(ratio - Math.round(ratio)) < 4 * Number.EPSILON * Math.max(Math.abs(ratio), 1);
  },

  'fixed-multiple': (value: number, step: number) => {
    const places = Math.max(decimals(value), decimals(step));
    const scaled = (number: number) => parseInt(number.toFixed(places).replace('.', ''), 10);
    return scaled(value) % scaled(step) === 0;
  },

  'min-size': (value: Blob, size: number) => value.size >= size,
  'max-size': (value: Blob, size: number) => value.size <= size,
  mime: (value: Blob, ...types: string[]) => types.includes(value.type),
};
