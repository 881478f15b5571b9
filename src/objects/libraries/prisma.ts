// A row is plain data. What is written inside a relation is an order to the client.
import type { Library } from './library.js';

export const prisma: Library = {
  relationOrders: [
    'connect',
    'connectOrCreate',
    'create',
    'delete',
    'disconnect',
    'set',
    'update',
    'upsert',
  ],
};
