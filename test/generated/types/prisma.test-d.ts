// The client is generated from schema.prisma by the test that compiles this file.
import { model, type Writable } from 'writable-by';
import { some, typeOf } from '../../../test-d/exact.js';
import { Prisma } from '../.scratch/prisma/client.js';
import type { Order, PrismaClient, Team, User } from '../.scratch/prisma/client.js';

declare function last<Item>(items: readonly Item[]): Item;
declare const prisma: PrismaClient;
const where = { id: 1 };

// Rows with includes.
{
  type Team = Prisma.TeamGetPayload<{
    include: {
      members: { include: { orders: { include: { lines: { include: { taxes: true } } } } } };
    };
  }>;
  const Teams = model<Team>().contexts({ reader: {}, admin: { allow: ['*'] } });
  const view: Writable<typeof Teams, 'reader'> = some<Team>();
  const line = view.members[0].orders[0].lines[0];
  const open = Teams.for('admin').view(some<Team>()).members[0].orders[0].lines[0];
  type LineView = typeof line;
  interface Props extends LineView {
    title: string;
  }
  typeOf(line.codes.reduce((sum, code) => sum + code.length, 0)).is<number>();
  typeOf(line.price.plus(1).toFixed()).is<string>();
  last(open.taxes).rate = Array.from(open.taxes)[0].rate = 0;
  // @ts-expect-error
  last(line.taxes).rate = 0;
  // @ts-expect-error
  Array.from(line.taxes)[0].rate = 0;
  // @ts-expect-error
  for (const each of new Set(view.members[0].orders[0].lines)) each.codes = [];
}

// Exact changes are the data of an update, beside a Json column.
{
  const self = model<User>()
    .contexts({ self: { allow: ['name', 'teamId'] } })
    .for('self');
  const builder = self.edit(some<User>()).accept({});
  void prisma.user.update({ where, data: builder.changes({ exact: true }) });
  // @ts-expect-error
  void prisma.user.update({ where, data: builder.changes() });
}

// A writable Json column needs Prisma's own nulls, as docs/stores.md says.
{
  const self = model<User>().contexts({ self: { allow: ['name', 'settings'] } });
  const ofUser = self.for('self').edit(some<User>()).accept({}).changes();
  const settings = ofUser.settings === null ? Prisma.DbNull : ofUser.settings;
  void prisma.user.update({ where, data: { ...ofUser, settings } });
  // @ts-expect-error
  void prisma.user.update({ where, data: ofUser });

  const owner = model<Team>().contexts({ owner: { allow: ['limits'] } });
  const ofTeam = owner.for('owner').edit(some<Team>()).accept({}).changes();
  const limits = ofTeam.limits === null ? Prisma.JsonNull : ofTeam.limits;
  void prisma.team.update({ where, data: { ...ofTeam, limits } });
  // @ts-expect-error
  void prisma.team.update({ where, data: ofTeam });
}

// Exact changes are the data of an update, beside an include.
{
  type Row = Prisma.OrderGetPayload<{ include: { lines: true; user: true } }>;
  const buyer = model<Row>()
    .contexts(
      { buyer: { when: { draft: { allow: ['note'], to: ['placed'] } } } },
      { state: 'status' },
    )
    .for('buyer');
  const builder = buyer.edit(some<Row>()).accept({});
  void prisma.order.update({ where, data: builder.changes({ exact: true }) });
  // @ts-expect-error
  void prisma.order.update({ where, data: builder.changes() });
}

// A date that may be null is a state.
{
  const Orders = model<Order>().contexts(
    { buyer: { when: { null: { allow: ['note'] } } } },
    { state: 'completedAt' },
  );
  const view: Writable<typeof Orders, 'buyer'> = Orders.for('buyer').view(some<Order>());
  if (!view.completedAt) view.note = '';
  // @ts-expect-error
  if (view.completedAt) view.note = '';
}
