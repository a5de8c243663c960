import { compile, defineSpec, list, patch, refine, tagged, union } from '@plainspec/core';

// Each line that ends in a comment must be an error on that line, with that text in its message.

defineSpec('strng'); // Unknown type strng; did you mean string?
defineSpec({
  fine$: 'string',
  a$: 'nubmer', // did you mean number?
  b: 'bool', // did you mean boolean?
  c: 'elephant', // Unknown type elephant
  d: ['intger[]'], // did you mean integer?
  e: { deep: [{ f: 'string | nul' }] }, // did you mean null?
  g: list('uuuid'), // did you mean uuid?
  h: tagged('kind', { a: { b: union('date', 'emial') } }), // did you mean email?
  i: refine('strin', 'ok', () => true), // did you mean string?
  j: { type: 'array', items: 'sting' }, // did you mean string?
  k: { type: 'object', properties: { a: 'numbr' } }, // did you mean number?
  l: { $: { type: 'arry', description: 'not a type' } }, // did you mean array?
  m: { $: { not: 'nevr', enum: ['no type'] } }, // did you mean never?
  n: { $: { steps: [{ pipe: 'dat' }] } }, // did you mean date?
  o: { a: { a: { a: { a: { a: { a: { a: { a: { a: 'strng' } } } } } } } } }, // mean string?
  q: [[[[[[[[[['strng']]]]]]]]]], // did you mean string?
});
defineSpec({
  a: '', // keyof TypeNames
  b: 'string |', // Expected a type, found the end
  c: '(string', // Expected ), found the end
  d: 'string[', // Expected ], found the end
  e: "'open", // A closing ' is missing
  f: 'string(1..', // A closing ) is missing
  g: 'string(1-5)', // Expected a constraint such as 1..9
  h: 'string(/a)', // The pattern has no closing /
  i: 'string(/a/g)', // Expected flags among imsuv
  j: 'number(/a/)', // This type takes no pattern
  k: 'boolean(1..)', // This type takes no bound
  l: 'string defualt 1', // Expected |, [], constraints or default, found defualt 1
  m: 'string default open', // Expected a quoted string
  n: "integer default 'x'", // The default 'x' does not fit the type
  o: "'a' | 'b' default 'c'", // The default 'c' does not fit the type
  p: 'number = 1|two', // Expected number values, found two
  q: 'strng = a|b', // did you mean string?
  s: String, // Expected a type string, an array or an object
  t: ['string', 'number'], // use union or tuple
  u: 'string?', // put it on the key: 'key?'
  v: 'string(1..)?', // put it on the key: 'key?'
  r: '#', // Expected a name after #
});
defineSpec({
  $: { defs: { Node: { next: '#Node' } } },
  root$: '#Nod[]', // Unknown definition #Nod; did you mean Node?
});
defineSpec(list(list(list(list(list(list(list('strng')))))))); // did you mean string?
compile('strng'); // did you mean string?
compile({
  fine$: 'string',
  a$: list({ b: 'nubmer' }), // did you mean number?
});
compile(patch({ a$: 'strng' })); // did you mean string?
defineSpec({ body$: patch({ a$: { b: list('dat') } }) }); // did you mean date?
