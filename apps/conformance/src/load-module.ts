import { transformSync } from 'esbuild';

/** The exports of a written TypeScript module, which may import only what `modules` holds. */
export function loadModule(
  source: string,
  modules: Record<string, object>,
): Record<string, unknown> {
  const { code } = transformSync(source, { loader: 'ts', format: 'cjs' });
  const module = { exports: {} };
  new Function('module', 'require', code)(module, (name: string) => {
    if (!Object.hasOwn(modules, name)) throw new Error(`The module imports ${name}`);
    return modules[name];
  });
  return module.exports;
}
