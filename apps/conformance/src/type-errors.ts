import { fileURLToPath } from 'node:url';
import ts from 'typescript';

const configFile = fileURLToPath(new URL('../tsconfig.json', import.meta.url));

/**
 * Loads the files into one compiler program with this workspace's strict options, and returns a
 * function that gives a file's errors, those of writing its declarations included.
 */
export function typeErrors(files: readonly string[]): (file: string) => string[] {
  const config = ts.getParsedCommandLineOfConfigFile(
    configFile,
    { declaration: true, types: [] },
    { ...ts.sys, onUnRecoverableConfigFileDiagnostic: () => {} },
  );
  if (!config) throw new Error(`Cannot read ${configFile}`);
  const program = ts.createProgram(files, config.options);
  return (file) => {
    const source = program.getSourceFile(file);
    if (!source) return ['the file is missing'];
    return [
      ...program.getSyntacticDiagnostics(source),
      ...program.getSemanticDiagnostics(source),
      ...program.getDeclarationDiagnostics(source),
    ].map(({ code, start = 0, messageText }) => {
      const { line } = source.getLineAndCharacterOfPosition(start);
      return `line ${line + 1}: TS${code} ${ts.flattenDiagnosticMessageText(messageText, ' ')}`;
    });
  };
}
