import { abilitiesOf, model, reportOf, type ContextName, type Writable } from 'writable-by';
import { fits, same, some, typeOf } from '../../../test-d/exact.js';
import { Tickets, type Ticket } from '../help-desk.js';

const ticket = some<Ticket>();
const abilities = abilitiesOf(Tickets.for('customer'), ticket);

same<
  keyof typeof abilities,
  keyof Ticket | 'comments.*' | `comments.*.${keyof Ticket['comments'][0]}`
>();
typeOf(abilities.subject.write).is<boolean>();
typeOf(abilities['comments.*.body'].write).is<boolean>();
typeOf(abilities.status.values).is<Ticket['status'][] | undefined>();
// @ts-expect-error
abilities.subjct;

// Any way to hold a context will do, and so will a view.
abilitiesOf(Tickets.for(some<ContextName<typeof Tickets>>()), ticket);
abilitiesOf(Tickets.for(['customer', 'agent']), ticket);
abilitiesOf(Tickets.for('agent').in('open').require('subject'), ticket);
abilitiesOf(Tickets.for('agent'), some<Writable<typeof Tickets, 'agent'>>());
// @ts-expect-error
abilitiesOf(Tickets.for('agent'), { id: 't1' });
// @ts-expect-error
abilitiesOf(Tickets, ticket);

interface User {
  name: string;
  nick?: string;
  bio?: string;
  motto?: string;
  members: { role: 'agent' | 'owner' }[];
  save(): void;
}
const Users = model<User>().contexts({
  self: { allow: ['*', 'nick'] },
  admin: { values: { 'members.*.role': ['agent'] } },
});
const ofUser = abilitiesOf(Users.for('self'), some<User>());

// An optional field has an entry for certain only if the table names it. A method has none.
same<keyof typeof ofUser, Exclude<keyof User, 'save'> | 'members.*.role'>();
fits<object>(ofUser.nick);
fits<typeof ofUser.bio>(undefined);
// @ts-expect-error
fits<typeof ofUser.nick>(undefined);
typeOf(ofUser['members.*.role'].values).is<('agent' | 'owner')[] | undefined>();

const Guarded = Users.guards({ 'members.*': () => true });
fits<object>(abilitiesOf(Guarded.for('self'), some<User>())['members.*']);
// @ts-expect-error
ofUser['members.*'];

const Listed = model<User>().contexts({ self: { allow: ['*'] } }, { fields: ['name', 'bio'] });
fits<object>(abilitiesOf(Listed.for('self'), some<User>()).bio);

type Shape = { kind: 'circle'; radius: number } | { kind: 'square'; side: number };
const Shapes = model<Shape>().contexts({ user: { allow: ['*'] } });
const ofShape = abilitiesOf(Shapes.for('user'), some<Shape>());
fits<object>(ofShape.kind);
fits<typeof ofShape.radius>(undefined);

typeOf(reportOf(Tickets)).is<string>();
// @ts-expect-error
reportOf(Tickets.for('agent'));

// The model is no context, and the parameters do not say that it may be.
type Arguments = Parameters<typeof abilitiesOf<typeof Tickets>>;
some<Arguments[0]>().can('subject');
abilitiesOf(...some<Arguments>());
// @ts-expect-error
abilitiesOf(Tickets, ticket);

// A field beside a protected one has an entry if the record has it.
type Book = { publisher: { name: string; verified: boolean } | null };
const Books = model<Book>().contexts({
  editor: { allow: ['publisher'], deny: ['publisher.verified'] },
});
const ofBook = abilitiesOf(Books.for('editor'), some<Book>());
typeOf(ofBook['publisher.name']?.write).is<boolean | undefined>();
// @ts-expect-error
ofBook['publisher.nmae'];
