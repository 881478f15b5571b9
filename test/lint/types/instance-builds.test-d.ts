// `build()` over a class instance, and the thin builder over one.
import { model, thinBuilder, type Builder, type Sealed } from 'writable-by';
import { Member, Owner, some, type Row } from './models.js';

const table = { self: { allow: ['name'] } } as const;
const Members = model<Member>().contexts(table);
const self = Members.for('self');

// A class with methods or private members.
async function withMethods(member: Member, either: Member | Owner) {
  // reported: build
  self.edit(member).setName('').build();
  self.edit(member).setName('').apply();
  self.edit(member).setName('').changes();
  // reported: build
  self.edit(self.view(member)).build();
  // reported: build
  self.edit(either).build();
  const edit = await self.edit(member).verify();
  // reported: build
  edit.build();
}
// reported: build
(edit: Builder<typeof Members>) => edit.build();
// reported: build
(edit: Builder<typeof Members, 'self'>) => edit.build();

class Hidden {
  name = '';
  #secret = '';
}
class Guarded {
  name = '';
  constructor(protected secret: string) {}
}
// reported: build
model<Hidden>().contexts(table).for('self').edit(some<Hidden>()).build();
// reported: build
model<Guarded>().contexts(table).for('self').edit(some<Guarded>()).build();

// A class with only public fields may describe plain data, so it takes a `new`.
class Fields {
  name = '';
  get label(): string {
    return this.name;
  }
}
function withFields(given: Fields, flag: boolean) {
  const fields = model<Fields>().contexts(table).for('self');
  fields.edit(given).build();
  fields.edit(flag ? given : new Fields()).build();
  fields.create({ label: '' }).setName('').build();
  const made = new Fields();
  let edit = fields.edit(made);
  if (flag) edit = edit.setName('');
  // reported: build
  edit.build();
  if (flag) given = new Fields();
  fields.edit(given).build();
}

// Plain data, whatever its type says.
function plain(member: Member) {
  self.edit(JSON.parse('{}') as Member).build();
  self.edit({ name: '' } as Member).build();
  self.edit(structuredClone(member)).build();

  type Described = { name: string; describe(): string };
  model<Described>().contexts(table).for('self').edit(some<Described>()).build();
  const sealed = model<Sealed<Row>>().contexts(table).for('self');
  sealed.edit(some<Sealed<Row>>()).build();
  sealed.edit(sealed.view(some<Row>())).build();
  type Team = { name: string; lead: Member };
  model<Team>().contexts(table).for('self').edit(some<Team>()).setName('').build();
  some<{ build(): Member; apply(): Member; changes(): object }>().build();
}

// The thin builder throws at its first write, so it is reported where it starts.
function thin(member: Member, fields: Fields) {
  const revise = thinBuilder<typeof Members, 'self'>();
  // reported: Member
  revise(member).setName('').build();
  // reported: Member
  revise(member).setName('').changes();
  const Plain = model<Fields>().contexts(table);
  thinBuilder<typeof Plain, 'self'>()(fields).build();
  // reported: Fields
  thinBuilder<typeof Plain, 'self'>()(new Fields()).build();
}
