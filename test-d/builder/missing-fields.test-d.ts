import { model, type Builder, type ContextName } from 'writable-by';
import { fits, some, typeOf } from '../exact.js';

type Disc = { id: string; name: string; kind: 'disc'; r: number };
type Square = { id: string; name: string; kind: 'square'; side: number };
type Dot = { id: string; name: string; kind: 'dot' };
type Shape = Disc | Square | Dot;
type Body = Omit<Disc, 'id'> | Omit<Square, 'id'>;

const Shapes = model<Shape>().contexts(
  { user: { allow: ['*'], deny: ['id'] } },
  { fields: ['name', 'kind', 'r', 'side'] },
);
const started = Shapes.for('user').create({ id: '', name: '' });

// Of a union, only the member that the tag names has to be complete.
{
  typeOf(started.setKind('disc').setR(1).build()).is<Shape>();
  started.setR(1).setKind('disc').build();
  started.setKind('dot').build();
  started.set('kind', 'square').set('side', 1).build();
  started.merge({ kind: 'disc', r: 1 }).build();
  started.merge({ kind: 'disc' }).merge({ r: 1 }).build();
  started.merge(some<Body>()).build();
  Shapes.for('user').create({ id: '' }).accept(some<Body>()).build();
  fits<Builder<typeof Shapes>>(started.accept(some<Body>()));

  // @ts-expect-error
  started.setKind('disc').build();
  // @ts-expect-error
  started.setKind('disc').setSide(1).build();
  // @ts-expect-error
  started.setR(1).setSide(1).build();
  // @ts-expect-error
  started.merge({ r: 1 }).merge({ kind: 'square' }).build();
  // @ts-expect-error
  started.accept(some<Omit<Disc, 'id'> | { kind: 'square' }>()).build();
  // @ts-expect-error
  Shapes.for('user').create({ id: '' }).setKind('dot').build();
  // @ts-expect-error
  fits<Builder<typeof Shapes>>(started.setKind('disc'));
  // @ts-expect-error
  started.setKind('oval');
  // @ts-expect-error
  started.set('kind', 'oval');
}

// A tag that may be one of several needs the fields of each.
{
  const either = started.setKind(some<'disc' | 'square'>()).setR(1);
  either.setSide(1).build();
  // @ts-expect-error
  either.build();
  started.setKind('dot').merge(some<{ name?: string }>()).accept(some<unknown>()).build();
  // @ts-expect-error
  started.setKind('dot').merge(some<{ kind?: 'disc' }>()).build();
  // @ts-expect-error
  started.merge(some<{ kind?: 'dot' }>()).build();
  // @ts-expect-error
  started.setKind(some<any>()).build();
}

// The last tag counts.
{
  const disc = Shapes.for('user').create({ id: '', name: '', kind: 'disc', r: 1 });
  disc.setKind('square').setSide(1).build();
  disc.setKind('square').setKind('disc').build();
  // @ts-expect-error
  disc.setKind('square').build();

  let growing = started;
  growing = growing.setKind('disc');
  fits<typeof started>(growing.setR(1));
}

// After a body that may be any member, a new tag needs the fields of its own member again.
{
  const any = Shapes.for('user').create({ id: '' }).accept(some<Body>());
  any.setKind('dot').build();
  any.setKind('square').setSide(1).build();
  // @ts-expect-error
  any.setKind('square').build();

  type Cell = { kind: 'text'; value: string; font: string } | { kind: 'count'; value: number };
  const cell = model<Cell>()
    .contexts({ user: { allow: ['kind', 'value'] } })
    .for('user')
    .create(some<Cell>());
  cell.build();
  cell.setKind('count').setValue(1).build();
  // @ts-expect-error
  cell.setKind('count').setValue('').build();
}

// A partly writable object is not supplied by a body that may write nothing into it.
{
  type User = { id: string; prefs: { theme?: string; plan?: string } };
  const Users = model<User>().contexts({
    self: { allow: ['prefs.theme'] },
    admin: { allow: ['prefs'] },
  });
  Users.for('admin').create({ id: '' }).accept({ prefs: {} }).build();
  // @ts-expect-error
  Users.for('self').create({ id: '' }).accept({ prefs: {} }).build();
  const body = some<{ prefs: { theme?: string } }>();
  Users.for('admin').create({ id: '' }).accept(body).build();
  // @ts-expect-error
  Users.for('self').create({ id: '' }).accept(body).build();

  Users.for(some<'admin'[]>()).create({ id: '' }).accept(body).build();
  const anyRole = Users.for(some<ContextName<typeof Users>[]>());
  anyRole.create({ id: '', prefs: {} }).accept(body).build();
  // @ts-expect-error
  anyRole.create({ id: '' }).accept(body).build();
}

// A body of a generic type supplies nothing, and the builder goes on.
{
  const Users = model<{ id: string; name: string }>().contexts({ self: { allow: ['name'] } });
  const partial = Users.for('self').create({ id: '' });
  const named = <Given>(body: Given): string => partial.accept(body).setName('n').build().name;
  const kept = <Given extends object>(body: Given): string =>
    partial.setName('n').accept(body).build().name;
  // @ts-expect-error
  const nameless = <Given>(body: Given): unknown => partial.accept(body).build();
}

// A value that may be `undefined` does not supply a field that the member requires.
{
  type Mark = { kind: 'dot'; label?: string | undefined } | { kind: 'note'; label: string };
  const user = model<Mark>()
    .contexts({ user: { allow: ['kind', 'label'] } })
    .for('user');
  const label = some<string | undefined>();
  user.create(some<Mark>()).build();
  user.create({}).accept({ kind: 'dot', label }).build();
  user.create({ kind: 'note' }).setLabel('').build();
  // @ts-expect-error strict only
  user.create({}).accept({ kind: 'note', label }).build();
  // @ts-expect-error strict only
  user.create({ kind: 'note' }).setLabel(label).build();
  // @ts-expect-error strict only
  user.create({ kind: 'note' }).set('label', label).build();
}
