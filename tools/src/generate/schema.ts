import { createGenerator } from 'ts-json-schema-generator';
import { repositoryPath } from '../repository.js';

/** Derives the JSON form's schema from the model's types. */
export function jsonSchema(): string {
  const generator = createGenerator({
    path: repositoryPath('packages/core/src/model/*.ts'),
    tsconfig: repositoryPath('packages/core/tsconfig.json'),
    skipTypeCheck: true,
    functions: 'hide',
  });
  const schema = generator.createSchema('Site');
  const object = (properties: Record<string, unknown>): object => ({
    type: 'object',
    properties,
    required: Object.keys(properties),
    additionalProperties: false,
  });
  return `${JSON.stringify(
    {
      $schema: schema.$schema,
      title: 'The Listport JSON form, version 2',
      type: 'object',
      required: ['format', 'version', 'site'],
      properties: {
        format: { enum: ['listport', 'listport-folder'] },
        version: { enum: [1, 2] },
        site: { $ref: '#/definitions/Site' },
        contents: {
          description: 'The bytes of each file by its ref, as pieces of base64.',
          type: 'object',
          additionalProperties: { type: 'array', items: { type: 'string' } },
        },
      },
      // The two types that stream in the model are plain data in the form.
      definitions: {
        ...schema.definitions,
        ...generator.createSchema('Item').definitions,
        Content: object({ size: { type: 'integer', minimum: 0 }, ref: { type: 'string' } }),
        Items: { type: 'array', items: { $ref: '#/definitions/Item' } },
      },
    },
    undefined,
    2,
  )}\n`;
}
