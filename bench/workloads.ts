// Programs whose compile cost is measured. The tests hold some of them to budgets.

interface Size {
  models?: number;
  scalars?: number;
  contexts?: number;
}

interface Plan {
  name: string;
  fields: string[];
  city: string;
  one: string;
  many: string;
  /** The scalar fields that each context allows. */
  allowed: string[][];
}

const range = (length: number): number[] => Array.from({ length }, (_, index) => index);
const quote = (paths: string[]): string[] => paths.map((path) => `'${path}'`);
const scalar = (index: number): string => (index % 2 === 0 ? 'string' : 'number');

/** A model has its scalar fields and six more: an id, a date, a list, an address and two relations. */
function describeModels({ models = 100, scalars = 16, contexts = 5 }: Size): Plan[] {
  return range(models).map((index) => {
    const fields = range(scalars).map((field) => `field${index}_${field}`);
    return {
      name: `Model${index}`,
      fields,
      city: `city${index}`,
      one: `Model${(index + 1) % models}`,
      many: `Model${(index + 7) % models}`,
      // With the defaults, the contexts allow 2, 5, 8, 11 and 14 of the scalar fields.
      allowed: range(contexts).map((context) =>
        fields.slice(0, 2 + Math.floor((context * (scalars - 1)) / contexts)),
      ),
    };
  });
}

function declare({ name, fields, city, one, many }: Plan): string {
  return `export interface ${name} {
    id: string; ${fields.map((field, index) => `${field}: ${scalar(index)};`).join(' ')}
    at: Date; tags: string[]; address: { ${city}: string; zip: string; geo: { lat: number } };
    one?: ${one}; many: ${many}[];
  }`;
}

const pathsOf = (model: Plan, context: number): string[] =>
  quote([...model.allowed[context], `address.${model.city}`]);

function tableOf(model: Plan): string {
  const rules = model.allowed.map(
    (_, context) => `c${context}: { allow: [${pathsOf(model, context).join()}] }`,
  );
  return `const Table${model.name} = model<${model.name}>().contexts({ ${rules.join()} });`;
}

function program(header: string, size: Size, linesOf: (model: Plan) => string[]): string {
  return [
    header,
    ...describeModels(size).flatMap((model) => [declare(model), ...linesOf(model)]),
  ].join('\n');
}

const useViews = (model: Plan, viewOf: (context: number) => string): string[] =>
  model.allowed.map(
    (_, context) => `export function use${model.name}_${context}(view: ${viewOf(context)}) {
      view.${model.fields[0]} = 'x'; view.address.${model.city} = view.id; return view.tags.length;
    }`,
  );

const ourHeader = `import { model, type Writable } from 'writable-by';`;

export const views = (size: Size = {}): string =>
  program(ourHeader, size, (model) => [
    tableOf(model),
    ...useViews(model, (context) => `Writable<typeof Table${model.name}, 'c${context}'>`),
  ]);

/** Tables as applications write them: a chain of `extends`, wildcards, denies and `immutable`. */
export const layeredViews = (size: Size = {}): string =>
  program(ourHeader, size, (model) => {
    const { name, fields, city } = model;
    return [
      `const Table${name} = model<${name}>().contexts({
        c0: { allow: [${pathsOf(model, 0).join()}] },
        c1: { extends: ['c0'], allow: ['${fields[2]}', 'many.*.tags', 'address'], deny: ['address.geo'] },
        c2: { extends: ['c1'], allow: ['${fields[3]}', '${fields[4]}', 'tags'] },
        c3: { allow: ['*'], deny: ['${fields[5]}', '${fields[6]}', 'address.zip', 'one'] },
        c4: { extends: ['c2', 'c3'], allow: ['address.${city}', '${fields[5]}'] },
      }, { immutable: ['id', 'at'] });`,
      ...useViews(model, (context) => `Writable<typeof Table${name}, 'c${context}'>`),
    ];
  });

/** Each scalar field is private, behind a getter and a setter that returns `this`. */
export const classViews = (size: Size = {}): string =>
  program(ourHeader, size, ({ name, fields, allowed }) => {
    const members = fields.map(
      (field, index) => `private ${field}: ${scalar(index)};
      getF${field.slice(1)}(): ${scalar(index)}; setF${field.slice(1)}(value: ${scalar(index)}): this;`,
    );
    const rules = allowed.map((open, context) => `c${context}: { allow: [${quote(open).join()}] }`);
    return [
      `export declare class Class${name} { readonly id: string; ${members.join(' ')} }`,
      `const Table${name} = model<Class${name}>().contexts({ ${rules.join()} });`,
      ...allowed.map(
        (
          _,
          context,
        ) => `export const use${name}_${context} = (view: Writable<typeof Table${name}, 'c${context}'>) =>
        view.setF${fields[0].slice(1)}(view.id).getF${fields[1].slice(1)}();`,
      ),
    ];
  });

/** Each state adds another field to each context, and a transition. */
function stateTableOf(model: Plan, states: number): string[] {
  const { name, fields } = model;
  const when = range(states).map(
    (state) => `s${state}: { allow: ['${fields[15 - state]}'], to: ['s${(state + 1) % states}'] }`,
  );
  const rules = model.allowed.map(
    (_, context) =>
      `c${context}: { allow: [${pathsOf(model, context).join()}], when: { ${when.join()} } }`,
  );
  return [
    `export interface ${name} { status: ${quote(range(states).map((state) => `s${state}`)).join(' | ')} }`,
    `const Table${name} = model<${name}>().contexts({ ${rules.join()} }, { state: 'status' });`,
  ];
}

/** Each view is narrowed once. */
export const stateViews = (states = 5): string =>
  program(ourHeader, {}, (model) => {
    const { name, fields, city } = model;
    return [
      ...stateTableOf(model, states),
      ...model.allowed.map(
        (
          _,
          context,
        ) => `export function use${name}_${context}(view: Writable<typeof Table${name}, 'c${context}'>) {
          view.${fields[0]} = 'x'; view.address.${city} = view.id;
          if (view.status === 's0') view.${fields[15]} = view.tags.length;
        }`,
      ),
    ];
  });

export const oneStateViews = (): string => stateViews(1);

/** Each context edits a record in an unknown state, and one in a known state, which it moves on. */
export const stateBuilders = (): string =>
  program(ourHeader, {}, (model) => {
    const { name, fields, city } = model;
    return [
      ...stateTableOf(model, 5),
      ...model.allowed.map(
        (_, context) => `export function edit${name}_${context}(row: ${name}) {
          const context = Table${name}.for('c${context}');
          context.edit(row).setF${fields[0].slice(1)}('x').set('address.${city}', 'x').build();
          return context.in('s0').edit(row).setF${fields[15].slice(1)}(1).setStatus('s1').build();
        }`,
      ),
    ];
  });

export const typeFestViews = (size: Size = {}): string =>
  program(
    `import type { OmitDeep, Paths, PickDeep, ReadonlyDeep } from 'type-fest';
    type View<Data, Open extends Paths<Data>> = PickDeep<Data, Open> & ReadonlyDeep<OmitDeep<Data, Open>>;`,
    size,
    (model) =>
      useViews(model, (context) => `View<${model.name}, ${pathsOf(model, context).join(' | ')}>`),
  );

export const handWrittenViews = (size: Size = {}): string =>
  program('', size, (model) => {
    const viewOf = (name: string, open: string[], city: string): string => `interface ${name} {
      readonly id: string; readonly at: Date; readonly tags: readonly string[];
      ${model.fields.map((field, index) => `${open.includes(field) ? '' : 'readonly'} ${field}: ${scalar(index)};`).join(' ')}
      readonly address: { ${city} ${model.city}: string; readonly zip: string; readonly geo: { readonly lat: number } };
      readonly one?: Locked${model.one}; readonly many: readonly Locked${model.many}[];
    }`;
    return [
      viewOf(`Locked${model.name}`, [], 'readonly'),
      ...model.allowed.map((open, context) => viewOf(`${model.name}_${context}`, open, '')),
      ...useViews(model, (context) => `${model.name}_${context}`),
    ];
  });

const edits =
  (writesOf: (model: Plan) => string) =>
  (size: Size = {}): string =>
    program(ourHeader, size, (model) => [
      tableOf(model),
      ...model.allowed.map(
        (_, context) => `export const edit${model.name}_${context} = (row: ${model.name}) =>
        Table${model.name}.for('c${context}').edit(row)${writesOf(model)}.build();`,
      ),
    ]);

export const builders = edits(
  ({ fields, city }) => `.setF${fields[0].slice(1)}('x').set('address.${city}', 'x')`,
);

export const merges = edits(
  ({ fields, city }) => `.merge({ ${fields[0]}: 'x', address: { ${city}: 'x' } })`,
);

/** Assigning the data to a view makes the compiler follow the relations round the whole ring. */
export const circular = (size: Size = { models: 20 }): string =>
  program(ourHeader, size, (model) => [
    tableOf(model),
    `export const view${model.name} = (row: ${model.name}): Writable<typeof Table${model.name}, 'c0'> => row;`,
  ]);

/** One table, with one misspelled path that runs through relations. */
export const typo = (size: Size = {}): string =>
  `${program(ourHeader, size, () => [])}
  model<Model0>().contexts({ user: { allow: ['id', 'one.one.one.adress.zip'] } });`;

export const setterChain = (length: number): string =>
  `${ourHeader}
  const builder = model<{ a: number; b: number }>().contexts({ user: { allow: ['a', 'b'] } }).for('user').edit({ a: 0, b: 0 });
  export const chained: typeof builder = builder${range(length)
    .map((index) => `.set${index % 2 ? 'A' : 'B'}(${index})`)
    .join('')};`;

export const extendsChain = (length: number): string =>
  `${ourHeader}
  const Table = model<{ ${range(length)
    .map((index) => `f${index}: number`)
    .join()} }>().contexts({
    ${range(length)
      .map(
        (index) =>
          `c${index}: { allow: ['f${index}'], extends: [${index ? `'c${index - 1}'` : ''}] }`,
      )
      .join()}
  });
  export const use = (view: Writable<typeof Table, 'c${length - 1}'>) => (view.f0 = 1);`;

/** Compile it with `checkingDeclarations`. */
export const unusedImport = `import 'writable-by';`;
export const checkingDeclarations = { skipLibCheck: false, skipDefaultLibCheck: true };

/** The guide's help desk, with other field names in each copy so that no work is shared. */
function helpDesk(index: number): string {
  const [Ticket, subject] = [`Ticket${index}`, `subject${index}`];
  return `export interface ${Ticket} {
    id: string; ownerId: string; status: 'open' | 'solved' | 'closed'; ${subject}: string;
    priority: 'low' | 'normal' | 'urgent'; resolution: string | null;
    comments: { id: string; authorId: string; body: string }[];
  }
  export const ${Ticket}s = model<${Ticket}, Login>().contexts({
    customer: { allow: ['comments.*.body'], append: ['comments'] },
    owner: { when: { open: { allow: ['${subject}'], values: { priority: ['low', 'normal'] } } } },
    agent: {
      extends: ['customer'],
      allow: ['${subject}', 'priority', 'resolution'],
      when: { open: { to: ['solved'] }, solved: { to: ['open', 'closed'] }, closed: { to: ['open'] } },
    },
  }, {
    state: 'status', frozen: { closed: ['*'] }, keys: { comments: 'id' },
    defaults: { 'comments.*': (login: Login) => ({ id: '', authorId: login.id, body: '' }) },
  }).guards({
    'comments.*': ({ before, actor }) => !before || before.authorId === actor.id,
    status: ({ after, result }) => after !== 'solved' || !!result.resolution || 'Say how',
  });`;
}

const helpDesks = (useOf: (Ticket: string) => string) => (): string =>
  [
    `import { model, type Builder, type Context, type ContextName, type Grants } from 'writable-by';
    export interface Login { id: string; role: 'customer' | 'agent' }`,
    ...range(10).flatMap((index) => [helpDesk(index), useOf(`Ticket${index}`)]),
  ].join('\n');

export const deskTables = helpDesks(() => '');

export const deskContexts = helpDesks(
  (Ticket) => `export function contextFor${Ticket}(login: Login, ownerId: string):
    Context<typeof ${Ticket}s, readonly ContextName<typeof ${Ticket}s>[]> {
    return ${Ticket}s.for(login.id === ownerId ? [login.role, 'owner'] : [login.role]);
  }`,
);

/** Each desk makes one builder, and gives it to a store that takes the type. */
const deskStores = (parameters: string): (() => string) =>
  helpDesks(
    (
      Ticket,
    ) => `const save${Ticket} = (edit: Builder<typeof ${Ticket}s${parameters}>) => edit.build();
    export const update${Ticket} = (row: ${Ticket}, login: Login, body: unknown) =>
      save${Ticket}(${Ticket}s.for(login.role).edit(row, login).accept(body));`,
  );

export const deskStoresOfAnyName = deskStores(', any');
export const deskStoresWithoutName = deskStores('');

/** A pin has the compiler work out each sentence, as listing the keys does. */
const pinOf = (model: string): string =>
  `export const keysOf${model} = (pin: Grants<typeof ${model}>, key: keyof typeof pin): true => pin[key];`;

export const deskPins = helpDesks((Ticket) => pinOf(`${Ticket}s`));

const pinHeader = `import { model, type Grants } from 'writable-by';`;

/** One table on a model among 80 related entities, with rules that reach through the relations. */
export const relatedPin = (): string =>
  `${program(pinHeader, { models: 80 }, () => [])}
  const Table = model<Model0>().contexts({
    user: { allow: ['tags', 'one.one.address.zip', 'many.*.many.*.tags'], resize: ['many'] },
    admin: { allow: ['*'], deny: ['one.one.id', 'many.*.address.geo', 'many.*.many.*.id'] },
  }, { immutable: ['id'] });
  ${pinOf('Table')}`;

/** Ten contexts in eight states, over 40 fields. Each context extends the one before it. */
export function widePin(): string {
  const field = (index: number): string => `'field${index % 40}'`;
  const rules = range(10).map((context) => {
    const when = range(8).map(
      (state) =>
        `s${state}: { allow: [${field(context + 5 * state)}], deny: [${field(3 * state)}], to: ['s${(state + context) % 8}'] }`,
    );
    const own = range(3).map((index) => field(3 * context + index));
    return `c${context}: { extends: [${context ? `'c${context - 1}'` : ''}], allow: [${own.join()}], when: { ${when.join()} } }`;
  });
  return `${pinHeader}
  interface Wide { status: ${quote(range(8).map((state) => `s${state}`)).join(' | ')}; ${range(40)
    .map((index) => `field${index}: ${scalar(index)};`)
    .join(' ')} }
  const Table = model<Wide>().contexts({ ${rules.join()} }, { state: 'status' });
  ${pinOf('Table')}`;
}
