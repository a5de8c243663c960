import { readdirSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { expect, test } from 'vitest';

const at = (path: string) => fileURLToPath(new URL(path, import.meta.url));

test('the programs and the written modules compile in strict mode', { timeout: 300_000 }, () => {
  const files = ['programs', 'written'].flatMap((folder) =>
    readdirSync(at(folder)).map((name) => at(`${folder}/${name}`)),
  );
  // The project's settings say where the packages' entries are. Its taste in code does not bind users.
  const project = ts.getParsedCommandLineOfConfigFile(
    at('../../../tsconfig.json'),
    { strict: true, noUnusedLocals: false, noUnusedParameters: false },
    { ...ts.sys, onUnRecoverableConfigFileDiagnostic: () => {} },
  );
  if (!project) throw new Error('The tsconfig.json of apps/conformance cannot be read');
  const program = ts.createProgram(files, project.options);
  const errors = files.flatMap((file) => {
    const source = program.getSourceFile(file);
    return [...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)];
  });
  const report = ts.formatDiagnostics(errors, ts.createCompilerHost(project.options));
  expect(report).toBe('');
});
