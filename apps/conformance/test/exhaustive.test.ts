// A rule or a kind is added to the tree in memory, and the compiler must then refuse every place
// that would otherwise pass over it.
import { relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { describe, expect, test } from 'vitest';

const root = fileURLToPath(new URL('../../..', import.meta.url));
const NODES = 'core/src/tree/nodes.ts';
const nameOf = (file) => relative(`${root}packages`, file).replaceAll('\\', '/');

/** The program of all packages, with the text of `nodes.ts` changed. */
function programWith(change) {
  const config = { extends: './tsconfig.json', include: ['packages/*/src'] };
  const { options, fileNames } = ts.parseJsonConfigFileContent(config, ts.sys, root);
  const host = ts.createCompilerHost(options);
  host.readFile = (file) => (nameOf(file) === NODES ? change : String)(ts.sys.readFile(file) ?? '');
  return ts.createProgram(fileNames, options, host);
}

const filesIn = (program, start) =>
  program.getSourceFiles().filter(({ fileName }) => nameOf(fileName).startsWith(start));

const errorsIn = (program, start) =>
  filesIn(program, start)
    .flatMap((file) => program.getSemanticDiagnostics(file))
    .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'));

const CONSUMERS = [
  'core/src/interpret/',
  'core/src/codegen/',
  'core/src/language/print-',
  'json-schema/src/to/',
  'zod/src/to/',
  'superstruct/src/to/',
  'mock/src/',
  'diff/src/terms/',
];

describe('a new rule', () => {
  const withRules = [];
  const program = programWith((text) =>
    text.replace(/interface (\w+Node) extends NodeBase[^{]*\{/g, (head, name) => {
      if (name === 'SimpleNode') return head;
      withRules.push(name);
      return `${head} readonly scratch${name}?: number;`;
    }),
  );
  const checker = program.getTypeChecker();
  const itemOrSelf = (type) => (checker.isArrayType(type) ? type.getNumberIndexType() : type);

  /** The node types that some `satisfies` in these files refuses for their scratch rule. */
  function refusedIn(start) {
    const refused = new Set();
    const visit = (syntax) => {
      if (ts.isSatisfiesExpression(syntax)) {
        const given = itemOrSelf(checker.getTypeAtLocation(syntax.expression));
        const wanted = itemOrSelf(checker.getTypeFromTypeNode(syntax.type));
        for (const type of given.isUnion() ? given.types : [given]) {
          const name = withRules.find((one) => type.getProperty(`scratch${one}`));
          if (name && !checker.isTypeAssignableTo(type, wanted)) refused.add(name);
        }
      }
      ts.forEachChild(syntax, visit);
    };
    filesIn(program, start).forEach(visit);
    return refused;
  }

  /** Generated code hands these to the interpreter whole, with any rule that they gain. */
  const INTERPRETED = ['Map', 'Set', 'Fallback'];

  test.each(CONSUMERS)('of any kind of node is refused by %s', (start) => {
    const refused = refusedIn(start);
    const exempt = start.includes('codegen') ? INTERPRETED.map((name) => `${name}Node`) : [];
    expect(withRules).toHaveLength(21);
    expect(withRules.filter((name) => !refused.has(name))).toEqual(exempt);
  });

  test('is named by the error', () => {
    expect(errorsIn(program, 'core/src/codegen/scalars.ts').join('\n')).toContain(
      'the rule scratchStringNode is not handled here',
    );
  });
});

describe('a new kind of node', () => {
  const program = programWith((text) =>
    text.replace('type Node =', "type Node = | (NodeBase & { readonly kind: 'scratch' })"),
  );
  const FACTS = ['children', 'effects', 'forks', 'in-place', 'tags', 'value-types'];

  test.each([...FACTS.map((name) => `core/src/tree/${name}.ts`), ...CONSUMERS, 'emit/src/'])(
    'is refused by %s',
    (start) => {
      const refuses = (file) => program.getSemanticDiagnostics(file).length > 0;
      expect(filesIn(program, start).some(refuses)).toBe(true);
    },
  );
});
