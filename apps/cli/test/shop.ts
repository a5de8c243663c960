export const ref = (name: string) => ({ $ref: `#/components/schemas/${name}` });

export const body = (schema: object) => ({ content: { 'application/json': { schema } } });

export const object = (properties: object, required = Object.keys(properties)) => ({
  type: 'object',
  properties,
  required,
});

/** A small API. Each call gives a copy that a test may edit. */
export const shop = () => ({
  openapi: '3.0.3',
  info: { title: 'Shop', version: '1' },
  paths: {
    '/orders': {
      post: {
        operationId: 'orders/create',
        parameters: [{ name: 'X-Key', in: 'header', required: true, schema: { enum: ['k'] } }],
        requestBody: body(ref('Order')),
        responses: {
          201: body(ref('Order')),
          '4XX': body({ enum: ['refused'] }),
          default: body({ enum: ['failed'] }),
        },
      },
      get: {
        operationId: 'listOrders',
        parameters: [
          { name: 'limit', in: 'query', schema: { type: 'integer', maximum: 100 } },
          { name: 'tag', in: 'query', schema: { type: 'array', items: { type: 'string' } } },
        ],
        responses: { 200: body({ type: 'array', items: ref('Order') }) },
      },
    },
    '/orders/{id}': {
      parameters: [{ name: 'id', in: 'path', required: true, schema: { enum: ['A-1', 'A-2'] } }],
      put: { requestBody: body(ref('Order')), responses: { 204: { description: 'Saved' } } },
    },
  },
  components: {
    schemas: {
      Order: object({
        id: { type: 'string', readOnly: true },
        pin: { type: 'string', writeOnly: true },
        line: ref('Line'),
      }),
      Line: object({ qty: { type: 'integer', minimum: 1, maximum: 99 } }),
    },
  },
});
