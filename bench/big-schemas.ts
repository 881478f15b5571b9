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

const holding = (imports: string, type: string, use: string): string =>
  `${assigned(`${imports}\ninterface Data { title: string; held: ${type} }`)}
  export const use = (data: Data) => { const { held } = author(data); return ${use}; };`;

/** Programs whose model has one locked field of a large type, which they read. */
export const foreignTypes = {
  element: holding(
    '',
    'HTMLElement',
    `held.querySelector<HTMLInputElement>('.a')?.value ?? held.id`,
  ),
  reactRef: holding(
    `import type { RefObject } from 'react';`,
    'RefObject<HTMLInputElement | null>',
    'held.current?.getBoundingClientRect().width',
  ),
  immutableMap: holding(
    `import type { Map } from 'immutable';`,
    'Map<string, { count: number }>',
    `held.set('a', { count: 1 }).map((item) => item.count).toList().size`,
  ),
  mesh: holding(
    `import type { Mesh } from 'three';`,
    'Mesh',
    `held.position.x + (held.getObjectByName('a')?.id ?? 0)`,
  ),
  subject: holding(
    `import type { BehaviorSubject } from 'rxjs';`,
    'BehaviorSubject<{ count: number }>',
    'held.asObservable().subscribe(() => held.getValue().count)',
  ),
  stream: holding(
    `import type { Socket } from 'node:net';`,
    'Socket',
    'held.isPaused() || held.destroyed',
  ),
  queryClient: holding(
    `import type { QueryClient } from '@tanstack/query-core';`,
    'QueryClient',
    `held.getQueryData<number>(['a']) ?? held.isFetching()`,
  ),
};

/** The compiler options that those programs need. */
export const withPlatformTypes = { lib: ['es2022', 'dom', 'dom.iterable'], types: ['node'] };
