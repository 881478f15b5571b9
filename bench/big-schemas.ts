// Models whose relations lead far. Each text declares a type `Data` with a `title`.
import { root } from '../scripts/compile.js';

/** The folder whose packages they import. */
export const librariesFolder = `${root}test/libraries`;

/** `Type0` to `Type79`, each related to others. */
const ring = (declare: (name: string, related: (steps: number) => string) => string): string =>
  Array.from({ length: 80 }, (_, index) =>
    declare(`Type${index}`, (steps) => `Type${(index + steps) % 80}`),
  ).join('\n') + '\ntype Data = Type0;';

export const bigSchemas = {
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

const program = (schema: string, viewOf: (context: string) => string): string =>
  [
    `import { model, type Writable } from 'writable-by';`,
    schema,
    `const Table = model<Data>().contexts({ author: { allow: ['title'] }, reader: {} });`,
    ...['author', 'reader'].map(
      (name) =>
        `export const ${name} = (data: Data): Writable<typeof Table, '${name}'> => ${viewOf(name)};`,
    ),
  ].join('\n');

export const assigned = (schema: string): string => program(schema, () => 'data');

export const viewed = (schema: string): string =>
  program(schema, (name) => `Table.for('${name}').view(data)`);
