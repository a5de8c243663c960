// The other ways that the recipes name in a line, without an example.
import { Client } from '@modelcontextprotocol/sdk/client/index.js';
import { InMemoryTransport } from '@modelcontextprotocol/sdk/inMemory.js';
import { McpServer } from '@modelcontextprotocol/sdk/server/mcp.js';
import { strip } from '@plainspec/core';
import { toJsonSchema } from '@plainspec/json-schema';
import { toZod } from '@plainspec/zod';
import Fastify from 'fastify';
import { expect, onTestFinished, test } from 'vitest';

const Forecast = strip({ city$: 'string', 'days?': 'integer(1..7) default 3' });

test("Fastify's own Ajv and serializer take a draft-07 export", async () => {
  const schema = toJsonSchema(Forecast, { target: 'draft-07' });
  const app = Fastify();
  app.post('/', { schema: { body: schema, response: { 200: schema } } }, async ({ body }) => body);
  const post = (body) => app.inject({ method: 'POST', url: '/', body });

  expect((await post({ city: 'Bath' })).json()).toEqual({ city: 'Bath', days: 3 });
  expect((await post({ city: 'Bath', days: 30 })).statusCode).toBe(400);
});

test('the MCP SDK 1 lists and checks a tool from toZod', async () => {
  const server = new McpServer({ name: 'weather', version: '1.0.0' });
  server.registerTool('forecast', { inputSchema: toZod(Forecast) }, ({ city, days }) => ({
    content: [{ type: 'text', text: `${city} ${days}` }],
  }));
  const client = new Client({ name: 'test', version: '1.0.0' });
  const [near, far] = InMemoryTransport.createLinkedPair();
  await Promise.all([server.connect(far), client.connect(near)]);
  onTestFinished(() => client.close());
  const call = (input) => client.callTool({ name: 'forecast', arguments: input });

  expect((await client.listTools()).tools[0].inputSchema.required).toEqual(['city']);
  expect((await call({ city: 'Bath' })).content).toEqual([{ type: 'text', text: 'Bath 3' }]);
  expect((await call({ city: 'Bath', days: 30 })).isError).toBe(true);
});
