/** Tells a bundler that it may drop a call whose result is not used. */
export const PURE = '/* @__PURE__ */ ';

/** A module's constants of one sort, which are numbered: `node1`, `node2`. */
export class Constants {
  readonly statements: string[] = [];
  private readonly names = new Map<string, string>();

  constructor(private readonly prefix: string) {}

  /** A new constant. */
  add(code: string): string {
    const name = `${this.prefix}${this.statements.length + 1}`;
    this.statements.push(`const ${name} = ${code};`);
    return name;
  }

  /** The constant that has this code, which is added unless there is one. */
  share(code: string): string {
    const name = this.names.get(code) ?? this.add(code);
    this.names.set(code, name);
    return name;
  }
}
