import type { Runtime, Session } from 'node:inspector';

// JavaScript cannot read a closure, but V8's inspector can. A session inside the process opens no port,
// and answers at once.

const HANDOVER = 'plainspec.closure';

function ask<Answer>(session: Session, method: string, parameters: object): Answer {
  let answer: unknown;
  session.post(method, parameters, (_error, given) => {
    answer = given;
  });
  return answer as Answer;
}

function read(session: Session, closure: object, variable: string): unknown {
  const box: { closure: object; found?: unknown } = { closure };
  const inBox = `globalThis[Symbol.for('${HANDOVER}')]`;
  Reflect.set(globalThis, Symbol.for(HANDOVER), box);

  function partOf(holder: Runtime.RemoteObject | undefined, name: string) {
    if (!holder?.objectId) return undefined;
    const { result, internalProperties = [] } = ask<Runtime.GetPropertiesReturnType>(
      session,
      'Runtime.getProperties',
      { objectId: holder.objectId, ownProperties: true },
    );
    return [...result, ...internalProperties].find((part) => part.name === name)?.value;
  }

  const { result } = ask<Runtime.EvaluateReturnType>(session, 'Runtime.evaluate', {
    expression: `${inBox}.closure`,
  });
  const nearestScope = partOf(partOf(result, '[[Scopes]]'), '0');
  const { objectId } = partOf(nearestScope, variable) ?? {};
  const functionDeclaration = `function () { ${inBox}.found = this; }`;
  if (objectId) ask(session, 'Runtime.callFunctionOn', { objectId, functionDeclaration });
  return box.found;
}

/** The object or function that a closure has under a name in its nearest scope, if that can be seen. */
export function lookInto(closure: object, variable: string): unknown {
  let session: Session | undefined;
  try {
    session = new (process.getBuiltinModule('node:inspector').Session)();
    session.connect();
    return read(session, closure, variable);
  } catch {
    // Some builds of Node have no inspector. The step is then out of sight, and its verdict unknown.
    return undefined;
  } finally {
    session?.disconnect();
    Reflect.deleteProperty(globalThis, Symbol.for(HANDOVER));
  }
}
