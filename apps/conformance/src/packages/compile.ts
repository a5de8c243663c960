import { join } from 'node:path';
import ts from 'typescript';

export const RESOLUTIONS = {
  node16: { module: ts.ModuleKind.Node16, moduleResolution: ts.ModuleResolutionKind.Node16 },
  bundler: { module: ts.ModuleKind.Preserve, moduleResolution: ts.ModuleResolutionKind.Bundler },
} satisfies Record<string, ts.CompilerOptions>;

/**
 * Compiles a user's files into a folder named for the resolution. Throws for an error in them or
 * in our declarations; those of other libraries are not ours to check.
 */
export function compile(
  folder: string,
  files: readonly string[],
  resolution: keyof typeof RESOLUTIONS,
): void {
  const program = ts.createProgram(
    files.map((file) => join(folder, file)),
    {
      ...RESOLUTIONS[resolution],
      target: ts.ScriptTarget.ES2022,
      strict: true,
      declaration: true,
      types: [],
      outDir: join(folder, resolution),
    },
  );
  const diagnostics = [
    ...program.getOptionsDiagnostics(),
    ...program
      .getSourceFiles()
      .filter(({ fileName }) => !/node_modules\/(?!@?plainspec\/)/.test(fileName))
      .flatMap((file) => [
        ...program.getSyntacticDiagnostics(file),
        ...program.getSemanticDiagnostics(file),
      ]),
    ...program.emit().diagnostics,
  ];
  if (diagnostics.length === 0) return;
  throw new Error(
    ts.formatDiagnostics(diagnostics, {
      getCurrentDirectory: () => folder,
      getCanonicalFileName: (name) => name,
      getNewLine: () => '\n',
    }),
  );
}
