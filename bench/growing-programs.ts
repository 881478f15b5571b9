// Programs whose compile cost should grow in step with their size.

const listOf = (length: number, make: (index: number) => string): string[] =>
  Array.from({ length }, (_, index) => make(index));

const header = `import { model, type Grants, type Writers } from 'writable-by';`;

/** Each member has a tag, a shared id and two fields of its own. The table names one of each. */
export const unionTable = (members: number): string => `${header}
  type Event = ${listOf(members, (at) => `{ id: string; kind: 'k${at}'; text${at}: string; count${at}: number }`).join(' | ')};
  const Table = model<Event>().contexts({
    user: { allow: ['kind', ${listOf(members, (at) => `'text${at}'`).join()}] },
    admin: { allow: ['*'], deny: ['id'] },
  }, { fields: ['kind', ${listOf(members, (at) => `'text${at}', 'count${at}'`).join()}] });`;

export const unionCreate = (members: number): string => `${unionTable(members)}
  const admin = Table.for('admin');
  admin.create({ id: '' }).setKind('k1').setText1('').set('count1', 1).build();
  admin.create({ id: '', kind: 'k2' }).merge({ text2: '' }).accept({ count2: 2 }).build();
  declare const event: Event;
  admin.create(event).build();
  admin.create({ id: '' }).accept(event).build();`;

/** Each link allows a field, and denies one that no link allows. */
const chain = (links: number): string => `${header}
  const Table = model<{ ${listOf(links, (at) => `open${at}: string; shut${at}: string`).join('; ')} }>().contexts({
    ${listOf(links, (at) => `c${at}: { extends: [${at ? `'c${at - 1}'` : ''}], allow: ['open${at}'], deny: ['shut${at}'] }`).join()}
  });`;

const keysOf = (type: string): string =>
  `export const read = (all: ${type}, key: keyof typeof all) => all[key];`;

export const chainPin = (links: number): string => `${chain(links)}
  ${keysOf('Grants<typeof Table>')}`;

export const chainWriters = (links: number): string => `${chain(links)}
  ${keysOf('Writers<typeof Table>')}`;

export const wideWriters = (fields: number): string => `${header}
  const Table = model<{ ${listOf(fields, (at) => `field${at}: string`).join('; ')} }>().contexts({
    user: { allow: [${listOf(fields / 3, (at) => `'field${at}'`).join()}] },
    editor: { extends: ['user'], allow: [${listOf(fields / 3, (at) => `'field${at * 2}'`).join()}], deny: ['field1'] },
    admin: { allow: ['*'], deny: [${listOf(fields / 10, (at) => `'field${at * 10}'`).join()}] },
  });
  ${keysOf('Writers<typeof Table>')}`;

/** Each program, with the smaller of the two sizes at which it is measured. */
export const growingPrograms: [name: string, size: number, programOf: (size: number) => string][] =
  [
    ['union members, the table', 10, unionTable],
    ['union members, create', 10, unionCreate],
    ['links with a deny, Grants', 5, chainPin],
    ['links with a deny, Writers', 5, chainWriters],
    ['fields, Writers', 30, wideWriters],
  ];
