// A row is plain data. What is written inside a relation is an order to the client.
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
