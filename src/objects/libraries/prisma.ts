// A row is plain data. Inside a relation, these keys are nested writes that Prisma Client carries
// out.
import type { Library } from './library.js';

export const prisma: Library = {
  relationOrders: [
    'connect',
    'connectOrCreate',
    'create',
    'createMany',
    'delete',
    'deleteMany',
    'disconnect',
    'set',
    'update',
    'updateMany',
    'upsert',
  ],
};
