/** For a pattern with `\p`, which as a literal would cost a millisecond whenever core is loaded. */
export function lazyRegExp(source: string, flags = 'u'): () => RegExp {
  let regExp: RegExp | undefined;
  return () => (regExp ??= new RegExp(source, flags));
}
