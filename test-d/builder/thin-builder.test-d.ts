import {
  model,
  thinBuilder,
  type Builder,
  type Context,
  type ContextName,
  type Model,
  type ThinBuilder,
  type ThinEdit,
  type Writable,
} from 'writable-by';
import { fits, same, some, typeOf } from '../exact.js';
import { invoice, Invoices, user, Users, type Invoice, type User } from '../models.js';

const self = thinBuilder<Users, 'self'>();
const admin = thinBuilder<Users, 'admin'>();
const clerk = thinBuilder<Invoices, 'clerk'>();

// Setters and paths
{
  self(user).setName('Ada').set('address.city', 'Turin').setNickname('A');
  // @ts-expect-error
  self(user).setRole('admin');
  // @ts-expect-error
  self(user).setName('Ada').set('address.city', 'Turin').setRole('admin');
  // @ts-expect-error
  self(user).setName(1);
  // @ts-expect-error
  self(user).set('address.zip', '');
  // @ts-expect-error
  self(user).set('address', user.address);
  // @ts-expect-error
  self(user).set('address.city', 1);

  self(user).set(`phones.${some<number>()}.label`, '');
  // @ts-expect-error
  self(user).set(`phones.${some<number>()}.number`, '');
  self(user).set(some<'name' | 'address.city'>(), '');
  // @ts-expect-error
  self(user).set(some<'name' | 'email'>(), '');

  admin(user).setRole('admin').set('manager.manager.name', '');
  // @ts-expect-error
  admin(user).setId(1);
  // @ts-expect-error
  admin(user).set(some<string>(), '');
  // @ts-expect-error
  admin(user).set(some<any>(), '');
}

// It has nothing that needs a table, and so does not pass for a builder that has one.
{
  same<
    string & keyof ThinBuilder<Users, 'guest'>,
    'set' | 'add' | 'remove' | 'build' | 'changes'
  >();
  fits<Builder<Users, 'self'>>(Users.for('self').edit(user));
  // @ts-expect-error
  fits<Builder<Users, 'self'>>(self(user));
  fits<Builder<Users>>(Users.for('self').edit(user));
  // @ts-expect-error
  fits<Builder<Users>>(self(user));
}

// Results
{
  const full = Users.for('self').edit(user);
  const [changes, exact] = [full.changes(), full.changes({ exact: true })];
  typeOf(self(user).setName('').build()).is<User>();
  typeOf(self(user).changes()).is<typeof changes>();
  typeOf(self(user).changes({ exact: true })).is<typeof exact>();
}

// Records
{
  typeOf(self(some<User & { extra: 1 }>()).build()).is<User & { extra: 1 }>();
  typeOf(self({ ...user, billing: null }).build()).is<User>(); // strict only
  typeOf(self(some<Writable<Users, 'self'>>()).build()).is<Writable<Users, 'self'>>();
  // @ts-expect-error
  admin(some<Writable<Users, 'self'>>());
  // @ts-expect-error
  self({ name: '' });
}

// Several contexts
{
  thinBuilder<Users, ['self', 'billing']>()(user).setName('').setEmail('');
  thinBuilder<Users, 'support' | 'billing'>()(user).setEmail('');
  // @ts-expect-error
  thinBuilder<Users, 'support' | 'billing'>()(user).setName('');
  // @ts-expect-error
  thinBuilder<Users, 'self'[]>()(user).setName('');
  // @ts-expect-error
  thinBuilder<Users, any>()(user).setName('');
  // @ts-expect-error
  thinBuilder<Users, 'slef'>();
  // @ts-expect-error
  thinBuilder<Users>();
  // @ts-expect-error
  thinBuilder()(user).set('name', '');
}

// The state comes from the record's type.
{
  const draft = some<Invoice & { status: 'draft' }>();
  clerk(invoice).setNote('');
  // @ts-expect-error
  clerk(invoice).setCustomer('');
  clerk(draft).setCustomer('').set('lines.0.qty', 2).setStatus('sent');
  // @ts-expect-error
  clerk(draft).setStatus('paid');
  // @ts-expect-error
  clerk(some<Invoice & { status: 'draft' | 'sent' }>()).setCustomer('');
  // @ts-expect-error
  clerk(some<any>()).setCustomer('');
  // @ts-expect-error
  clerk(clerk(draft).setStatus('sent').build()).setCustomer('');

  const { status } = invoice;
  if (status === 'draft')
    fits<Invoice>(
      clerk({ ...invoice, status })
        .setCustomer('')
        .build(),
    );
  const view = some<Writable<Invoices, 'clerk'>>();
  if (view.status === 'draft') clerk(view).setCustomer('');
  // @ts-expect-error
  if (view.status === 'sent') clerk(view).setCustomer('');
}

// What `in` and `require` tested for one caller and record says nothing of another.
{
  const thinOf = <Of extends Model<any, any>, Name extends ContextName<Of>>(
    context: Context<Of, Name>,
  ): ThinEdit<Of, Name> => thinBuilder();
  thinOf(Invoices.for('clerk').in('draft'))(invoice).setNote('');
  // @ts-expect-error
  thinOf(Invoices.for('clerk').in('draft'))(invoice).setCustomer('');
  thinOf(Users.for('self').require('role'))(user).setName('');
  // @ts-expect-error
  thinOf(Users.for('self').require('role'))(user).setRole('admin');
}

interface Account {
  status: 'open' | 'closed';
  name: string;
  salary: number;
  tier: 'free' | 'paid' | 'staff';
  address: { city: string; zip: string };
  plan: { seats: number; label: 'a' | 'b' } | null;
  lines: { qty: number; note: string }[];
  titles: Record<string, string>;
}
declare const account: Account & { status: 'open' };

const Accounts = model<Account>().contexts(
  {
    owner: { allow: ['*'], when: { open: { to: ['closed'] } } },
    member: { values: { tier: ['free', 'paid'], plan: [null] } }, // strict only
    labeller: { values: { 'plan.label': ['a'] } },
  },
  { state: 'status' },
);

// Listed values
{
  const member = thinBuilder<typeof Accounts, 'member'>()(account);
  member.setTier('paid').set('tier', 'free').setPlan(null);
  // @ts-expect-error
  member.setTier('staff');
  // @ts-expect-error
  member.set('tier', 'staff');
}

// A guarded path is not offered, nor what is inside one, nor what would replace one.
{
  const Guarded = Accounts.guards({
    status: () => true,
    salary: () => true,
    tier: () => true,
    'address.zip': () => true,
    'plan.seats': () => true,
    'lines.*.qty': () => true,
  }).guards({ titles: () => true });
  const open = thinBuilder<typeof Accounts, 'owner'>()(account);
  const guarded = thinBuilder<typeof Guarded, 'owner'>()(account);

  guarded.setName('').set('address.city', '').set(`lines.${some<number>()}.note`, '');
  open.setSalary(1).set('salary', 1).setStatus('closed');
  // @ts-expect-error
  guarded.setSalary(1);
  // @ts-expect-error
  guarded.set('salary', 1);
  // @ts-expect-error
  guarded.setStatus('closed');

  open.setAddress(account.address).set('lines.0', account.lines[0]).setLines([]);
  // @ts-expect-error
  guarded.setAddress(account.address);
  // @ts-expect-error
  guarded.set('lines.0', account.lines[0]);
  // @ts-expect-error
  guarded.setLines([]);

  open.set(`lines.${some<number>()}.qty`, 1).set('titles.en', '');
  // @ts-expect-error
  guarded.set(`lines.${some<number>()}.qty`, 1);
  // @ts-expect-error
  guarded.set('titles.en', '');

  const member = thinBuilder<typeof Guarded, 'member'>()(account);
  thinBuilder<typeof Guarded, 'labeller'>()(account).set('plan.label', 'a');
  // @ts-expect-error
  member.setTier('paid');
  // @ts-expect-error
  member.setPlan(null);
  // @ts-expect-error
  member.set('plan', null);

  const Entry = Accounts.guards({ 'titles.en': () => true });
  const entry = thinBuilder<typeof Entry, 'owner'>()(account);
  entry.set('titles.fr', '');
  open.set(['titles', some<string>()], '');
  // @ts-expect-error
  entry.set(['titles', some<string>()], '');

  fits<ThinBuilder<typeof Accounts, 'owner', typeof account>>(open);
  // @ts-expect-error
  fits<ThinBuilder<typeof Accounts, 'owner', typeof account>>(guarded);
}

// A model that is only a type
{
  type Notes = Model<
    { text: string; title: string; pinned: boolean },
    { author: { allow: ['text', 'title'] } },
    { guarded: Record<'title', true> }
  >;
  const note = thinBuilder<Notes, 'author'>()({ text: '', title: '', pinned: false });
  note.setText('');
  // @ts-expect-error
  note.setTitle('');
  // @ts-expect-error
  note.setPinned(true);
}

// Neither the function nor its builder passes for a stronger one.
{
  fits<ThinEdit<Users, 'self'>>(self);
  // @ts-expect-error
  fits<ThinEdit<Users, 'admin'>>(self);
  fits<ThinBuilder<Users, 'self'>>(self(user).setName(''));
  // @ts-expect-error
  fits<ThinBuilder<Users, 'admin'>>(self(user));

  type Narrow = Model<User, { self: { allow: ['address.city'] } }>;
  type Wide = Model<User, { self: { allow: ['address.city', 'address.zip'] } }>;
  fits<ThinBuilder<Wide, 'self'>>(thinBuilder<Wide, 'self'>()(user));
  // @ts-expect-error
  fits<ThinBuilder<Wide, 'self'>>(thinBuilder<Narrow, 'self'>()(user));
}

// Generic code can start and finish a builder, and cannot write.
{
  function copied<Of extends Model<any, any>, Name extends ContextName<Of>>(
    edit: ThinEdit<Of, Name>,
    rows: Writable<Of, Name>[],
  ): Writable<Of, Name>[] {
    return rows.map(edit).map((builder) => builder.build());
  }
  function kept<Name extends ContextName<Users>>(builder: ThinBuilder<Users, Name>) {
    return builder;
  }
  kept(self(user)).setName('');
  // @ts-expect-error
  kept(self(user)).setEmail('');

  function renamed<Name extends 'self' | 'guest'>(edit: ThinEdit<Users, Name>): User {
    // @ts-expect-error
    edit(user).set('name', '');
    return edit(user).build();
  }
}
