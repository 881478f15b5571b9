// The option `fields`, as each generator lists them. Each record has one more key than is listed.
import { getTableColumns } from 'drizzle-orm';
import { model } from 'writable-by';
import type { z } from 'zod';
import { some } from '../../../test-d/exact.js';
import { Prisma, type PrismaClient } from '../.scratch/prisma/client.js';
import { Profile, users } from '../tables.js';

const table = { support: { allow: ['*'], deny: ['role'] } } as const;

{
  type Row = Prisma.UserGetPayload<{ include: { team: true } }>;
  const support = model<Row>()
    .contexts(table, { fields: Prisma.UserScalarFieldEnum, immutable: ['settings'] })
    .for('support');
  const builder = support.edit(some<Row>()).setName('').setTeamId(1);
  const data = builder.changes({ exact: true });
  void some<PrismaClient>().user.update({ where: { id: 1 }, data });
  support.view(some<Row>()).name = '';
  // @ts-expect-error
  support.view(some<Row>()).team = null;
  // @ts-expect-error
  builder.setTeam(null);
  // @ts-expect-error
  builder.setRole('');

  // The object may have more keys than a selection has.
  type Selection = Prisma.UserGetPayload<{ select: { name: true; role: true } }>;
  model<Selection>().contexts(table, { fields: Prisma.UserScalarFieldEnum });
}

{
  type Row = typeof users.$inferSelect & { postCount: number };
  const support = model<Row>()
    .contexts(table, { fields: getTableColumns(users) })
    .for('support');
  support.edit(some<Row>()).merge({ name: '' });
  // @ts-expect-error
  support.edit(some<Row>()).merge({ postCount: 0 });
  // @ts-expect-error
  support.edit(some<Row>()).merge({ role: '' });
}

{
  type Row = z.infer<typeof Profile>;
  const support = model<Row>().contexts(table, { fields: Profile.shape }).for('support');
  const view = support.view(some<Row>());
  view.name = '';
  support.edit(some<Row>()).set('name', '');
  // @ts-expect-error
  view.other = '';
  // @ts-expect-error
  support.edit(some<Row>()).set('other', '');
  // @ts-expect-error
  view.role = '';
}
