/** The string formats that are checked, by their JSON Schema names. */
export type Format =
  | 'email'
  | 'uuid'
  | 'hostname'
  | 'ipv4'
  | 'ipv6'
  | 'uri'
  | 'uri-reference'
  | 'iri'
  | 'iri-reference'
  | 'uri-template'
  | 'date'
  | 'time'
  | 'date-time'
  | 'duration'
  | 'json-pointer'
  | 'relative-json-pointer'
  | 'regex';

export const formats = {} as Readonly<Record<Format, (text: string) => boolean>>;
