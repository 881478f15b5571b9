import {
  model,
  restrict,
  thinBuilder,
  type Context,
  type ContextName,
  type Grants,
  type WritableKeys,
} from 'writable-by';
import { fits, same, some } from '../exact.js';

interface Page {
  status: 'draft' | 'live';
  title: string;
  tags: string[];
  seo: { text: string };
}
declare const page: Page;

const table = {
  named: { allow: ['title', 'tags.*', 'seo.*'] },
  all: { allow: ['*'] },
  heir: { extends: ['all'] },
  stripped: { extends: ['all'], deny: ['*'] },
  inside: { allow: ['*.text'] },
  adding: { append: ['*'] },
  limited: { values: { '*': ['a'] } },
  drafter: { when: { draft: { allow: ['*'] } } },
} as const;
const Bare = model<Page>().contexts(table, { state: 'status' });
const Listed = model<Page>().contexts(table, { state: 'status', fields: ['title', 'seo'] });
type Name = ContextName<typeof Bare>;

// Without `fields`, a `*` at the top level takes no body.
Listed.for('all').edit(page);
Listed.for('all').create(page);
Listed.for('all').check(page);
// @ts-expect-error
Bare.for('all').edit(page);
// @ts-expect-error
Bare.for('all').create(page);
// @ts-expect-error
Bare.for('all').check(some<any>());

const schema = {
  '~standard': { version: 1, vendor: '', validate: () => ({ value: page }) },
} as const;
restrict(schema, Listed.for('all'));
restrict(schema, Bare.for('named'));
// @ts-expect-error
restrict(schema, Bare.for('all'));
const restrictAs = <Held extends Name>(name: Held): unknown => restrict(schema, Bare.for(name));

// It counts in any rule that grants, inherited, and in any state.
Bare.for('named').edit(page);
Bare.for('stripped').edit(page);
Listed.for(some<Name>()).edit(page);
// @ts-expect-error
Bare.for('heir').edit(page);
// @ts-expect-error
Bare.for('inside').edit(page);
// @ts-expect-error
Bare.for('adding').edit(page);
// @ts-expect-error
Bare.for('limited').edit(page);
// @ts-expect-error
Bare.for('drafter').in('live').edit(page);

// So it does where it is the only rule of the table.
{
  const pages = model<Page>();
  const Named = pages.contexts({ a: { values: { title: ['a'] } } });
  const Limited = pages.contexts({ a: { values: { '*': ['a'] } } });
  const Drafting = pages.contexts({ a: table.drafter }, { state: 'status' });
  Named.for('a').edit(page);
  // @ts-expect-error
  Limited.for('a').edit(page);
  // @ts-expect-error
  Drafting.for('a').edit(page);
}

// And in any context that the selector may include.
Bare.for(['named', 'stripped']).edit(page);
Bare.for(some<'named'[]>()).edit(page);
Bare.for('all').as('named').edit(page);
Bare.for('named').require('title').edit(page);
// @ts-expect-error
Bare.for(['named', 'all']).edit(page);
// @ts-expect-error
Bare.for(some<'named' | 'all'>()).edit(page);
// @ts-expect-error
Bare.for(some<Name[]>()).edit(page);
// @ts-expect-error
Bare.for(some<any>()).edit(page);
// @ts-expect-error
Bare.for('all').require('title').edit(page);
// @ts-expect-error
(page.title ? Bare.for('named') : Bare.for('all')).edit(page);

// Views, `can`, the thin builder and pins need no `fields`.
Bare.for('all').view(page).title = '';
Bare.for('all').can('title');
thinBuilder<typeof Bare, 'all'>()(page).setTitle('');
fits<keyof Grants<typeof Bare>>('all writes title');
fits<Context<typeof Bare, Name>>(Bare.for('named'));

// A generic name is left to the runtime.
const editAs = <Held extends Name>(name: Held): unknown => Bare.for(name).edit(page);

// Only a model with an index signature may leave its fields open.
{
  const rules = { user: { allow: ['*'], deny: ['role'] } } as const;
  const bags = model<{ [key: string]: string; role: string }>();
  const Open = bags.contexts(rules, { fields: ['*'] });
  Open.for('user').edit({ role: '' }).set('color', '');
  // @ts-expect-error
  Open.for('user').edit({ role: '' }).set('role', '');
  // @ts-expect-error
  bags.contexts(rules).for('user').edit({ role: '' });
  const Closed = bags.contexts(rules, { fields: ['color'] });
  same<WritableKeys<typeof Closed, 'user'>, 'color'>();
  // @ts-expect-error
  model<{ role: string }>().contexts(rules, { fields: ['*'] });
  // @ts-expect-error
  model<{ role: string }>().contexts(rules, { fields: { '*': true } });
}
