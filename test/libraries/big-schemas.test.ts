// Assigning data to its view must not follow relations through a whole schema.
import { expect, test } from 'vitest';
import { circular } from '../../bench/workloads.js';
import { compile, versions } from '../../scripts/compile.js';

/** `Type0` to `Type79`, each related to others. */
const ring = (declare: (name: string, related: (steps: number) => string) => string) =>
  Array.from({ length: 80 }, (_, index) =>
    declare(`Type${index}`, (steps) => `Type${(index + steps) % 80}`),
  ).join('\n') + '\ntype Data = Type0;';

const schemas = {
  classes: ring(
    (name, related) => `declare class ${name} {
      title: string; one: ${related(1)}; many: ${related(7)}[]; lazy: Promise<${related(11)}>;
      private hidden: ${related(3)}; getHidden(): ${related(3)};
      setTitle(title: string): this; save(): Promise<this>;
    }`,
  ),
  sequelize: `import type { Model as Row } from 'sequelize';
    ${ring((name, related) => `interface ${name} extends Row { title: string; one?: ${related(1)}; many?: ${related(7)}[] }`)}`,
  mikro: `import type { Collection, Ref } from '@mikro-orm/core';
    ${ring((name, related) => `interface ${name} { id: number; title: string; one: Ref<${related(1)}>; many: Collection<${related(7)}> }`)}`,
  mongoose: `import type { HydratedDocument } from 'mongoose';
    type Data = HydratedDocument<{ title: string; role: string }>;`,
  person: `import type { Person } from 'schema-dts';
    interface Data { title: string; author: Person }`,
};

const files = Object.fromEntries(
  Object.entries(schemas).map(([name, schema]) => [
    `${name}.ts`,
    `import type { Model, Writable } from 'writable-by';
    ${schema}
    type Table = Model<Data, { author: { allow: ['title'] }; reader: {} }>;
    export const author = (data: Data): Writable<Table, 'author'> => data;
    export const reader = (data: Data): Writable<Table, 'reader'> => data;`,
  ]),
);

test.each(versions)('data is assignable to its view on %s', (version) => {
  const all = { ...files, 'interfaces.ts': circular({ models: 80 }) };
  expect(compile(version, all, {}, import.meta.dirname).errors).toEqual([]);
});
